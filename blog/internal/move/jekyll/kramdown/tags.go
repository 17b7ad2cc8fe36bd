package kramdown

import (
	"slices"
	"strings"

	"madness/blog/internal/move/markup"
)

// onlyBlocks are the elements that kramdown allows in no sentence.
const onlyBlocks = `address article aside blockquote body caption dd div dl dt fieldset figcaption footer form
	h1 h2 h3 h4 h5 h6 head header hr html iframe legend li main nav ol p pre section summary
	table tbody td tfoot th thead tr ul`

// strayTags keeps as text the end tags that end nothing.
func (p *pass) strayTags() {
	open := map[string]int{}
	for _, m := range matches(p.Text, "</", `<(/?)([a-zA-Z][\w-]*)[^<>]*>`) {
		name := strings.ToLower(m.group(2))
		switch {
		case p.code.Has(m.start):
		case m.group(1) == "":
			open[name]++
		case open[name] > 0 && !slices.Contains(strings.Fields("br img input"), name):
			open[name]--
		case !isBlock(name) && !isUnshown(p.Text[:m.start]) && !strings.HasSuffix(p.Text[:m.start], `\`):
			p.Replace(m.start, m.start+1, "&lt;")
		}
	}
}

// tagsInWords keeps as text a block's tag within a sentence, such as <body>, which nothing there ends.
// It reports a name such as <YOUR_NAME>, which kramdown hid as a tag.
func (p *pass) tagsInWords() {
	for _, block := range p.prose() {
		start, end := markup.Extent(block)
		words := p.Text[start:end]
		if p.raw.Has(start) {
			continue
		}
		for _, m := range matches(words, "<", `<([a-zA-Z]\w*)(?:\s[^<>]*)?>`) {
			name := strings.ToLower(m.group(1))
			switch {
			case p.code.Has(start+m.start) || strings.HasSuffix(words[:m.start], `\`):
			case strings.Contains(name, "_"):
				p.differs(m.group(0), "whether this is a tag")
			case slices.Contains(strings.Fields(onlyBlocks), name) && !strings.Contains(words, "</"+name):
				shown := strings.NewReplacer("<", "&lt;", `"`, "&quot;").Replace(m.group(0))
				p.Replace(start+m.start, start+m.end, shown)
			}
		}
	}
}

// isUnshown reports whether a text ends within a script, a style or a comment.
func isUnshown(text string) bool {
	isWithin := func(start, end string) bool { return strings.LastIndex(text, start) > strings.LastIndex(text, end) }
	return isWithin("<script", "</script") || isWithin("<style", "</style") || isWithin("<!--", "-->")
}

// loneTags keeps a paragraph Markdown whose first line is one tag, such as <br>. CommonMark would take it all for HTML.
func (p *pass) loneTags() {
	names := strings.Fields("a b big br em font i img small span strong u")
	for _, run := range p.paragraphs() {
		first, start := strings.TrimSpace(run[0].text), run[0].start
		inside, isTag := strings.CutPrefix(first, "<")
		name := strings.ToLower(inside[:strings.IndexAny(inside+" ", " />")])
		isLone := isTag && slices.Contains(names, name) && strings.Index(first, ">") == len(first)-1
		hasWords := slices.ContainsFunc(run[1:], func(l line) bool { return !strings.HasPrefix(l.content(), "<") })
		if isLone && hasWords && p.Text[start] == '<' && p.isMarkdown(start) {
			p.Replace(start, start, "<span></span>")
		}
	}
}

// comments keeps Markdown the words that follow a comment on its line.
func (p *pass) comments() {
	for l := range lines(p.Text) {
		_, rest, _ := strings.Cut(l.text, "-->")
		rest = strings.TrimLeft(rest, " \t")
		if strings.HasPrefix(l.text, "<!--") && rest != "" && rest[0] != '<' && p.isMarkdown(l.start) {
			p.Replace(l.end-len(rest), l.end-len(rest), "\n")
		}
	}
}
