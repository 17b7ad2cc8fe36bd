package fragment

import (
	"cmp"
	"fmt"
	"strings"
	"unicode"
	"unicode/utf8"

	"madness/blog/internal/data"
)

const devtoTags, devtoTagLength, devtoTitleLength = 4, 30, 128

type devtoHeader struct {
	Title       string `yaml:"title"`
	Published   bool   `yaml:"published"`
	Description string `yaml:"description"`
	Tags        string `yaml:"tags"`
	Canonical   string `yaml:"canonical_url"`
	Cover       string `yaml:"cover_image,omitempty"`
	Series      string `yaml:"series,omitempty"`
}

func (r *renderer) writeDevto(p piece) string {
	c := r.crosspost(p.doc, "title", "published", "description", "tags", "canonical_url", "cover_image", "series")
	var series string
	if p.doc.Series != nil {
		series = p.doc.Series.Name
	}
	published, _ := data.Bool(c.own.Text("published"))
	fields := devtoHeader{
		Title: shorten(c.title(), func(title string) bool {
			return utf8.RuneCountInString(title) <= devtoTitleLength
		}),
		Published:   published,
		Description: c.text("description", cmp.Or(p.doc.Header.Text("description"), p.doc.Body().Description())),
		Tags:        strings.Join(c.firstTags(devtoTags, c.tags(devtoTag)), ", "),
		Canonical:   c.text("canonical_url", r.url(p.doc)),
		Cover:       c.cover("cover_image"),
		Series:      c.text("series", series),
	}
	if fields.Title != c.title() {
		c.leftOut("title", fmt.Sprintf("the title is cut to fit in %d characters", devtoTitleLength))
	}
	r.noteFragileFormulas(p)
	return withHeader(r, p.doc, fields, r.toLiquidMarkdown(p.doc, p.body()))
}

func devtoTag(words []string) string {
	tag := strings.ToLower(strings.Join(words, ""))
	if utf8.RuneCountInString(tag) > devtoTagLength || strings.ContainsFunc(tag, unicode.IsMark) {
		return ""
	}
	return tag
}
