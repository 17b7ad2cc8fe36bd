package hugo

import (
	"encoding/json"
	"io/fs"
	"path"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"madness/blog/internal/data"
	"madness/blog/internal/fault"
	"madness/blog/internal/move/old"
)

// configFiles lists the settings of the site or the theme in dir, the weakest first.
func configFiles(site fs.FS, dir string) []string {
	var files []string
	for _, name := range strings.Fields(
		"hugo.toml hugo.yaml hugo.yml hugo.json config.toml config.yaml config.yml config.json") {
		if len(files) == 0 && old.Exists(site, path.Join(dir, name)) {
			files = append(files, path.Join(dir, name))
		}
	}
	for _, environment := range []string{"_default", "production"} {
		for _, name := range old.List(site, path.Join(dir, "config", environment), nil, &fault.Log{}) {
			if slices.Contains([]string{".toml", ".yaml", ".yml", ".json"}, path.Ext(name)) {
				files = append(files, name)
			}
		}
	}
	return files
}

// readConfig joins files of settings into one map.
func readConfig(site fs.FS, files []string, log *fault.Log) (data.Value, error) {
	config := joined()
	for _, file := range files {
		text, isRead := old.Text(site, file, log)
		if !isRead {
			return config, fault.Place{File: file}.Error("the settings cannot be read", "make the file readable")
		}
		values, err := decode(text, path.Ext(file), 1)
		if err != nil {
			return config, fault.From(file, err)
		}
		config = joined(config, placed(values, path.Base(file)))
	}
	return config, nil
}

// placed puts a file's values where its name says: those of params.fr.toml are languages.fr.params.
func placed(values data.Value, name string) data.Value {
	key, language, hasLanguage := strings.Cut(stem(name), ".")
	isWrapped := len(entries(values)) == 1 && old.Get(values, key).Kind == data.Map
	if key != "hugo" && key != "config" && !isWrapped {
		values = under(key, values)
	}
	if hasLanguage {
		values = under("languages", under(language, values))
	}
	return values
}

func decode(text, extension string, firstLine int) (data.Value, error) {
	switch extension {
	case ".toml":
		return data.TOML(text, firstLine)
	case ".json":
		return data.YAML(jsonAsYAML(text), firstLine)
	}
	return data.YAML(text, firstLine)
}

// jsonAsYAML keeps the lines. JSON is YAML but for its tabs, and for escapes such as \/ and surrogate pairs.
func jsonAsYAML(text string) string {
	requoted := func(quoted string) string {
		var value string
		if err := json.Unmarshal([]byte(quoted), &value); err != nil {
			return quoted
		}
		return strconv.Quote(value)
	}
	text = regexp.MustCompile(`"(?:[^"\\]|\\.)*"`).ReplaceAllStringFunc(text, requoted)
	return strings.ReplaceAll(text, "\t", " ")
}

// joined is one map with the keys of several, of which the later are the stronger.
func joined(maps ...data.Value) data.Value {
	all := data.Value{Kind: data.Map}
	for _, m := range maps {
		if m.Kind == data.Map {
			all.Items = append(all.Items, m.Items...)
		}
	}
	return all
}

func under(key string, v data.Value) data.Value {
	v.Key = key
	return data.Value{Kind: data.Map, Items: []data.Value{v}}
}

// entries is a map's values, each key once.
func entries(m data.Value) []data.Value {
	var items []data.Value
	at := map[string]int{}
	for _, item := range joined(m).Items {
		key := strings.ToLower(item.Key)
		i, isKnown := at[key]
		switch {
		case !isKnown:
			at[key] = len(items)
			items = append(items, item)
		case items[i].Kind == data.Map && item.Kind == data.Map:
			items[i].Items = slices.Concat(items[i].Items, item.Items)
		default:
			items[i] = item
		}
	}
	return items
}

// listed is the items of a list, or a map that stands for a list of one.
func listed(v data.Value) []data.Value {
	if v.Kind == data.Map {
		return []data.Value{v}
	}
	return v.Items
}

func hasFold(texts []string, text string) bool {
	return slices.ContainsFunc(texts, func(other string) bool { return strings.EqualFold(other, text) })
}

func stem(name string) string { return strings.TrimSuffix(name, path.Ext(name)) }
