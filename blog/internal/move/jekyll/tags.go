package jekyll

import (
	"cmp"
	"path"
	"slices"
	"strings"
	"unicode"

	"madness/blog/internal/move/jekyll/liquid"
	"madness/blog/internal/move/markup"
	"madness/blog/internal/move/old"
)

// Tag converts the tags of Jekyll and of its plugins.
func (h *host) Tag(tag liquid.Tag) (string, bool) {
	first, rest := liquid.CutWord(tag.Args)
	switch tag.Name {
	case "highlight":
		return h.highlight(tag.Body, first, rest), tag.IsBlock
	case "post_url":
		return h.link(h.posts, tag.Args)
	case "link":
		return h.link(h.addresses, tag.Args)
	case "include", "include_cached", "include_relative":
		return h.include(tag, first, h.attributes(tag, rest))
	case "gist":
		return markup.Gist(first, rest), true
	case "cloudinary":
		return h.picture(tag), true
	case "youtube", "vimeo":
		return player(tag.Name, strings.Trim(first, `"'`)), true
	}
	own := strings.Fields("if unless case else elsif when raw comment capture cycle increment decrement break continue")
	if slices.Contains(own, tag.Name) || strings.HasPrefix(tag.Name, "end") || !unicode.IsLetter(rune(tag.Name[0])) {
		return "", false
	}
	h.report(tag.Line, "the plugin's tag "+tag.Name+" is now a component, with a plain drawing", "draw it in the theme")
	text := markup.Component{Name: tag.Name, Attributes: h.attributes(tag, tag.Args)}.Around(tag.Body)
	if strings.Contains(text, "\n") {
		text = h.setAside(block{markdown: text, html: text})
	}
	return text, true
}

func (h *host) highlight(code, language, options string) string {
	if code == "" {
		return ""
	}
	code = strings.TrimRight(strings.TrimLeft(code, "\n"), " \t")
	_, marked, _ := strings.Cut(options, `lines="`)
	marked, _, _ = strings.Cut(marked, `"`)
	listing := markup.Listing{
		Code: strings.TrimRight(code, "\n"), Language: strings.ToLower(language),
		Numbered: strings.Contains(options, "linenos"), Marked: marked,
	}
	html := listing.HTML()
	if !h.doc.IsHTML {
		html = strings.ReplaceAll(html, "\n", "&#10;") // a blank line would end the HTML around it
	}
	return h.setAside(block{markdown: listing.Fence(), html: html})
}

// link leaves out the base path, which madness gives every link once, whether or not the text does too.
func (h *host) link(addresses map[string]string, name string) (string, bool) {
	name = strings.TrimPrefix(strings.Trim(name, `"'`), "/")
	url := cmp.Or(addresses[name], addresses[h.collectionsDir()+name])
	if url == "" {
		return "", false
	}
	if file := fileAt(url, ".html"); path.Ext(url) == "" {
		url = file
	}
	return strings.NewReplacer("(", "%28", ")", "%29").Replace(escaped(url)), true
}

// picture follows jekyll-cloudinary: perhaps a preset, then the picture's address, then attributes.
func (h *host) picture(tag liquid.Tag) string {
	named := map[string]string{}
	for _, a := range h.attributes(tag, liquid.Render(tag.Args, tag.Line, h)) {
		named[a.Name] = a.Value
	}
	h.note(h.doc.Source, tag.Line, "this picture is now served as it is, and not through Cloudinary", "check its size")
	figure := markup.Figure{
		Src: named[""], Alt: named["alt"], Title: named["title"], Class: named["class"],
		Width: named["width"], Height: named["height"], Caption: named["caption"],
	}
	if figure.Caption != "" {
		figure.Caption = strings.TrimSpace(h.markdownify(figure.Caption))
	}
	return h.setAside(block{markdown: figure.HTML(), html: figure.HTML()})
}

func player(service, video string) string {
	if _, id, isURL := strings.Cut(video, "v="); isURL {
		video = strings.Replace(id, "&", "?", 1)
	}
	if service == "vimeo" {
		return markup.Vimeo(path.Base(video), "")
	}
	return markup.YouTube(path.Base(video), "")
}

// mostIncluded bounds files that include one another.
const mostIncluded = 100

// include makes a component of a piece of the design, and copies in a piece of text or of code.
func (h *host) include(tag liquid.Tag, name string, attributes []markup.Attribute) (string, bool) {
	file := h.includedFile(tag, name)
	isText := attributes == nil && (tag.Name == "include_relative" || !isHTML(name) && path.Ext(name) != "")
	if isText && old.Exists(h.files, file) {
		h.included++
		if h.included > mostIncluded {
			return "", false
		}
		first := len(h.faults)
		text := liquid.Render(h.optionalText(file), 1, h)
		for i := first; i < len(h.faults); i++ {
			h.faults[i].Line = tag.Line
		}
		return text, true
	}
	base := strings.ToLower(withoutExt(path.Base(name)))
	for _, service := range []string{"youtube", "vimeo"} {
		if strings.HasPrefix(base, service) && len(attributes) == 1 {
			return player(service, attributes[0].Value), true
		}
	}
	if name == "" || strings.Contains(name, "{") {
		return "", false
	}
	h.note(h.doc.Source, tag.Line, "the include "+name+" is now a component, with a plain drawing",
		"draw it in the theme")
	return markup.Component{Name: withoutExt(name), Attributes: attributes}.Around(""), true
}

func (h *host) includedFile(tag liquid.Tag, name string) string {
	if tag.Name == "include_relative" {
		return path.Join(path.Dir(h.doc.Source), name)
	}
	return path.Join(cmp.Or(h.setting("includes_dir").Text, "_includes"), name)
}

// attributes reads name="text", name=variable and bare words.
func (h *host) attributes(tag liquid.Tag, text string) []markup.Attribute {
	var all []markup.Attribute
	for text = strings.TrimSpace(text); text != ""; text = strings.TrimSpace(text) {
		var a markup.Attribute
		name, rest, isNamed := strings.Cut(text, "=")
		name = strings.TrimSpace(name)
		if isNamed && !strings.ContainsAny(name, " \t\n\"'/?") {
			a.Name, text = name, strings.TrimSpace(rest)
		}
		var isQuoted bool
		a.Value, text, isQuoted = cutValue(text)
		if !isQuoted && a.Name != "" && strings.HasPrefix(tag.Name, "include") {
			value, fixed := tag.Value(a.Value)
			if !fixed || value.Items != nil {
				h.Kept(tag.Line, a.Name+"="+a.Value)
			} else {
				a.Value = value.Text
			}
		}
		all = append(all, a)
	}
	return all
}

func cutValue(text string) (value, rest string, isQuoted bool) {
	if text != "" && (text[0] == '"' || text[0] == '\'') {
		quote := text[:1]
		for i := 1; i < len(text); i++ {
			switch text[i] {
			case '\\':
				i++
			case text[0]:
				return strings.ReplaceAll(text[1:i], `\`+quote, quote), text[i+1:], true
			}
		}
	}
	value, rest = liquid.CutWord(text)
	return value, rest, false
}
