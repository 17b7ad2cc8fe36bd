package zola

import (
	"regexp"
	"strings"

	"madness/blog/internal/address"
	"madness/blog/internal/fault"
	"madness/blog/internal/move/markup"
)

type patterns struct {
	frontMatter, datedName, ownID, internalLink, hiddenLines *regexp.Regexp
	tag, argument, item                                      *regexp.Regexp
	footnote, alert, siteURL                                 *regexp.Regexp
}

func compile() patterns {
	const (
		quoted  = `"[^"]*"|'[^']*'|` + "`[^`]*`"
		simple  = quoted + `|[\w.-]+`
		literal = simple + `|\[(?:` + quoted + `|[\w\s.,\[\]-])*\]`
		call    = `([a-zA-Z_]\w*)\s*\(((?:\s*\w+\s*=\s*(?:` + literal + `)\s*,?)*)\s*\)`
		day     = `\d{4}-(?:0[1-9]|1[0-2])-(?:0[1-9]|[12]\d|3[01])`
	)
	return patterns{
		frontMatter: regexp.MustCompile(
			`(?s)^\s*(?:\+\+\+(\n.*?)\+\+\+|---(\n.*?)---)[ \t]*(?:\n|$)`),
		datedName: regexp.MustCompile(
			`^(` + day + `(?:T\d\d:\d\d:\d\d(?:\.\d+)?(?:Z|[+-]\d\d:\d\d))?)(?:\s?[_-](.+))?`),
		ownID:        regexp.MustCompile(`(?m)^#.*\{[^{}\n]*#([^\s{}]+)[^{}\n]*\} *$`),
		internalLink: regexp.MustCompile(`\][(:]\s*(?:<(@/[^>#\n]*)|(@/(?:[^\s()#]|\([^\s()]*\))*))`),
		hiddenLines:  regexp.MustCompile("(?m)^[ >]*(?:```|~~~).*hide_lines"),
		tag:          regexp.MustCompile(`^\{[{%](?:/\*)?\s*(?:` + call + `|end)\s*(?:\*/)?[%}]\}`),
		argument:     regexp.MustCompile(`(\w+)\s*=\s*(` + literal + `)`),
		footnote:     regexp.MustCompile(`(?m)^ {0,3}\[\^([^\]\n]+)\]:`),
		alert:        regexp.MustCompile(`(?m)^ *> *\[![\w-]+\](?:[^(\[\n]|$)`),
		siteURL: regexp.MustCompile(
			`\{\{\s*(?:config\.base_url|get_url\(path=["']([^"']+)["']\))\s*(?:\|\s*safe\s*)?\}\}`),
		item: regexp.MustCompile(simple),
	}
}

// convert turns what only Zola reads into plain Markdown.
func (r *reader) convert(p *page) {
	start := fault.Place{File: p.Source, Line: p.textLine}
	e := markup.Edit(p.Text, start)
	if strings.Contains(p.Text, "{{") || strings.Contains(p.Text, "{%") || strings.Contains(p.Text, "@/") {
		code := r.markdown.Code(p.Text)
		(&shortcodes{reader: r, Editor: e, code: code}).convert()
		r.resolveLinks(e, code)
	}
	if strings.Contains(p.Text, "hide_lines") {
		for _, at := range r.hiddenLines.FindAllStringIndex(p.Text, -1) {
			r.log.Add(e.At(at[0]).Warning("the lines that hide_lines names now show", "delete them"))
		}
	}
	text := r.keepLook(p, e.String())
	p.Text = r.markdown.PinAnchors(text, strategy(r.text("slugify", "anchors")).anchors(text, r.ownID))
}

func (r *reader) resolveLinks(e *markup.Editor, code markup.Code) {
	for _, at := range r.internalLink.FindAllStringSubmatchIndex(e.Text, -1) {
		start, end := max(at[2], at[4]), max(at[3], at[5])
		link := e.Text[start:end]
		switch target := r.bySource["content"+address.Unescape(link[1:])]; {
		case code.Has(start):
		case target == nil:
			r.log.Add(e.At(start).Warning("the link "+link+" leads to no page", "correct it in the new file"))
		default:
			e.Replace(start, end, r.link(target))
		}
	}
}

func (r *reader) link(to *page) string {
	base, _ := address.ParseBase(r.text("base_url")) // one without a host is the root
	return base.Link(to.Address)
}
