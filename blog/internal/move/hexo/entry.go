package hexo

import (
	"cmp"
	"slices"
	"strings"

	"madness/blog/internal/data"
	"madness/blog/internal/fault"
	"madness/blog/internal/move/old"
)

// entry is a post or a page, with what Hexo knew of it.
type entry struct {
	old.Doc
	header     data.Value
	lines      []string // of the file, up to the text
	slug       string
	nullRoute  string            // its route in Hexo, if a key that the permalink needs was left empty
	named      map[string]string // the parts of its file's name, by new_post_name
	tags       []string
	categories [][]string        // each from the top down
	assets     map[string]string // addresses, by name in its folder
}

func (e *entry) get(key string) data.Value {
	value := old.Get(e.header, key)
	if value.Kind == data.Scalar && isNull(value.Text) {
		return data.Value{}
	}
	return value
}

// leavesEmpty reports whether the header has a key of the author's own, with no value.
func (e *entry) leavesEmpty(key string) bool {
	isHexos := slices.Contains([]string{"title", "slug", "name", "category", "layout", "id"}, key)
	return !isHexos && old.Get(e.header, key).Line > 0 && e.get(key).Kind == data.Empty
}

// either is the value of the first key, else of the second.
func (e *entry) either(first, second string) data.Value {
	if value := e.get(first); value.Kind != data.Empty {
		return value
	}
	return e.get(second)
}

func (e *entry) place(key string) fault.Place {
	return fault.Place{File: e.Source, Line: e.get(key).Line}
}

// readEntry returns nil after logging why a file cannot be read.
func (r *reader) readEntry(name string) *entry {
	text, isRead := old.Text(r.site, name, r.log)
	if !isRead {
		return nil
	}
	e := &entry{Doc: old.Doc{Source: name, IsHTML: isHTML(name), Text: text}, assets: map[string]string{}}
	if err := e.readHeader(); err != nil {
		problem := fault.From(name, err)
		r.log.Add(problem.Warning("this is left out: "+problem.Problem, "mend its header, which Hexo refuses too"))
		return nil
	}
	e.Title = e.get("title").Text
	e.Date, e.Updated = r.date(e, "date"), r.date(e, "updated")
	inPosts, isPost := cutPostFolder(r.below(name))
	if isPost {
		r.readPost(e, inPosts)
	} else {
		e.IsPage, e.Address = true, r.pageAddress(e)
	}
	r.keepHeader(e)
	return e
}

var (
	fencedHeader = lazy(`^(-{3,}|;{3,})[ \t]*\n((?s:.*?)\n)??(?:-{3,}|;{3,})[ \t]*\n?`)
	openHeader   = lazy(`^(\s*[\w"#](?s:.*?)\n)(-{3,}|;{3,})[ \t]*\n?`)
)

// splitHeader finds YAML before --- or JSON's members before ;;;. The opening line may be left out.
func splitHeader(text string) (header string, firstLine, end int) {
	var rule string
	if found := fencedHeader().FindStringSubmatch(text); found != nil {
		rule, header, firstLine, end = found[1], found[2], 2, len(found[0])
	} else if found := openHeader().FindStringSubmatch(text); found != nil {
		rule, header, firstLine, end = found[2], found[1], 1, len(found[0])
	}
	if strings.HasPrefix(rule, ";") {
		header = "{" + header + "}"
	}
	return header, firstLine, end
}

var leadingTabs = lazy(`\n\t+`)

func (e *entry) readHeader() error {
	text, firstLine, end := splitHeader(e.Text)
	text = leadingTabs().ReplaceAllStringFunc(text, func(tabs string) string {
		return strings.ReplaceAll(tabs, "\t", "  ")
	})
	header, err := data.YAML(text, firstLine)
	if err != nil {
		header, _, err = data.ForgivingYAML(text, firstLine)
	}
	looksLikeHeader := firstLine == 2 || strings.Contains("\n"+text, "\ntitle:")
	switch {
	case err != nil && looksLikeHeader:
		return err
	case err == nil && (header.Kind == data.Map || firstLine == 2 && header.Kind == data.Empty):
		e.header, e.lines, e.Text = header, strings.Split(e.Text[:end], "\n"), e.Text[end:]
	}
	return nil
}

func (r *reader) readPost(e *entry, inPosts string) {
	e.named = r.readName(withoutExtension(inPosts))
	e.slug = cmp.Or(e.named["title"], slugize(withoutExtension(inPosts), keepCase))
	if e.Title == "" && r.flag(false, "use_slug_as_post_title") {
		e.Title = e.slug
	}
	isDraft := strings.HasPrefix(r.below(e.Source), "_drafts/") || !old.Flag(e.get("published"), true)
	e.Draft = isDraft && !r.flag(false, "render_drafts")
	e.tags = old.Strings(e.either("tags", "tag"))
	e.categories = hierarchies(e.either("categories", "category"))
	if e.Date.IsZero() {
		e.Date = r.dateOfFile(e)
	}
	r.placePost(e)
}

// hierarchies reads a plain list as one category within another, and a list with lists in it as several of those.
func hierarchies(value data.Value) [][]string {
	chains := []data.Value{value}
	if slices.ContainsFunc(value.Items, func(item data.Value) bool { return item.Kind == data.List }) {
		chains = value.Items
	}
	var all [][]string
	for _, chain := range chains {
		if names := old.Strings(chain); len(names) > 0 {
			all = append(all, names)
		}
	}
	return all
}

// keepHeader leaves out the keys that have been read, and renames those that would
// hide or move the text in madness although they meant nothing to Hexo.
func (r *reader) keepHeader(e *entry) {
	if len(e.tags) > 0 {
		e.Header = append(e.Header, old.ListOf("tags", e.tags))
	}
	var categories []string
	for _, name := range slices.Concat(e.categories...) {
		if !slices.Contains(categories, name) {
			categories = append(categories, name)
		}
	}
	if len(categories) > 0 {
		e.Header = append(e.Header, old.ListOf("categories", categories))
	}
	for _, item := range e.header.Items {
		switch strings.ToLower(item.Key) {
		case "title", "date", "updated", "tags", "tag", "categories", "category", "permalink", "published", "layout",
			"slug", "disablenunjucks":
			continue
		case "alias", "aliases":
			for _, alias := range old.Strings(item) {
				e.Aliases = append(e.Aliases, served(alias))
			}
			continue
		case "excerpt":
			item.Key = "summary"
		case "mathjax", "katex":
			item.Key = "math"
		case "hide", "hidden":
			if !e.IsPage && old.Flag(item, false) {
				r.log.Add(e.place(item.Key).Warning("this was hidden from lists, and is now in them and in feeds",
					"make it a draft, or move it to pages with its old address as path"))
			}
		case "password":
			if isNull(item.Text) {
				continue
			}
			e.Draft = true
			r.log.Add(e.place(item.Key).Warning("a password cannot guard this any more, so it is a draft",
				"publish it if all may read it"))
			continue
		case "id", "path", "url", "draft", "status", "template":
			item.Key = "hexo-" + item.Key
		}
		e.Header = append(e.Header, item)
	}
}
