package hexo

import (
	"cmp"
	"io/fs"
	"net/url"
	"path"
	"regexp"
	"strconv"
	"strings"
	"time"

	"madness/blog/internal/config/zones"
	"madness/blog/internal/data"
	"madness/blog/internal/fault"
	"madness/blog/internal/move/old"
)

const configFile = "_config.yml"

// config is _config.yml, with what is needed for every file worked out.
type config struct {
	values   data.Value
	packages packages

	url, origin string // neither ends in a slash
	root        string // starts and ends with one
	sourceDir   string
	zone        *time.Location // nil if the machine's served
	postName    *regexp.Regexp

	skipRender, include, exclude, ignore globs
}

func readConfig(site fs.FS, log *fault.Log) (config, error) {
	text, isRead := old.Text(site, configFile, log)
	if !isRead {
		return config{}, fault.Place{File: configFile}.Error("the settings cannot be read", "make it a readable file")
	}
	values, _, err := data.ForgivingYAML(text, 1)
	if err != nil {
		return config{}, fault.From(configFile, err)
	}
	c := config{values: values, packages: readPackages(site)}
	c.sourceDir = path.Clean(c.text("source", "source_dir"))
	if !old.Exists(site, c.sourceDir) {
		return c, c.place("source_dir").Error("the blog has no folder "+c.sourceDir, "set source_dir to a folder in it")
	}
	c.readURL()
	if name := c.text("", "timezone"); name != "" {
		c.zone = zones.Find(name)
		if c.zone == nil {
			log.Add(c.place("timezone").Warning("there is no time zone "+name, "set timezone in the new settings"))
		}
	}
	c.postName = namePattern(c.text(":title.md", "new_post_name"))
	patterns := func(key string) globs { return readGlobs(old.Get(values, key), log) }
	c.skipRender, c.ignore = patterns("skip_render"), patterns("ignore")
	c.include, c.exclude = patterns("include"), patterns("exclude")
	return c, nil
}

func (c *config) readURL() {
	c.url = strings.TrimRight(c.text("http://example.com", "url"), "/")
	parsed, err := url.Parse(c.url)
	if err != nil || parsed.Host == "" {
		c.url, parsed = "", &url.URL{}
	} else {
		c.origin = parsed.Scheme + "://" + parsed.Host
	}
	c.root = folder(c.text(parsed.Path, "root"))
}

func (c *config) text(otherwise string, keys ...string) string {
	text := old.Get(c.values, keys...).Text
	if isNull(text) {
		return otherwise
	}
	return text
}

func (c *config) flag(otherwise bool, keys ...string) bool {
	return old.Flag(old.Get(c.values, keys...), otherwise)
}

func (c *config) number(otherwise int, keys ...string) int {
	number, err := strconv.Atoi(c.text("", keys...))
	if err == nil {
		return max(number, 0)
	}
	if !c.flag(true, keys...) {
		return 0
	}
	return otherwise
}

func (c *config) place(keys ...string) fault.Place {
	return fault.Place{File: configFile, Line: old.Get(c.values, keys...).Line}
}

func (c *config) permalink() string { return c.text(":year/:month/:day/:title/", "permalink") }

func (c *config) hasAssetFolders() bool { return c.flag(false, "post_asset_folder") }

func (c *config) hasSmartQuotes() bool {
	if c.usesMarkdownIt() {
		return c.flag(true, "markdown", "render", "typographer")
	}
	return c.flag(!c.packages.has("kramed"), "marked", "smartypants")
}

// hasEarlyMarked reports whether stars paired whatever stood beside them.
func (c *config) hasEarlyMarked() bool {
	return c.packages.isAt("hexo-renderer-marked", "0.", "1.", "2.") || c.packages.has("kramed")
}

func (c *config) settings() old.Settings {
	s := old.Settings{
		File:        configFile,
		Title:       c.text("Hexo", "title"),
		Description: cmp.Or(c.text("", "description"), c.text("", "subtitle")),
		Author:      c.text("", "author"),
		BaseURL:     c.origin + c.root,
		Zone:        c.zone,
		Permalink:   c.nearestPermalink(),
		Paginate:    c.perPage("index_generator"),
		FeedLimit:   c.number(20, "feed", "limit"),
		Future:      c.flag(true, "future"),
		Emoji:       c.packages.has("emoji"),
		SmartQuotes: c.hasSmartQuotes(),
		Math:        c.packages.has("math", "katex"),
	}
	if languages := old.Strings(old.Get(c.values, "language")); len(languages) > 0 && languages[0] != "default" {
		s.Language = languages[0]
	}
	if subtitle := c.text("", "subtitle"); subtitle != "" {
		s.Params = append(s.Params, old.Scalar("subtitle", subtitle))
	}
	return s
}

func isNull(text string) bool { return text == "" || text == "~" || text == "null" }

// folder is an address with a slash at each end.
func folder(parts ...string) string {
	return strings.TrimSuffix(path.Join("/", path.Join(parts...)), "/") + "/"
}
