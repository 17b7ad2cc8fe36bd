package jekyll

import (
	"cmp"
	"slices"
	"strconv"
	"strings"

	"madness/blog/internal/address"
	"madness/blog/internal/data"
	"madness/blog/internal/fault"
	"madness/blog/internal/move/jekyll/kramdown"
	"madness/blog/internal/move/jekyll/liquid"
	"madness/blog/internal/move/markup"
	"madness/blog/internal/move/old"
)

// A block is the result of a tag that needs lines of its own. It waits behind a token
// until the rest is converted, since its form depends on what is around it.
type block struct{ markdown, html string }

// token is made of a character that Unicode keeps out of all texts.
func token(index int) string { return "\ufdd0" + strconv.Itoa(index) + "\ufdd0" }

func (h *host) setAside(b block) string {
	h.blocks = append(h.blocks, b)
	return token(len(h.blocks) - 1)
}

// convert takes the steps that Jekyll takes: first Liquid, wherever it stands, and then Markdown.
func (s *site) convert(d *document) {
	defer fault.Recover(d.Source, func(f fault.Fault) { s.log.Add(f) })
	h := &host{site: s, doc: d, self: "page"}
	text := s.divide(d)
	if old.Flag(d.value("render_with_liquid"), true) {
		text = liquid.Render(text, d.line, h)
	}
	text = s.placeImages(d, text)
	if !d.IsHTML {
		text = h.commonMark(text)
	}
	d.Text = h.putBack(text)
	s.log.Add(h.faults...)
}

// commonMark rewrites the site's Markdown as that of madness.
func (h *host) commonMark(text string) string {
	if !h.isKramdown() {
		return text
	}
	d := h.doc
	result := kramdown.Convert(text, &h.markdown, kramdown.Options{
		Classic:     strings.EqualFold(h.setting("kramdown", "input").Text, "kramdown"),
		HardWrap:    old.Flag(h.setting("kramdown", "hard_wrap"), false),
		ParseHTML:   old.Flag(h.setting("kramdown", "parse_block_html"), false),
		SmartQuotes: h.blog.Settings.SmartQuotes,
		Levels:      strings.Join(old.Strings(h.setting("kramdown", "toc_levels")), ","),
	})
	for _, written := range result.Unread {
		h.report(d.lineOf(written), "madness does not read kramdown's "+brief(written), "write it in HTML")
	}
	for _, unlike := range result.Unlike {
		h.note(d.Source, d.lineOf(unlike.Written),
			"kramdown and madness differ on "+unlike.On+": "+brief(unlike.Written),
			"see that it looks as you meant it")
	}
	if result.HasMath {
		d.Header = slices.DeleteFunc(d.Header, func(v data.Value) bool { return v.Key == "math" })
		d.Header = append(d.Header, old.Scalar("math", "true"))
	}
	return result.Text
}

// lineOf is the line where some words first stand, or else the first of the body.
func (d *document) lineOf(written string) int {
	return d.line + strings.Count(d.body[:max(strings.Index(d.body, written), 0)], "\n")
}

func (h *host) putBack(text string) string {
	if h.blocks == nil {
		return text
	}
	editor := markup.Edit(text, fault.Place{})
	raw := markup.Code(kramdown.RawHTML(text, h.markdown.Code(text)))
	for at := 0; ; {
		parts := strings.SplitN(text[at:], "\ufdd0", 3)
		if len(parts) < 3 {
			return editor.String()
		}
		start := at + len(parts[0])
		at = len(text) - len(parts[2])
		index, err := strconv.Atoi(parts[1])
		if err != nil || index < 0 || index >= len(h.blocks) {
			continue
		}
		// A block may hold others, which were set aside before it.
		inner := host{site: h.site, doc: h.doc, blocks: h.blocks[:index]}
		if b := h.blocks[index]; h.doc.IsHTML || raw.Has(start) {
			editor.Replace(start, at, inner.putBackIn(b.html))
		} else {
			editor.ReplaceBlock(start, at, inner.putBackIn(b.markdown))
		}
	}
}

func (h *host) putBackIn(text string) string {
	if !strings.Contains(text, "\ufdd0") {
		return text
	}
	return h.putBack(text)
}

// divide puts madness's divider in the place of the blog's own.
func (s *site) divide(d *document) string {
	separator := strings.TrimSpace(cmp.Or(d.value("excerpt_separator").Text, s.setting("excerpt_separator").Text))
	before, after, found := strings.Cut(d.body, separator)
	switch {
	case d.IsPage || separator == "" || !found || strings.ReplaceAll(separator, " ", "") == "<!--more-->":
		return d.body
	case strings.HasPrefix(separator, "<!--") && strings.HasSuffix(separator, "-->"):
		return before + "<!-- more -->" + after
	case before == "" || strings.HasSuffix(before, "\n\n"):
		return before + "<!-- more -->\n\n" + separator + after
	}
	s.note(d.Source, d.line, "the summary no longer ends at "+separator, "put <!-- more --> where it should end")
	return d.body
}

// placeImages follows the theme Chirpy, which puts a host and a folder before each picture's path.
func (s *site) placeImages(d *document, text string) string {
	cdn := cmp.Or(s.setting("img_cdn").Text, s.setting("cdn").Text)
	folder := cmp.Or(d.value("media_subpath").Text, d.value("img_path").Text)
	if cdn+folder == "" || !s.hasTheme("chirpy") && s.setting("img_cdn").Text+folder == "" {
		return text
	}
	placed := func(source string) string {
		if source == "" || address.IsExternal(source) || strings.Contains(source, ":") {
			return source
		}
		return strings.TrimRight(cdn, "/") + strings.TrimRight("/"+strings.Trim(folder, "/"), "/") + "/" +
			strings.TrimLeft(source, "/")
	}
	for i, v := range d.Header {
		if v.Key == "image" {
			d.Header[i].Text = placed(v.Text)
		}
	}
	editor := markup.Edit(text, fault.Place{})
	for _, span := range kramdown.ImageSources(text, s.markdown.Code(text)) {
		editor.Replace(span.Start, span.End, placed(text[span.Start:span.End]))
	}
	return editor.String()
}
