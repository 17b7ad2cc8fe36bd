package adopt

import (
	"bytes"
	"fmt"
	"maps"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"golang.org/x/net/html"
	"gopkg.in/yaml.v3"

	"madness/blog/internal/check"
	"madness/blog/internal/content/header"
	"madness/blog/internal/dom"
	"madness/blog/internal/fault"
	"madness/blog/internal/load"
	"madness/blog/internal/plan"
)

// trial is what a draft makes of some invented posts.
type trial struct {
	findings []fault.Fault
	pages    map[string]string // the text and links of each; nil if the build fails
}

func (t trial) isAsGoodAs(other trial) bool {
	isNew := func(f fault.Fault) bool {
		return !slices.ContainsFunc(other.findings, func(known fault.Fault) bool { return known.Remedy == f.Remedy })
	}
	return t.pages != nil && maps.Equal(t.pages, other.pages) && !slices.ContainsFunc(t.findings, isNew)
}

// try builds the draft in a temporary folder.
func (s *site) try(d *draft) (trial, error) {
	dir, err := os.MkdirTemp("", "madness-adopt-")
	if err != nil {
		return trial{}, err
	}
	defer func() { _ = os.RemoveAll(dir) }() // the system clears what is left
	files := trialSources()
	files[s.settingsFile] = holding(s.trialSettings(d))
	for name, c := range d.files {
		files[filepath.Join(s.folder, name)] = c
	}
	if err = createAll(dir, files); err != nil {
		return trial{}, err
	}
	loaded, ok := load.Open(load.Options{Dir: dir, Safe: true})
	if !ok {
		return trial{}, loaded.Log.Faults()[0]
	}
	p := plan.Make(loaded, loaded.ReadAll(nil), plan.Options{})
	t := trial{findings: slices.DeleteFunc(check.Site(p), func(f fault.Fault) bool {
		return f.File == s.settingsFile || strings.Contains(f.File, trialName)
	})}
	if !p.Fails(false) {
		t.pages = readings(p)
	}
	return t, nil
}

// trialSettings keeps of the site's settings those that shape its pages, and point at none of its files.
func (s *site) trialSettings(d *draft) string {
	text, own := "", mappingOf(s.settingsText)
	for _, key := range strings.Fields(`title description author permalink date-format paginate taxonomies lists
		params rss template recent-posts archive-posts headings urls`) {
		if value := valueOf(own, key); value != nil {
			entry, _ := yaml.Marshal(map[string]*yaml.Node{key: value}) // it was read from YAML
			text += string(entry)
		}
	}
	for _, k := range append(slices.Clone(d.needed), setting{key: "theme", value: header.Quote(s.theme)}) {
		text, _ = k.addTo(text)
	}
	return text
}

const trialName = "madness-trial-"

// trialSources has posts for several pages, with and without each value that a design may show.
func trialSources() map[string]content {
	const (
		posts  = 14
		values = "tags: [one, two]\ncategory: three\nauthor: Four\ncomments: true\nimage: https://example.org/a.png\n"
		text   = "---\n\nThe start.\n\n<!--more-->\n\n## A part\n\nThe middle.\n\n## Another\n\nThe end.\n"
	)
	files := map[string]content{"pages/" + trialName +
		"page.md": holding("---\ntitle: A trial page\norder: 1\n" + text)}
	for i := range posts {
		source := fmt.Sprintf("---\ntitle: Trial %c\ndate: %d-03-%02d\n", 'A'+i, 2001+i/5, 1+i)
		if i%3 == 0 {
			source += "---\n\nShort.\n"
		} else {
			source += values + text
		}
		files[fmt.Sprintf("posts/%s%d.md", trialName, i)] = holding(source)
	}
	return files
}

func readings(p *plan.Plan) map[string]string {
	pages := map[string]string{}
	for _, o := range p.Outputs {
		var rendered bytes.Buffer
		if o.Page == nil || o.SafeRender(&rendered) != nil {
			continue
		}
		root, err := html.Parse(&rendered)
		if body := bodyOf(root); err == nil && body != nil {
			pages[o.File] = strings.Join(strings.Fields(dom.Text(body)), "")
			dom.Relink(body, func(_ *html.Node, link string) string {
				pages[o.File] += " " + link
				return link
			})
		}
	}
	return pages
}

func bodyOf(root *html.Node) *html.Node { return dom.First(dom.Tree(root), dom.Tagged("body")) }
