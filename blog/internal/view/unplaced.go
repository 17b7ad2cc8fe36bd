package view

import (
	"fmt"
	"slices"

	"madness/blog/internal/config"
	"madness/blog/internal/content"
	"madness/blog/internal/content/header"
	"madness/blog/internal/data"
	"madness/blog/internal/fault"
	"madness/blog/internal/mock/kind"
	"madness/blog/internal/mock/outline"
)

// shownKey is a header key that a page shows only if its mock has a place for it.
// Tags and summaries are not among them, as archives and feeds show those anyway.
type shownKey struct {
	names   []string  // the key, and its other spellings
	of      kind.Kind // the sources in which it means something
	inLists bool      // whether a place on the index or an archive will do
	marks   string    // selects its places, apart from the hooks that name it
	hook    string    // the usual way to give it one
}

func shownKeys() []shownKey {
	return []shownKey{
		{[]string{"author", "authors"}, kind.Docs, true, "[of=authors], [of=each-author]", "madness-field-author"},
		{[]string{"updated", "lastmod", "modified"}, kind.Docs, true, "[of=modified]", "madness-field-updated"},
		{[]string{"image", "images", "cover"}, kind.Docs, true, "[of=preview-image]", "madness-field-image"},
		{[]string{"description"}, kind.Docs, true, "[of=description], [of=plain-summary]", "madness-field-description"},
		{[]string{"series"}, kind.Post, true, "[of=series], [of=series-name]", "madness-series"},
		{[]string{"pinned", "pin", "sticky", "featured"}, kind.Post, true, "[key=pinned]", "madness-list-pinned"},
		{[]string{"order", "label", "group"}, kind.Page, true, "[of=menu], [of=all-pages]", "madness-menu"},
		{[]string{"comments"}, kind.Docs, false, "[of=has-comments]", "madness-article-comments"},
		{[]string{"math"}, kind.Docs, false, "[of=has-math]", "madness-math"},
	}
}

// UnplacedKeys returns a note for each header key that is written, but that no page can show.
func (v *View) UnplacedKeys() (notes []fault.Fault) {
	if len(v.extra) > 0 { // a Go program's rules may show anything
		return nil
	}
	for _, key := range shownKeys() {
		if docs := v.lackingPlace(key); docs != nil {
			notes = append(notes, key.note(docs))
		}
	}
	return notes
}

// lackingPlace lists the sources that have the key in vain.
func (v *View) lackingPlace(key shownKey) (docs []*content.Doc) {
	isIn := func(k kind.Kind) bool { return key.hasPlace(v.compiled(v.main, k).outline) }
	if key.inLists && (isIn(kind.Index) || isIn(kind.Archive) || slices.ContainsFunc(v.settings.Lists, key.chooses)) {
		return nil
	}
	hasPlace := map[*template]bool{}
	for _, doc := range v.site.Docs() {
		if _, isSet := key.in(doc); !isSet {
			continue
		}
		p := v.DocPage(doc)
		if _, isKnown := hasPlace[p.template]; !isKnown {
			hasPlace[p.template] = key.hasPlace(p.template.outline)
		}
		if p.Kind.In(key.of) && !hasPlace[p.template] {
			docs = append(docs, doc)
		}
	}
	return docs
}

// in takes "comments: false" for no value.
func (key shownKey) in(doc *content.Doc) (field header.Field, isSet bool) {
	field, _ = doc.Header.Find(key.names...)
	on, isFlag := data.Bool(field.Text())
	return field, field.Text() != "" && (on || !isFlag)
}

func (key shownKey) hasPlace(o *outline.Outline) bool {
	isNamed := func(name string) bool { return o.Has("[key=" + name + "]") }
	isTypeset := key.names[0] == "math" && o.LoadsTypesetter()
	return isTypeset || o.Has(key.marks) || slices.ContainsFunc(key.names, isNamed)
}

// chooses reports whether a list in the settings picks its posts by the key.
func (key shownKey) chooses(list config.List) bool {
	return slices.ContainsFunc(list.Where, func(c config.Param) bool { return slices.Contains(key.names, c.Key) })
}

func (key shownKey) note(docs []*content.Doc) fault.Fault {
	field, _ := key.in(docs[0])
	problem := fmt.Sprintf("the mock has no place for the header key %q", field.Key)
	if len(docs) > 1 {
		problem += fmt.Sprintf(", which %d sources have", len(docs))
	}
	return docs[0].At(field).Note(problem, fmt.Sprintf("to show it, draw an element with the class %q", key.hook))
}
