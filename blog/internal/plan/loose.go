package plan

import (
	"maps"
	"slices"
	"strings"

	"golang.org/x/text/unicode/norm"

	"madness/blog/internal/asset"
	"madness/blog/internal/config"
	"madness/blog/internal/parallel"
	"madness/blog/internal/source"
)

// looseFolder is where the files that lie among the posts are published. A
// file's address so depends on its own name alone, whichever posts link to it.
const looseFolder = "posts/"

// looseFiles is those files. Each stays private until something links to it.
type looseFiles struct {
	bySource map[string][]asset.Asset // by composed name
	byFile   map[string]asset.Asset
	endings  map[string]bool // a text that links to one of the files holds one of these
}

func newLooseFiles(files []source.File, converters []config.Converter) looseFiles {
	l := looseFiles{map[string][]asset.Asset{}, map[string]asset.Asset{}, map[string]bool{}}
	for _, file := range files {
		assets := asset.From(file, looseFolder+norm.NFC.String(file.Path), converters)
		l.bySource[norm.NFC.String(file.Name)] = assets
		l.endings[plainEnding(file.Ext())] = true
		l.endings["[["] = true // a wikilink ignores case
		for _, a := range assets {
			l.byFile[a.File] = a
		}
	}
	return l
}

// plainEnding is the part of an extension that a link would not encode.
func plainEnding(extension string) string {
	end := strings.IndexFunc(extension, func(r rune) bool { return r != '.' && (r|0x20 < 'a' || r|0x20 > 'z') })
	if end >= 0 {
		return extension[:end]
	}
	return extension
}

func (l looseFiles) named(name string) []asset.Asset { return l.bySource[norm.NFC.String(name)] }

// gatherLinked makes assets of the loose files that a post or a page links to.
func (c *catalog) gatherLinked() {
	if len(c.loose.bySource) == 0 {
		return
	}
	// Before the assets grow, so that every body gets the same answers.
	c.indexed()
	c.Named("")
	docs, endings := c.plan.Site.Docs(), slices.Collect(maps.Keys(c.loose.endings))
	linked := make([][]string, len(docs))
	parallel.Each(len(docs), func(i int) { linked[i] = docs[i].Linked(endings) })
	added := map[string]bool{}
	for _, name := range slices.Concat(linked...) {
		for _, a := range c.loose.named(name) {
			if !added[a.File] {
				added[a.File] = true
				c.assets = append(c.assets, placed{a, Posts})
			}
		}
	}
}
