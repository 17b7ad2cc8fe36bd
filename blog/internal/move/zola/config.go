package zola

import (
	"cmp"
	"io/fs"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"madness/blog/internal/data"
	"madness/blog/internal/fault"
	"madness/blog/internal/move/old"
)

// config is Zola's settings, under the names of any of its versions.
type config struct {
	data.Value
	file      string
	languages []language // the default one first
}

type language struct {
	code, prefix string // as in fr and /fr/; the default one's prefix is /
	hasFeed      bool
	feeds        []string // the names of every list's feeds
	taxonomies   []data.Value
}

func configFile(site fs.FS) string {
	if old.Exists(site, "zola.toml") {
		return "zola.toml"
	}
	return "config.toml"
}

func readConfig(site fs.FS, log *fault.Log) (config, error) {
	c := config{file: configFile(site)}
	text, ok := old.Text(site, c.file, log)
	if !ok {
		return c, fault.Place{File: c.file}.Error("the settings cannot be read", "check that you may read the file")
	}
	var err error
	c.Value, err = readTOML(text)
	if err != nil {
		return c, fault.From(c.file, err)
	}
	own := cmp.Or(c.text("default_language"), "en")
	merged := data.Value{Kind: data.Map, Items: slices.Concat(c.Items, old.Get(c.Value, "languages", own).Items)}
	c.Value, c.languages = merged, []language{languageOf(own, "/", merged)}
	for _, other := range old.Get(c.Value, "languages").Items {
		code := cmp.Or(other.Key, old.Get(other, "code").Text)
		if c.language(code) != nil {
			continue
		}
		l := languageOf(code, "/"+code+"/", other)
		if !old.Flag(old.Get(other, "generate_feeds"), false) && old.Get(other, "feed_filenames").Kind == data.Empty {
			l.feeds = c.languages[0].feeds // older versions have one name for all
		}
		c.languages = append(c.languages, l)
	}
	c.shareTaxonomies()
	return c, nil
}

// shareTaxonomies follows the older versions, which list those of all languages together.
func (c *config) shareTaxonomies() {
	all := c.languages[0].taxonomies
	c.languages[0].taxonomies = nil
	for _, taxonomy := range all {
		l := cmp.Or(c.language(old.Get(taxonomy, "lang").Text), &c.languages[0])
		l.taxonomies = append(l.taxonomies, taxonomy)
	}
}

func languageOf(code, prefix string, v data.Value) language {
	l := language{code: code, prefix: prefix, hasFeed: wantsFeed(v), taxonomies: old.Get(v, "taxonomies").Items}
	l.feeds = slices.Concat(old.Strings(old.Get(v, "feed_filenames")), old.Strings(old.Get(v, "feed_filename")))
	switch {
	case l.feeds != nil:
	case old.Get(v, "generate_rss").Kind != data.Empty:
		l.feeds = []string{"rss.xml"}
	default:
		l.feeds = []string{"atom.xml"}
	}
	return l
}

// wantsFeed reads the settings, a language, a taxonomy or a section.
func wantsFeed(v data.Value) bool {
	keys := []string{"generate_feeds", "generate_feed", "generate_rss", "feed", "rss"}
	return slices.ContainsFunc(keys, func(key string) bool { return old.Flag(old.Get(v, key), false) })
}

func (c *config) language(code string) *language {
	if i := slices.IndexFunc(c.languages, func(l language) bool { return l.code == code }); i >= 0 {
		return &c.languages[i]
	}
	return nil
}

func (c *config) text(keys ...string) string { return old.Get(c.Value, keys...).Text }

func (c *config) flag(keys ...string) bool { return old.Flag(old.Get(c.Value, keys...), false) }

func number(v data.Value, key string) int {
	n, _ := strconv.Atoi(old.Get(v, key).Text)
	return max(n, 0)
}

// ignoring tests names against the globs under a key. Zola matches them with
// the whole path on disk, and its stars pass over slashes.
func (c *config) ignoring(key string, log *fault.Log) func(name string, isDir bool) bool {
	globs := old.Get(c.Value, key)
	var patterns []*regexp.Regexp
	for _, glob := range old.Strings(globs) {
		if strings.Contains(glob, "{") {
			glob = strings.ReplaceAll(glob, ",", "\x00")
		}
		translate := strings.NewReplacer(`\*\*/`, "(.*/)?", `\*`, ".*", `\?`, ".", `\[!`, "[^", `\[`, "[", `\]`, "]",
			`\{`, "(", `\}`, ")", "\x00", "|")
		pattern, err := regexp.Compile("^" + translate.Replace(regexp.QuoteMeta(glob)) + "$")
		if err != nil {
			at := fault.Place{File: c.file}
			log.Add(at.Warning("a pattern in "+key+" cannot be read", "remove what it names from the new site"))
			continue
		}
		patterns = append(patterns, pattern)
	}
	return func(name string, _ bool) bool {
		return slices.ContainsFunc(patterns, func(p *regexp.Regexp) bool { return p.MatchString("/" + name) })
	}
}
