package hugo

import (
	"path"
	"slices"
	"strings"

	"madness/blog/internal/fault"
	"madness/blog/internal/move/markup"
	"madness/blog/internal/move/old"
)

// draw writes a shortcode that shows something, as HTML or as a component.
func (t passage) draw(c call) {
	isAlone := t.opensLine(c) && t.endsLine(c)
	switch {
	case c.name == "comment" && c.hasInner:
		t.put(c, "", false)
		t.r.log.Add(t.At(c.Start).Note("this comment is left out, as it was from the old site", ""))
	case c.hasInner:
		t.wrap(c)
	case c.name == "figure":
		t.put(c, t.figure(c), t.opensLine(c))
	case c.name == "youtube":
		t.put(c, t.youTube(c), isAlone)
	case c.name == "vimeo":
		t.put(c, markup.Vimeo(c.get("id", 0), c.get("title", 2)), isAlone)
	case c.name == "gist":
		t.put(c, markup.Gist(path.Join(c.get("user", 0), c.get("id", 1)), c.get("file", 2)), isAlone)
	case slices.Contains([]string{"tweet", "twitter", "x", "instagram"}, strings.TrimSuffix(c.name, "_simple")):
		t.warn(c, "Hugo fetched the "+c.name+" that stood here, and its component holds only the arguments",
			"quote it, or link to it")
		t.put(c, c.component().Around(""), isAlone)
	default:
		t.r.log.Add(t.At(c.Start).Note(
			"a template drew the shortcode "+c.name+", and its component shows only the arguments",
			"design the component in the theme"))
		t.put(c, c.component().Around(""), isAlone)
	}
}

func (c call) component() markup.Component {
	return markup.Component{Name: c.name, Attributes: c.arguments}
}

// wrap writes a component that has a body.
func (t passage) wrap(c call) {
	component := c.component()
	typed := t.Text[c.inner.Start:c.inner.End]
	switch {
	case t.dialect == inHTML:
		t.put(c, component.Open()+t.inner(c, inHTML)+component.Close(), false)
	case t.holdsHTML(c) && strings.Contains(typed, "\n"):
		t.put(c, component.Open()+"\n"+unbroken(t.inner(c, inHTML))+"\n"+component.Close(), true)
	case !t.opensLine(c) && !strings.HasPrefix(strings.TrimLeft(typed, " "), "\n") && !strings.Contains(typed, "\n\n"):
		t.put(c, component.Open()+strings.ReplaceAll(t.inner(c, inMarkdown), "\n", " ")+component.Close(), false)
	default:
		written := component.Around(t.inner(c, inMarkdown))
		t.put(c, written, strings.Contains(written, "\n") || t.opensLine(c) && t.endsLine(c))
	}
}

// holdsHTML reports whether a shortcode's body was kept from Markdown. Its template
// tells. If the blog came without that, a body that is all within tags was.
func (t passage) holdsHTML(c call) bool {
	if c.isMarkdown {
		return false
	}
	if template := t.r.template(c.name); template != "" {
		return !rendersMarkdown(template) && !strings.Contains(template, "partial") &&
			!slices.ContainsFunc(calls(t.Text[c.inner.Start:c.inner.End]), func(c call) bool { return c.hasInner })
	}
	typed := strings.TrimSpace(t.Text[c.inner.Start:c.inner.End])
	return strings.HasPrefix(typed, "<") && strings.HasSuffix(typed, ">")
}

func rendersMarkdown(template string) bool {
	return strings.Contains(template, "markdownify") || strings.Contains(template, "RenderString")
}

// template is the text of a shortcode's, from the blog or its themes, or "".
func (r *reader) template(name string) string {
	if known, isKnown := r.templates.Load(name); isKnown {
		return known.(string)
	}
	text := ""
	for _, dir := range append([]string{"."}, r.themes...) {
		for _, folder := range []string{"shortcodes", "_shortcodes"} {
			if text == "" {
				text, _ = old.Text(r.site, path.Join(dir, "layouts", folder, name+".html"), &fault.Log{})
			}
		}
	}
	r.templates.Store(name, text)
	return text
}

// unbroken has no blank line, after which Markdown would take over. Where space shows, an entity keeps the line.
func unbroken(text string) string {
	var kept strings.Builder
	for line := range strings.Lines(strings.TrimSpace(text)) {
		if strings.TrimSpace(line) != "" {
			kept.WriteString(line)
		} else if sofar := kept.String(); strings.LastIndex(sofar, "<pre") > strings.LastIndex(sofar, "</pre") {
			kept.WriteString("&#10;")
		}
	}
	return kept.String()
}
