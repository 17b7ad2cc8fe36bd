package content

import (
	"path"
	"slices"
	"sync"
	"sync/atomic"
	"time"

	"madness/blog/internal/content/body"
	"madness/blog/internal/data"
	"madness/blog/internal/digest"
)

// Doc is a post or a page in its place in a site.
type Doc struct {
	*Source
	Path, Link   string
	Aliases      []Alias
	Tags         []*Group // without the hidden ones
	Series       *Group
	Older, Newer *Doc

	site     *Site
	terms    [][]*Group // for each taxonomy
	images   []string   // the files that its header's images were pointed at
	render   sync.Once
	rendered atomic.Pointer[body.Body]

	sum      sync.Once
	fullText digest.Sum
}

// Body renders the text, the first time that anything needs it.
func (d *Doc) Body() *body.Body {
	d.render.Do(func() { d.rendered.Store(d.site.Renderer.Render(d.input())) })
	return d.rendered.Load()
}

func (d *Doc) input() body.Input {
	math, set := data.Bool(d.Header.Text("math"))
	return body.Input{
		Text: d.Text(), Path: d.Path, IsPage: d.IsPage, Summary: d.Header.Text("summary"),
		Image: d.imageLink(), Photos: d.headerPhotos(), Math: math || !set && d.site.Settings.Math,
	}
}

// Folder is the path that files beside the post are published under.
func (d *Doc) Folder() string {
	folder, _ := path.Split(d.Path)
	return folder
}

// Changed is when it was last updated, or else written.
func (d *Doc) Changed() time.Time {
	if d.Updated.After(d.Date) {
		return d.Updated
	}
	return d.Date
}

// Authors is whom the header names.
func (d *Doc) Authors() []string {
	field, _ := d.Header.Find("authors", "author", "taxonomies-authors")
	if field.Key == "author" {
		return field.Values // one name may have a comma
	}
	return field.Items()
}

func (d *Doc) sumUp() { d.sum.Do(func() { d.fullText = digest.Mixed(d.describe) }) }

// describe adds its source, its address and its tags.
func (d *Doc) describe(m *digest.Mix) {
	m.Text(d.Name, d.Title, d.Path).Time(d.Date).Time(d.Updated).Flag(d.Comments, d.IsPage)
	for _, field := range d.Header {
		m.Text(field.Key).Flag(field.IsList).Number(len(field.Values)).Text(field.Values...)
	}
	for _, tag := range d.Tags {
		m.Text(tag.Name, tag.Path)
	}
	m.Add(d.textSum()).Number(int(d.text.Format)).Flag(d.text.HoldsTitle)
}

// warned, in the note on a body, says that rendering it gave warnings.
const warned = "!"

// Digest covers the head and the body, without rendering it: what the body
// asked of the site last time is recalled, and asked again.
func (d *Doc) Digest(memory digest.Memory) digest.Sum {
	note := d.note(memory)
	if len(note) == 0 {
		return d.fullText
	}
	m := new(digest.Mix).Add(d.fullText)
	for _, question := range note {
		a := d.site.Renderer.Answer(body.Question(question))
		m.Text(question, a.Path, a.Problem).Flag(a.Found).Number(a.Width, a.Height, len(a.Widths)).Number(a.Widths...)
	}
	return m.Sum()
}

func (d *Doc) note(memory digest.Memory) (note []string) {
	d.sumUp()
	b := d.rendered.Load()
	if b == nil {
		return memory.Recall(d.fullText)
	}
	for _, question := range b.Questions {
		note = append(note, string(question))
	}
	if len(b.Faults) > 0 {
		note = append(note, warned)
	}
	memory.Remember(d.fullText, note)
	return note
}

// Warned reports whether its body gave warnings when it was last rendered.
func (d *Doc) Warned(memory digest.Memory) bool { return slices.Contains(d.note(memory), warned) }
