package plan

import (
	"maps"
	"path"
	"slices"
	"strings"

	"golang.org/x/text/unicode/norm"
)

// names holds the sources that each folded name may mean.
type names map[string][]string

func foldName(name string) string { return strings.ToLower(norm.NFC.String(strings.TrimSpace(name))) }

func (n names) add(name, source string) {
	key := foldName(name)
	if known := n[key]; len(known) < 2 && !slices.Contains(known, source) { // two show that it is ambiguous
		n[key] = append(known, source)
	}
}

// addPath adds /a/b/c, a/b/c, b/c and c.
func (n names) addPath(name, source string) {
	for rest, more := "/"+name, true; more; _, rest, more = strings.Cut(rest, "/") {
		n.add(rest, source)
	}
}

// indexNames lists the kinds of name, the strongest first.
func (c *catalog) indexNames() []names {
	files, titles, slugs, aliases := names{}, names{}, names{}, names{}
	for _, doc := range c.plan.Site.Docs() {
		files.addPath(doc.Name, doc.Name)
		files.addPath(strings.TrimSuffix(doc.Name, path.Ext(doc.Name)), doc.Name)
		titles.add(doc.Title, doc.Name)
		slugs.addPath(doc.Stem, doc.Name)
		slugs.add(doc.SlugInName(), doc.Name)
		slugs.add(doc.Slug, doc.Name)
		field, _ := doc.Header.Find("aliases", "alias")
		for _, alias := range field.Items() {
			aliases.add(strings.Trim(alias, "/"), doc.Name)
		}
	}
	for _, a := range c.assets {
		files.addPath(a.Source.Name, a.Source.Name)
	}
	for _, name := range slices.Sorted(maps.Keys(c.loose.bySource)) {
		files.addPath(name, name)
	}
	return []names{files, titles, slugs, aliases}
}

func (c *catalog) Named(name string) (sources []string) {
	c.naming.Do(func() { c.names = c.indexNames() })
	key := foldName(name)
	for _, kind := range c.names {
		if found := kind[key]; found != nil {
			return found
		}
	}
	return nil
}
