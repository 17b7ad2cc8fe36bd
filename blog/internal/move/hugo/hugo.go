// Package hugo reads a blog by Hugo's rules. It runs no template, so what a
// theme decided is taken to be what Hugo's own templates do.
package hugo

import (
	"io/fs"
	"path"
	"regexp"
	"slices"
	"strings"
	"sync"
	"time"

	"madness/blog/internal/address"
	"madness/blog/internal/content/markdown"
	"madness/blog/internal/data"
	"madness/blog/internal/fault"
	"madness/blog/internal/move/markup"
	"madness/blog/internal/move/old"
	"madness/blog/internal/parallel"
)

type reader struct {
	site      fs.FS
	log       *fault.Log
	now       time.Time
	configAt  fault.Place
	base      address.Base
	languages []*language
	themes    []string // their folders
	blog      old.Blog
	texts     []*page // one for each of the blog's Docs

	sections   []*page // and languages, if they have only some of the posts
	sectionKey string

	markdown    markup.Markdown
	converter   markdown.Converter
	token       *regexp.Regexp // of a permalink
	emojiName   *regexp.Regexp
	laterAnchor *regexp.Regexp
	globs       map[string]*regexp.Regexp
	templates   sync.Map // the text of each shortcode's, by its name
}

// Recognise reports whether a folder has Hugo's settings. Zola's have the same name, but spell base_url so.
func Recognise(site fs.FS) bool {
	files := configFiles(site, ".")
	if len(files) == 0 {
		return false
	}
	text, _ := old.Text(site, files[0], &fault.Log{})
	if files[0] == "config.toml" && regexp.MustCompile(`(?m)^\s*base_url\s*=`).MatchString(text) {
		return false
	}
	return !strings.HasPrefix(files[0], "config.") || old.Exists(site, "content") ||
		strings.Contains(strings.ToLower(text), "contentdir")
}

// Read describes the site that Hugo makes of a blog. What cannot be carried over goes to the log.
func Read(site fs.FS, log *fault.Log) (*old.Blog, error) {
	r := &reader{
		site: site, log: log, now: time.Now(),
		token: regexp.MustCompile(`:\w+(\[.+?\])?`), emojiName: regexp.MustCompile(`:[\w+-]+:`),
		laterAnchor: regexp.MustCompile(`^(<span id="[^"]*"></span>)+`),
		globs:       map[string]*regexp.Regexp{},
	}
	files := configFiles(site, ".")
	config, err := readConfig(site, files, log)
	if err != nil {
		return nil, err
	}
	if len(files) > 0 {
		r.configAt.File = files[0]
	}
	r.readLanguages(r.withThemes(config))
	r.base, _ = address.ParseBase(r.main().get("baseURL").Text)

	loose := r.readContent()
	for _, l := range r.languages {
		r.arrange(l)
	}
	r.nameSections()
	r.readSettings()
	r.publishLoose(loose)
	r.readStatic()
	r.placeSections()
	for _, l := range r.languages {
		for _, p := range l.pages {
			if p.kind == single {
				r.addDoc(p)
			} else {
				r.addList(p)
			}
		}
	}
	parallel.Each(len(r.texts), func(i int) { r.blog.Docs[i].Text = r.convert(r.texts[i]) })
	r.blog.Settings.PlainCJK = r.needsPlainCJK()
	slices.SortStableFunc(r.blog.Docs, func(a, b *old.Doc) int { return strings.Compare(a.Source, b.Source) })
	return &r.blog, nil
}

func (r *reader) main() *language { return r.languages[0] }

// withThemes adds the formats that the blog's themes define, since its feeds may be in those.
func (r *reader) withThemes(config data.Value) data.Value {
	for _, name := range old.Strings(old.Get(config, "theme")) {
		dir := path.Join("themes", name)
		r.themes = append(r.themes, dir)
		theme, _ := readConfig(r.site, configFiles(r.site, dir), &fault.Log{})
		for _, key := range []string{"outputFormats", "mediaTypes"} {
			config = joined(under(key, old.Get(theme, key)), config)
		}
	}
	return config
}

func (r *reader) addDoc(p *page) {
	doc := &old.Doc{
		Source: p.source, IsPage: !p.isPost(), Draft: !p.isPublished(), IsHTML: p.isHTML(),
		Title: p.title, Date: p.date, Updated: p.updated,
		Header: p.otherKeys(), Address: p.address, FeedID: p.feedID, Aliases: p.aliases(),
	}
	if names := p.sectionNames(); p.isPost() && names != nil {
		doc.Header = append(doc.Header, old.ListOf(r.sectionKey, names))
	}
	for _, f := range p.resources {
		published := old.File{From: f.source, Address: p.folder() + strings.TrimPrefix(f.path, p.dir()+"/")}
		if p.isHeadless && !p.isHeld && p.build("publishResources") != "false" {
			r.blog.Files = append(r.blog.Files, published)
		} else {
			doc.Beside = append(doc.Beside, published)
		}
	}
	r.blog.Docs = append(r.blog.Docs, doc)
	r.texts = append(r.texts, p)
}

func (p *page) otherKeys() []data.Value {
	var keys []data.Value
	for _, item := range p.header.Items {
		if hasFold(p.lang.taxonomies(), item.Key) {
			item = old.ListOf(p.lang.taxonomyKey(strings.ToLower(item.Key)), old.Strings(item))
		}
		if !decidesPublishing(item.Key) {
			keys = append(keys, item)
		}
	}
	if !p.expiry.IsZero() {
		keys = append(keys, old.Scalar("expiryDate", p.expiry.Format(time.RFC3339)))
	}
	if p.lang.prefix != "" && p.get("lang").Key == "" {
		keys = append(keys, old.Scalar("lang", p.lang.code))
	}
	return keys
}
