package fragment

import (
	"cmp"
	"strings"

	"github.com/gosimple/unidecode"

	"madness/blog/internal/fault"
)

type hashnodeHeader struct {
	Title     string `yaml:"title"`
	Subtitle  string `yaml:"subtitle,omitempty"`
	Slug      string `yaml:"slug"`
	Canonical string `yaml:"canonical"`
	Cover     string `yaml:"cover,omitempty"`
	Tags      string `yaml:"tags,omitempty"`
	Domain    string `yaml:"domain,omitempty"`
}

func (r *renderer) writeHashnode(p piece) string {
	const mostTags = 5
	c := r.crosspost(p.doc, "title", "subtitle", "slug", "canonical", "cover", "tags", "domain")
	settings := r.plan.Site.Settings
	fields := hashnodeHeader{
		Title:     c.title(),
		Subtitle:  c.text("subtitle", ""),
		Slug:      hashnodeSlug(tagWords(cmp.Or(c.own.Text("slug"), p.doc.Slug))),
		Canonical: c.text("canonical", r.url(p.doc)),
		Cover:     c.cover("cover"),
		Tags:      strings.Join(c.firstTags(mostTags, c.tags(hashnodeSlug)), ", "),
		Domain:    c.text("domain", settings.HashnodeDomain),
	}
	if fields.Slug == "" {
		r.log.Add(fault.Place{File: p.doc.Name}.Error("the slug has no letter or digit, which Hashnode needs",
			"put hashnode: {slug: my-post} in the post's header"))
	}
	if fields.Domain == "" {
		r.log.Add(fault.Place{File: settings.File}.Warning("Hashnode needs the domain of your blog there",
			"put hashnode: {domain: you.hashnode.dev} in the settings"))
	}
	return withHeader(r, p.doc, fields, r.toMarkdown(p.doc, p.body()))
}

func hashnodeSlug(words []string) string {
	inASCII := unidecode.Unidecode(strings.Join(words, " "))
	return strings.ToLower(strings.Join(tagWords(inASCII), "-"))
}
