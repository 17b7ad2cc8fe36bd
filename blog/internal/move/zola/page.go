package zola

import (
	"cmp"
	"path"
	"slices"
	"strings"
	"time"

	"madness/blog/internal/address"
	"madness/blog/internal/calendar"
	"madness/blog/internal/data"
	"madness/blog/internal/fault"
	"madness/blog/internal/move/old"
)

// page is a Markdown file: one of Zola's pages, or a section.
type page struct {
	old.Doc
	front     data.Value
	textLine  int
	language  *language
	isSection bool
	parent    string  // the folder of the section that lists it
	listed    []*page // by a section
}

func (p *page) get(key string) data.Value { return old.Get(p.front, key) }

func (p *page) at(key string) fault.Place { return fault.Place{File: p.Source, Line: p.get(key).Line} }

func (r *reader) readPage(source string) *page {
	text, ok := old.Text(r.site, source, r.log)
	if !ok {
		return nil
	}
	p := &page{Doc: old.Doc{Source: source}, language: &r.languages[0]}
	if err := r.split(p, text); err != nil {
		f := fault.From(source, err)
		r.log.Add(f.Warning("this is left out: "+f.Problem, f.Remedy))
		return nil
	}
	name := strings.TrimSuffix(path.Base(source), ".md")
	if stem, code, _ := strings.Cut(name, "."); r.language(code) != nil && code != p.language.code {
		name, p.language = stem, r.language(code)
	}
	p.isSection = name == "_index"
	p.Title = p.get("title").Text
	p.Draft = old.Flag(p.get("draft"), false) || !p.isSection && !isRendered(p.front)
	p.Date, p.Updated = r.date(p, p.get("date").Text), r.date(p, p.get("updated").Text)
	r.place(p, name)
	r.bundle(p, name)
	p.IsPage = p.isSection || p.Date.IsZero()
	for _, alias := range old.Strings(p.get("aliases")) {
		p.Aliases = append(p.Aliases, aliasAddress(alias))
	}
	if address.Escape(p.Address) != p.Address && !strings.Contains(p.Address, " ") { // Zola's ids are not encoded
		p.FeedID = strings.TrimRight(r.text("base_url"), "/") + p.Address
	}
	p.Header = p.otherKeys()
	return p
}

func (r *reader) split(p *page, text string) (err error) {
	at := r.frontMatter.FindStringSubmatchIndex(text)
	if at == nil {
		return fault.Place{Line: 1}.Error("it has no header, which Zola asks for", "give it one, and copy it by hand")
	}
	lineOf := func(offset int) int { return 1 + strings.Count(text[:offset], "\n") }
	p.Text, p.textLine = text[at[1]:], lineOf(at[1])
	if at[2] >= 0 {
		p.front, err = data.TOML(text[at[2]:at[3]], lineOf(at[2]))
	} else {
		p.front, err = data.YAML(text[at[4]:at[5]], lineOf(at[4]))
	}
	return err
}

func (r *reader) date(p *page, text string) time.Time {
	if text == "" {
		return time.Time{}
	}
	date, _, err := calendar.Parse(text, time.UTC)
	if err != nil {
		r.log.Add(p.at("date").Warning("the date "+text+" cannot be read", "write it in the new file's header"))
	}
	return date
}

// place gives a page its address, and the date in its name. Folders are not slugified.
func (r *reader) place(p *page, name string) {
	p.parent = path.Dir(p.Source)
	if name == "index" && p.parent != "content" {
		p.parent, name = path.Dir(p.parent), path.Base(p.parent)
	}
	folder := p.language.prefix + strings.TrimPrefix(p.parent, "content")
	if p.isSection {
		p.Address = folderAddress(folder)
		return
	}
	if dated := r.datedName.FindStringSubmatch(name); dated != nil {
		if p.Date.IsZero() {
			p.Date = r.date(p, dated[1])
		}
		if dated[2] != "" && !r.flag("slugify", "paths_keep_dates") {
			name = dated[2]
		}
	}
	if own := strings.TrimSpace(p.get("path").Text); own != "" {
		p.Address = folderAddress(own)
		return
	}
	name = cmp.Or(p.get("slug").Text, name)
	slugs := strategy(r.text("slugify", "paths"))
	slug, other := r.spellings(slugs, name)
	p.Address = folderAddress(folder + "/" + slug)
	if other != slug {
		p.Aliases = append(p.Aliases, folderAddress(folder+"/"+other))
	}
	if slugs.isUnsure(name) {
		r.log.Add(p.at("slug").Note("Zola may have spelled "+p.Address+" in another way",
			`run "madness check --against" with the old sitemap`))
	}
}

// bundle takes all the files below an index.md, but only those next to an _index.md.
func (r *reader) bundle(p *page, name string) {
	dir := path.Dir(p.Source)
	for _, file := range r.filesIn[dir] {
		if name == "index" || p.isSection && path.Dir(file) == dir {
			p.Beside = append(p.Beside, old.File{From: file, Address: p.Address + file[len(dir)+1:]})
		}
	}
}

// otherKeys lifts the taxonomies to the top, and leaves out what only instructs Zola.
func (p *page) otherKeys() (keys []data.Value) {
	spent := []string{"title", "date", "updated", "draft", "slug", "path", "aliases", "render", "taxonomies", "extra",
		"template", "page_template", "sort_by", "paginate_by", "paginate_path", "paginate_reversed", "transparent",
		"insert_anchor_links", "in_search_index", "generate_feed", "generate_feeds", "redirect_to"}
	terms := p.get("taxonomies")
	for _, v := range p.front.Items {
		if !slices.Contains(spent, v.Key) && old.Get(terms, v.Key).Kind == data.Empty {
			keys = append(keys, v)
		}
	}
	for _, v := range terms.Items {
		v.Key = taxonomyKey(v.Key)
		if !p.isSection {
			keys = append(keys, v)
		}
	}
	if p.language.prefix != "/" {
		keys = append(keys, old.Scalar("lang", p.language.code))
	}
	if extra := p.get("extra"); len(extra.Items) > 0 {
		keys = append(keys, extra)
	}
	return keys
}

func folderAddress(name string) string { return strings.TrimSuffix(path.Clean("/"+name), "/") + "/" }

func aliasAddress(alias string) string {
	if strings.HasSuffix(alias, ".html") {
		return address.PathFor(path.Clean("/" + alias)[1:])
	}
	return folderAddress(alias)
}
