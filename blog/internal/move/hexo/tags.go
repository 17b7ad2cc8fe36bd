package hexo

import (
	"html"
	"slices"
	"strconv"
	"strings"

	"madness/blog/internal/move/markup"
)

// maxBodies bounds the work that tags within tags can make.
const maxBodies = 100

func (p *passage) convertTag(t tag) {
	switch t.opener {
	case "{#":
		p.Replace(t.Start, t.End, "")
		p.log.Add(p.At(t.Start).Note("this comment is left out, as Hexo did not publish it", ""))
		return
	case "{{":
		p.convertValue(t)
		return
	}
	switch t.name {
	case "raw", "verbatim":
		p.convertRaw(t)
	case "code", "codeblock":
		p.listing(t, codeListing(t.args, dedent(rawMark().ReplaceAllString(t.body, ""))))
	case "include_code", "include-code":
		p.includeCode(t)
	case "quote", "blockquote":
		p.block(t, "<blockquote>\n\n"+strings.Trim(p.inner(t), "\n")+"\n\n"+quoteFooter(t.args)+"</blockquote>")
	case "pullquote":
		class := markup.Attribute{Name: "class", Value: strings.TrimSpace("pullquote " + strings.Join(t.args, " "))}
		p.block(t, markup.Tag("blockquote", class)+"\n\n"+strings.Trim(p.inner(t), "\n")+"\n\n</blockquote>")
	case "iframe":
		p.element(t, iframe(t, t.arg(0), 1))
	case "jsfiddle":
		p.element(t, jsFiddle(t))
	case "youtube":
		p.block(t, youTube(t))
	case "vimeo":
		p.block(t, markup.Vimeo(t.arg(0), ""))
	case "gist":
		p.block(t, markup.Gist(t.arg(0), t.arg(1)))
	case "img", "image":
		p.element(t, p.image(t.args))
	case "a", "link", "anchor":
		p.Replace(t.Start, t.End, link(t.args))
	case "url_for", "full_url_for":
		p.Replace(t.Start, t.End, p.linkFor(t))
	case "asset_img", "asset_image", "asset_link", "asset_path":
		p.convertAsset(t)
	case "post_link", "post_path":
		p.convertPostLink(t)
	case "math", "katex", "mathjax":
		if t.bodyStart > 0 {
			p.convertFormula(t)
		} else {
			p.convertOther(t)
		}
	default:
		p.convertOther(t)
	}
}

func (t tag) arg(i int) string {
	if i < len(t.args) {
		return t.args[i]
	}
	return ""
}

func (p *passage) leave(t tag, problem string) {
	p.log.Add(p.At(t.Start).Warning(problem+", so the tag stays as text", "write what it should show"))
}

func (p *passage) block(t tag, text string) { p.ReplaceBlock(t.Start, t.End, text) }

// element writes a tag of HTML. Alone on its line it would keep the lines below from being Markdown.
func (p *passage) element(t tag, text string) {
	before := p.Text[strings.LastIndexByte(p.Text[:t.Start], '\n')+1 : t.Start]
	after, _, _ := strings.Cut(p.Text[t.End:], "\n")
	if strings.Trim(before+after, " \t>") == "" {
		p.block(t, text)
	} else {
		p.Replace(t.Start, t.End, text)
	}
}

// convertValue knows a quoted text, and a key of the header.
func (p *passage) convertValue(t tag) {
	value := p.entry.get(t.inside).Text
	if t.inside != "" && quoted().FindString(t.inside) == t.inside {
		value = t.inside[1 : len(t.inside)-1]
	}
	if value == "" {
		p.leave(t, "this value cannot be worked out")
		return
	}
	p.Replace(t.Start, t.End, literal(value))
}

// convertOther makes a component of a theme's or a plugin's tag.
func (p *passage) convertOther(t tag) {
	logic := strings.Fields("if elif elseif else for set macro call filter include import from extends block")
	switch {
	case t.name == "" || slices.Contains(logic, t.name) || strings.HasPrefix(t.name, "end"):
		p.leave(t, "a template's logic is not run")
		return
	case strings.Count(t.body, "end"+t.name) > maxBodies:
		p.leave(t, "this holds too many of its kind")
		return
	}
	p.log.Add(p.At(t.Start).Note("the tag "+t.name+" is now a component, without what its code added",
		"draw that in the theme"))
	component := markup.Component{Name: t.name}
	for _, arg := range t.args {
		component.Attributes = append(component.Attributes, attributeOf(arg))
	}
	if body := p.inner(t); strings.Contains(body, "\n") {
		p.block(t, component.Around(body))
	} else {
		p.element(t, component.Around(strings.TrimSpace(body)))
	}
}

var namedArgument = lazy(`^([a-z][\w-]*)[:=]([^/].*)$`)

func attributeOf(arg string) markup.Attribute {
	if found := namedArgument().FindStringSubmatch(arg); found != nil {
		return markup.Attribute{Name: found[1], Value: found[2]}
	}
	return markup.Attribute{Value: arg}
}

var (
	rawMark    = lazy(`\{%-? *(?:end)?raw *-?%\}`)
	tagOrWords = lazy(`</?[a-zA-Z][^<>]*>|[^<]+`)
	blankLines = lazy(`\n(?:[ \t]*\n)+`)
	preElement = lazy(`(?is)<pre\b.*?</pre>`)
)

// convertRaw keeps Markdown away from the body, as Hexo did.
func (p *passage) convertRaw(t tag) {
	switch {
	case t.bodyStart == 0:
		if !p.code.Has(t.Start) {
			p.leave(t, "this has no end tag")
		}
	case p.entry.IsHTML || p.code.Has(t.Start) || len(findFences(t.body)) > 0:
		p.Replace(t.Start, t.End, t.body)
	case strings.Contains(t.body, "\n"):
		body := preElement().ReplaceAllStringFunc(t.body, func(pre string) string {
			return strings.ReplaceAll(pre, "\n", "&#10;")
		})
		p.block(t, blankLines().ReplaceAllString("<div>\n"+body+"\n</div>", "\n"))
	default:
		p.element(t, tagOrWords().ReplaceAllStringFunc(t.body, func(part string) string {
			if part[0] == '<' {
				return part
			}
			return literal(html.UnescapeString(part))
		}))
	}
}

// literal writes words so that they are shown as they are, in Markdown and in HTML alike.
func literal(words string) string {
	var text strings.Builder
	for _, c := range words {
		switch {
		case c == '&' || c == '<' || c == '>':
			text.WriteString(html.EscapeString(string(c)))
		case strings.ContainsRune("\\`*_[]{}|~", c):
			text.WriteString("&#" + strconv.Itoa(int(c)) + ";")
		default:
			text.WriteRune(c)
		}
	}
	return text.String()
}
