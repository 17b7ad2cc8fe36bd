package jekyll

import (
	"cmp"
	"path"
	"slices"
	"strconv"
	"strings"
	"time"

	"madness/blog/internal/config/zones"
	"madness/blog/internal/data"
	"madness/blog/internal/fault"
	"madness/blog/internal/move/old"
)

func (s *site) setting(keys ...string) data.Value { return old.Get(s.config, keys...) }

func (s *site) readConfig() error {
	names := []string{"_config.yml", "_config.yaml", "_config.toml"}
	name := names[max(slices.IndexFunc(names, func(name string) bool { return old.Exists(s.files, name) }), 0)]
	config, err := s.readValues(name)
	if err != nil {
		return fault.From(name, err)
	}
	s.config, s.gemfile = config, s.optionalText("Gemfile")
	s.zone = s.readZone(name)
	host := strings.TrimRight(s.setting("url").Text, "/")
	if domain := strings.TrimSpace(s.optionalText("CNAME")); host == "" && domain != "" {
		host = "https://" + domain
	}
	if strings.HasPrefix(host, "//") {
		host = "https:" + host
	}
	author := cmp.Or(s.setting("author").Text, s.setting("author", "name").Text)
	s.blog.Settings = old.Settings{
		File:        name,
		Title:       cmp.Or(s.setting("title").Text, s.setting("name").Text),
		Description: strings.TrimSpace(s.setting("description").Text),
		Author:      cmp.Or(author, s.setting("social", "name").Text),
		Language:    strings.ReplaceAll(cmp.Or(s.setting("lang").Text, s.setting("locale").Text), "_", "-"),
		BaseURL:     host + s.basePath(),
		Zone:        s.zone,
		Future:      old.Flag(s.setting("future"), false),
		Emoji:       s.uses("jemoji"),
		SmartQuotes: s.isKramdown() && !strings.HasPrefix(s.setting("kramdown", "smart_quotes").Text, "apos"),
	}
	numbers := s.setting("kramdown", "syntax_highlighter_opts", "block", "line_numbers")
	if old.Flag(numbers, false) {
		s.note(name, numbers.Line, "the lines of code are no longer numbered",
			"add {linenos=true} to a fence that needs it")
	}
	return nil
}

func (s *site) optionalText(name string) string {
	if !old.Exists(s.files, name) {
		return ""
	}
	text, _ := old.Text(s.files, name, s.log)
	return text
}

func (s *site) readValues(name string) (data.Value, error) {
	if path.Ext(name) == ".toml" {
		return data.TOML(s.optionalText(name), 1)
	}
	return data.YAML(s.optionalText(name), 1)
}

func (s *site) readZone(file string) *time.Location {
	name := s.setting("timezone")
	if name.Text == "" {
		return time.UTC
	}
	zone := zones.Find(name.Text)
	if zone == nil {
		s.warn(file, name.Line, "the time zone "+strconv.Quote(name.Text)+" is unknown, so days are those of UTC",
			"name one such as Europe/Budapest, and import again")
		return time.UTC
	}
	return zone
}

// basePath is empty, or has a slash only at its start.
func (s *site) basePath() string {
	base := s.setting("baseurl").Text
	if _, rest, isURL := strings.Cut(base, "//"); isURL {
		_, base, _ = strings.Cut(rest, "/")
	}
	return strings.TrimSuffix(path.Join("/", base), "/")
}

func (s *site) isKramdown() bool {
	return strings.EqualFold(cmp.Or(s.setting("markdown").Text, "kramdown"), "kramdown")
}

func (s *site) hasTheme(name string) bool {
	return strings.Contains(s.setting("theme").Text+" "+s.setting("remote_theme").Text, name)
}

func (s *site) plugins() []data.Value {
	return slices.Concat(s.setting("plugins").Items, s.setting("gems").Items)
}

// uses reports whether the settings name a plugin, or the Gemfile has it where Jekyll loads it unasked.
// The theme Chirpy brings two along.
func (s *site) uses(plugin string) bool {
	if s.hasTheme("chirpy") && (plugin == "jekyll-sitemap" || plugin == "jekyll-redirect-from") {
		return true
	}
	inGroup := false
	for line := range strings.Lines(s.gemfile) {
		line, _, _ = strings.Cut(strings.ReplaceAll(line, "'", `"`), "#")
		inGroup = inGroup && strings.TrimSpace(line) != "end" || strings.Contains(line, "group :jekyll_plugins")
		if strings.Contains(line, `"`+plugin+`"`) && (inGroup || strings.Contains(line, ":jekyll_plugins")) {
			return true
		}
	}
	return slices.ContainsFunc(s.plugins(), func(v data.Value) bool { return v.Text == plugin })
}

func (s *site) reportPlugins() {
	known := strings.Fields(`feed paginate paginate-v2 archives redirect-from sitemap seo-tag jemoji gist
		include-cache remote-theme optional-front-matter gfm-admonitions cloudinary`)
	for _, plugin := range s.plugins() {
		if !slices.Contains(known, strings.TrimPrefix(plugin.Text, "jekyll-")) {
			s.note(s.blog.Settings.File, plugin.Line, "the plugin "+plugin.Text+" is not carried over",
				"see whether the new site needs what it made")
		}
	}
	for _, name := range old.List(s.files, cmp.Or(s.setting("plugins_dir").Text, "_plugins"), nil, s.log) {
		if path.Ext(name) == ".rb" {
			s.warn(name, 0, "this plugin was not run", "find the pages that it made with madness check --against")
		}
	}
}

// readData reads site.data. A file that cannot be read has no value, and a text that uses it is reported.
func (s *site) readData() {
	dir := path.Clean(cmp.Or(s.setting("data_dir").Text, "_data"))
	s.data.Kind = data.Map
	for _, name := range old.List(s.files, dir, nil, s.log) {
		if !slices.Contains([]string{".yml", ".yaml", ".json"}, path.Ext(name)) {
			continue
		}
		value, err := s.readValues(name)
		if err != nil {
			continue
		}
		for _, key := range slices.Backward(strings.Split(withoutExt(strings.TrimPrefix(name, dir+"/")), "/")) {
			value.Key = key
			value = data.Value{Kind: data.Map, Items: []data.Value{value}}
		}
		s.data.Items = append(s.data.Items, value.Items...)
	}
}

// defaultsFor returns the sets of values that apply to a source, the weakest first.
func (s *site) defaultsFor(name, collection string) []data.Value {
	scope := func(set data.Value, key string) string { return strings.Trim(old.Get(set, "scope", key).Text, "/") }
	name = strings.TrimPrefix(name, s.collectionsDir())
	sets := slices.DeleteFunc(slices.Clone(s.setting("defaults").Items), func(set data.Value) bool {
		kind, dir := scope(set, "type"), strings.TrimPrefix(scope(set, "path"), s.collectionsDir())
		isOfKind := kind == "" || kind == collection || kind+"s" == collection
		return !isOfKind || dir != "." && !matches(dir, name)
	})
	slices.SortStableFunc(sets, func(a, b data.Value) int {
		byType := min(len(scope(a, "type")), 1) - min(len(scope(b, "type")), 1)
		return cmp.Or(len(scope(a, "path"))-len(scope(b, "path")), byType)
	})
	for i, set := range sets {
		sets[i] = old.Get(set, "values")
	}
	return sets
}

func (s *site) collectionsDir() string {
	return strings.TrimPrefix(strings.Trim(path.Clean(s.setting("collections_dir").Text), "./")+"/", "/")
}
