package kramdown

import (
	"html"
	"regexp"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/yuin/goldmark/ast"

	"madness/blog/internal/move/markup"
)

// math writes the $$ within a sentence as \( and \), since madness would set that formula apart.
func (p *pass) math() {
	for _, m := range p.find("$$", `(?s)\$\$(.+?)\$\$`) {
		p.result.HasMath = true
		before := p.Text[strings.LastIndex(p.Text[:m.start], "\n")+1 : m.start]
		after, _, _ := strings.Cut(p.Text[m.end:], "\n")
		if strings.Trim(before+after, " \t>") != "" && !strings.Contains(m.group(1), "\n") {
			p.Replace(m.start, m.end, `\(`+strings.TrimSpace(m.group(1))+`\)`)
		}
	}
}

// dollars takes out the escapes between single dollars. They were for kramdown, which saw no formula there.
func (p *pass) dollars() {
	if !p.result.HasMath {
		return
	}
	plain := strings.NewReplacer(`\\`, `\`, `\*`, "*", `\_`, "_", `\|`, "|")
	for _, m := range p.find("$", `(?s:\$\$.+?\$\$)|\$([^\s$](?:[^$\n]*[^\s$\\])?)\$(?:\D|$)`) {
		if m.group(1) != "" {
			p.Replace(m.span(1).Start, m.span(1).End, plain.Replace(m.group(1)))
		}
	}
}

// destinations escapes the spaces that kramdown allows in a link's address.
func (p *pass) destinations() {
	for _, m := range slices.Concat(
		p.find("](", `\]\([ \t]*((?:[^\s()<"']|\([^()\n]*\))(?:[^\n()"]|\([^()\n]*\))*?)`+
			`(?:\s+(?:"[^\n]*?"|'[^\n]*?'))?\s*\)`),
		p.find("]:", `(?m)^ {0,3}\[[^\]^\n][^\]\n]*\]:[ \t]*([^\s<"'][^\n"]*?)(?:[ \t]+["'(].*["')])?[ \t]*$`),
	) {
		target := m.group(1)
		if strings.Contains(target, " ") && !strings.Contains(target, "{{") && !strings.Contains(target, "{%") {
			p.Replace(m.span(1).Start, m.span(1).End, strings.ReplaceAll(target, " ", "%20"))
		}
	}
	// kramdown lets an escaped bracket close a plain one.
	for _, m := range p.find(`\))`, `\]\([^\s()]*[^\s()\\]\([^\s()]*(\\)\)\)`) {
		p.Replace(m.span(1).Start, m.span(1).End, "")
	}
	// A link's definition ends a footnote's.
	for _, m := range p.find("[^", `(?m)^\[\^.*\]:.*(\n)\[[^^].*\]:`) {
		p.Replace(m.span(1).Start, m.span(1).End, "\n\n")
	}
	// Words that are their own reference name it without their escapes.
	for _, m := range p.find("][]", `\[([^\[\]\n]*\\[_*][^\[\]\n]*)\]\[\]`) {
		name := strings.ReplaceAll(m.group(1), `\`, "")
		if strings.Contains(p.Text, "["+name+"]:") {
			p.Replace(m.end-1, m.end-1, name)
		}
	}
	// kramdown lets a reference stand apart from its words.
	for _, m := range p.find("] [", `\] \[([^\]\n]+)\]`) {
		if strings.Contains(strings.ToLower(p.Text), "\n["+strings.ToLower(m.group(1))+"]:") {
			p.Replace(m.start+1, m.start+2, "")
		}
	}
}

// addresses reports the bare ones that kramdown spoiled with a dash or an ellipsis.
func (p *pass) addresses() {
	const spoiled = `(?:^|[^:]\s|[*_>])(https?://[^\s<>\]]*(?:--|\.\.\.)[^\s<>*]*)`
	isSuspect := func(word string) bool {
		return strings.Contains(word, "://") && (strings.Contains(word, "--") || strings.Contains(word, "..."))
	}
	if !slices.ContainsFunc(strings.Fields(p.Text), isSuspect) {
		return
	}
	for _, m := range p.find("://", spoiled) {
		p.differs(m.group(1), "the dashes or dots of this address")
	}
}

// pictures keeps a title a tooltip. Of a picture alone in its paragraph, madness would make it a caption.
func (p *pass) pictures() {
	for _, block := range p.prose() {
		first := block.FirstChild()
		if first.Kind() == ast.KindLink && first.HasChildren() {
			first = first.FirstChild()
		}
		start, _ := markup.Extent(block)
		if first.Kind() == ast.KindImage && !p.raw.Has(start) {
			markup.KeepPlain(p.Editor, first)
		}
	}
}

func isWordly(r rune) bool { return unicode.IsLetter(r) || unicode.IsDigit(r) }

// breaks converts the \\ that ends a line, and with HardWrap every newline within a paragraph.
func (p *pass) breaks() {
	if !p.HardWrap && !strings.Contains(p.Text, "\\\\\n") {
		return
	}
	for _, run := range p.paragraphs() {
		isFormula := strings.HasPrefix(run[0].content(), "$$") || strings.HasPrefix(run[0].content(), `\begin`)
		for i, l := range run[:len(run)-1] {
			switch {
			case isFormula || !p.isMarkdown(l.end-1) || !p.isProse(run[i+1]):
			case strings.HasSuffix(l.text, `\\`):
				p.Replace(l.end-1, l.end, "")
			case p.HardWrap && !strings.HasSuffix(l.text, "  ") && !strings.ContainsAny(l.content()[:1], "#|<~"):
				p.Replace(l.end, l.end, "  ")
			}
		}
	}
}

// abbreviations marks each word that a line such as *[HTML]: … explains.
func (p *pass) abbreviations() {
	meanings := map[string]string{}
	var words []string
	for _, m := range p.find("*[", `(?m)^ {0,3}\*\[([^\]\n]+)\]:(.*)\n?`) {
		meanings[m.group(1)] = strings.TrimSpace(m.group(2))
		words = append(words, regexp.QuoteMeta(m.group(1)))
		p.Replace(m.start, m.end, "")
	}
	if words == nil {
		return
	}
	slices.SortFunc(words, func(a, b string) int { return len(b) - len(a) })
	// Tags, addresses, pictures and references come first, so that no word is found inside one.
	const passedOver = `<[^>\n]*>|!\[[^\]]*\]|\]\([^)]*\)|\]\[[^\]]*\]|\[\^[^\]]*\]|(?m:^\[.*\]:.*)|` +
		`\{:[^}]*\}|\w+://\S+|` + "(?m:^ *(?:```|~~~).*)"
	for _, m := range p.find("", passedOver+"|("+strings.Join(words, "|")+")") {
		before, _ := utf8.DecodeLastRuneInString(p.Text[:m.start])
		after, _ := utf8.DecodeRuneInString(p.Text[m.end:])
		if word := m.group(1); word != "" && !isWordly(before) && !isWordly(after) {
			title := markup.Attribute{Name: "title", Value: html.UnescapeString(meanings[word])}
			p.Replace(m.start, m.end, markup.Tag("abbr", title)+word+"</abbr>")
			if after == '\'' && p.SmartQuotes {
				p.Replace(m.end, m.end+1, "’") // after a tag it could open a quotation
			}
		}
	}
}
