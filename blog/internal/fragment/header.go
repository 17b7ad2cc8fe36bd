package fragment

import (
	"strings"

	"gopkg.in/yaml.v3"

	"madness/blog/internal/content"
	"madness/blog/internal/data"
)

// withHeader puts a struct's fields before a body, as YAML.
func withHeader[Fields any](r *renderer, doc *content.Doc, fields Fields, body string) string {
	var node yaml.Node
	r.log.AddError(doc.Name, node.Encode(fields))
	for _, value := range node.Content {
		if value.Style == yaml.SingleQuotedStyle { // dev.to would take them for part of a title
			value.Style = yaml.DoubleQuotedStyle
		}
	}
	written, err := yaml.Marshal(&node)
	r.log.AddError(doc.Name, err)
	return "---\n" + string(written) + "---\n\n" + body
}

func (r *renderer) writeMarkdown(p piece) string {
	fields := struct {
		Title     string   `yaml:"title"`
		Tags      []string `yaml:"tags,flow"`
		Canonical string   `yaml:"canonical_url"`
	}{Title: keepEntities(p.doc.Title), Canonical: r.url(p.doc)}
	for _, tag := range p.doc.Tags {
		fields.Tags = append(fields.Tags, keepEntities(tag.Name))
	}
	return withHeader(r, p.doc, fields, r.toMarkdown(p.doc, p.body()))
}

// keepEntities escapes what madness would decode on reading the header back.
func keepEntities(text string) string {
	if data.Clean(text) == text {
		return text
	}
	return strings.ReplaceAll(text, "&", "&amp;")
}
