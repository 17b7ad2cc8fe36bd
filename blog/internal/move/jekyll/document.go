package jekyll

import (
	"cmp"
	"path"
	"slices"
	"strings"

	"madness/blog/internal/data"
	"madness/blog/internal/fault"
	"madness/blog/internal/move/jekyll/liquid"
	"madness/blog/internal/move/old"
)

// document is a file that Jekyll renders.
type document struct {
	old.Doc
	collection string
	below      string     // its path below the collection's folder
	values     data.Value // its header, over the defaults
	head, body string
	line       int // where the body starts
	slug       string
	url        string // as Jekyll links to it, which may lack the .html of its Address

	tags, categories []string
}

func (d *document) value(keys ...string) data.Value { return old.Get(d.values, keys...) }

func (s *site) readDocument(name, collection, below string) {
	text, ok := old.Text(s.files, name, s.log)
	if !ok {
		return
	}
	d := &document{collection: collection, below: below}
	d.Source, d.IsHTML, d.IsPage = name, !s.isMarkdown(name), collection != posts && collection != drafts
	d.head, d.body = cutHeader(text)
	d.line = 1 + strings.Count(text[:len(text)-len(d.body)], "\n")
	own, warnings, err := data.ForgivingYAML(d.head, 2)
	if err != nil {
		problem := fault.From(name, err)
		s.warn(name, problem.Line, "the header cannot be read, so this is a draft without it: "+problem.Problem,
			"mend the header, and import again")
	}
	for _, warning := range warnings {
		s.note(name, warning.Line, warning.Problem, "check the value in the new site")
	}
	layers := s.defaultsFor(name, collection)
	if collection == drafts {
		layers = append(s.defaultsFor(name, posts), layers...)
	}
	layers = append(layers, own)
	d.values = merge(layers)
	d.Draft = err != nil || collection == drafts && !old.Flag(s.setting("show_drafts"), false) ||
		!old.Flag(d.value("published"), true) && !old.Flag(s.setting("unpublished"), false)
	s.name(d)
	s.date(d)
	s.classify(d, layers)
	s.place(d)
	d.Header = d.header()
	s.documents = append(s.documents, d)
}

func cutHeader(text string) (head, body string) {
	first, rest, _ := strings.Cut(text, "\n")
	if strings.TrimRight(first, " \t") != "---" {
		return "", text
	}
	length := 0
	for line := range strings.Lines(rest) {
		if mark := strings.TrimRight(line, " \t\n"); mark == "---" || mark == "..." {
			return rest[:length], rest[length+len(line):]
		}
		length += len(line)
	}
	return "", text
}

// merge lays maps over one another. The last one's keys come first.
func merge(layers []data.Value) data.Value {
	all := data.Value{Kind: data.Map}
	seen := map[string]bool{}
	for _, layer := range slices.Backward(layers) {
		for _, item := range layer.Items {
			if layer.Kind == data.Map && !seen[item.Key] {
				seen[item.Key] = true
				all.Items = append(all.Items, liquid.At(layer, item.Key))
			}
		}
	}
	return all
}

// name finds the slug and the title.
func (s *site) name(d *document) {
	name := withoutExt(path.Base(d.Source))
	if datedName(name) {
		name = strings.SplitN(name, "-", 4)[3]
	}
	name = strings.TrimRight(name, ".")
	d.slug = cmp.Or(d.value("slug").Text, name)
	d.Title = d.value("title").Text
	if d.Title == "" && d.collection != pages {
		words := strings.Split(name, "-")
		for i, word := range words {
			words[i] = liquid.Capitalize(word)
		}
		d.Title = strings.Join(words, " ")
	}
}

// classify finds the tags and categories. Those of the folders, the defaults and the header add up.
func (s *site) classify(d *document, layers []data.Value) {
	d.tags = old.Strings(d.value("tag"))
	if d.tags == nil {
		d.tags = several(d.value("tags"))
	}
	var all []string
	if !d.IsPage {
		above, _, _ := strings.Cut("/"+strings.TrimPrefix(d.Source, s.collectionsDir()), "/_"+d.collection+"/")
		all = strings.Split(above, "/")
	}
	for _, layer := range layers {
		all = append(all, several(old.Get(layer, "categories"))...)
	}
	for _, category := range append(all, old.Strings(d.value("category"))...) {
		if category != "" && !slices.Contains(d.categories, category) {
			d.categories = append(d.categories, category)
		}
	}
}

// several reads a list, or words parted by spaces.
func several(v data.Value) []string {
	if v.Kind == data.List {
		return old.Strings(v)
	}
	return strings.Fields(v.Text)
}

// header is the keys to carry over, in the words of madness.
func (d *document) header() []data.Value {
	var header []data.Value
	for _, list := range []data.Value{old.ListOf("tags", d.tags), old.ListOf("categories", d.categories)} {
		if list.Items != nil {
			header = append(header, list)
		}
	}
	spent := strings.Fields(`tag tags category categories layout permalink slug published redirect_from
		last_modified_at excerpt_separator render_with_liquid`)
	// Jekyll gives these no meaning, but madness would.
	inert := strings.Fields("draft status path url aliases id template headless expirydate publishdate pubdate")
	for _, v := range d.values.Items {
		key := strings.ToLower(v.Key)
		switch {
		case slices.Contains(spent, key):
			continue
		case slices.Contains(inert, key):
			v.Key = "old-" + v.Key
		case key == "excerpt" && d.value("summary").Kind == data.Empty:
			v.Key = "summary"
		case key == "image" && v.Kind == data.Map && old.Get(v, "path").Text != "":
			header = append(header, old.Scalar("image", old.Get(v, "path").Text))
			v.Key = "picture"
		case key == "author" && old.Get(v, "name").Text != "":
			header = append(header, old.Scalar("author", old.Get(v, "name").Text))
			v.Key = "writer"
		}
		header = append(header, v)
	}
	return header
}
