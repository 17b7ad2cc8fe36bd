package hugo

import (
	"cmp"
	"html"
	"net/url"
	"slices"
	"strconv"
	"strings"

	"madness/blog/internal/address"
	"madness/blog/internal/content/markdown"
	"madness/blog/internal/dom"
	"madness/blog/internal/move/markup"
	"madness/blog/internal/move/old"
)

func (t passage) ref(c call) {
	given := c.get("path", 0)
	name, anchor, hasAnchor := strings.Cut(given, "#")
	link := ""
	if name != "" {
		target := cmp.Or(t.r.language(c.named("lang")), t.page.lang).find(name, t.page.dir())
		if target == nil {
			t.warn(c, "no single page answers to "+strconv.Quote(name)+", so the link has that name",
				"correct the link")
			t.put(c, strings.ReplaceAll(given, " ", "%20"), false)
			return
		}
		if !target.isPublished() && t.page.isPublished() {
			t.warn(c, "this links to "+target.source+", which is not published", "publish that, or take out the link")
		}
		link = t.link(c, target)
	}
	if hasAnchor {
		link += "#" + strings.ReplaceAll(anchor, " ", "%20")
	}
	t.put(c, link, false)
}

// link keeps the host only where a reader sees it, so that links also work in a preview.
func (t passage) link(c call, target *page) string {
	at := target.address
	if output := strings.ToLower(c.named("outputFormat")); output != "" && output != "html" {
		at = target.folder() + target.lang.feed(output).name
	}
	before := strings.TrimRight(t.before(c), ` "'<`)
	isTarget := strings.HasSuffix(before, "](") || strings.HasSuffix(before, "]:") || strings.HasSuffix(before, "=")
	if c.name == "ref" && (t.dialect == inCode || !isTarget) {
		return t.r.base.Absolute(at)
	}
	return t.r.base.Link(at)
}

func (t passage) param(c call) {
	name := c.get("name", 0)
	keys := strings.Split(name, ".")
	value := t.page.get(keys...)
	if value.Key == "" {
		value = old.Get(t.page.lang.get("params"), keys...)
	}
	text := value.Text
	switch {
	case len(value.Items) > 0:
		text = "[" + strings.Join(old.Strings(value), " ") + "]"
	case value.Key == "":
		t.warn(c, "there is no parameter "+strconv.Quote(name)+", so nothing takes its place", "write out its value")
	}
	if t.dialect != inCode {
		text = strings.NewReplacer("&", "&amp;", "<", "&lt;").Replace(text)
	}
	if t.dialect == inMarkdown && !c.isMarkdown {
		text = strings.NewReplacer("*", "&#42;", "`", "&#96;", "[", "&#91;", " _", " &#95;").Replace(text)
	}
	t.put(c, text, false)
}

func (t passage) highlight(c call) {
	listing := markup.Listing{Language: c.get("lang", 0)}
	if c.hasInner {
		listing.Code = strings.TrimRight(t.inner(c, inCode), " \t")
	}
	isInline := false
	for option := range strings.SplitSeq(strings.ToLower(c.get("options", 1)), ",") {
		key, value, _ := strings.Cut(option, "=")
		value = strings.Trim(value, ` "'`)
		switch strings.TrimSpace(key) {
		case "linenos":
			listing.Numbered = value != "false"
		case "linenostart":
			listing.FirstNumber, _ = strconv.Atoi(value)
		case "hl_lines":
			listing.Marked = strings.Trim(value, "[]")
		case "hl_inline":
			isInline = value != "false"
		}
	}
	isInCell := strings.HasPrefix(trimSpace(t.before(c)), "|")
	switch {
	case t.dialect == inCode:
		t.put(c, strings.Trim(listing.Code, "\n"), false)
	case isInline || isInCell:
		t.put(c, "<code>"+literal(strings.TrimSpace(listing.Code))+"</code>", false)
	case t.dialect == inHTML:
		t.put(c, listing.HTML(), false)
	default:
		t.put(c, listing.Fence(), true)
	}
}

// literal writes text so that neither Markdown nor HTML sees markup in it.
func literal(text string) string {
	var written strings.Builder
	for _, c := range text {
		if strings.ContainsRune("\\`*_[]<>&|~\"'-$:\n", c) {
			written.WriteString("&#" + strconv.Itoa(int(c)) + ";")
		} else {
			written.WriteRune(c)
		}
	}
	return written.String()
}

func (t passage) figure(c call) string {
	caption, credit := t.r.inline(c.named("caption")), t.r.inline(c.named("attr"))
	figure := markup.Figure{
		Src: c.get("src", 0), Alt: c.named("alt"), Link: c.named("link"),
		Width: c.named("width"), Height: c.named("height"), Class: c.named("class"),
	}
	if root, err := dom.Parse(caption); err == nil {
		figure.Alt = cmp.Or(figure.Alt, dom.Text(root))
	}
	if link := c.named("attrlink"); link != "" && credit != "" && !address.RunsCode(link) {
		credit = markup.Tag("a", markup.Attribute{Name: "href", Value: link}) + credit + "</a>"
	}
	if title := c.named("title"); title != "" {
		figure.Caption = "<h4>" + html.EscapeString(title) + "</h4> "
	}
	figure.Caption = strings.TrimSpace(figure.Caption + caption + " " + credit)
	t.reportUnused(c, "src alt link width height class caption attr attrlink title loading")
	return figure.HTML()
}

// inline renders a line of Markdown.
func (r *reader) inline(text string) string {
	if text == "" {
		return ""
	}
	rendered, err := r.converter.HTML(text, markdown.Options{})
	if err != nil {
		return html.EscapeString(text)
	}
	if strings.Count(rendered, "<p>") == 1 {
		rendered = strings.NewReplacer("<p>", "", "</p>", "").Replace(rendered)
	}
	return strings.TrimSpace(rendered)
}

func (t passage) youTube(c call) string {
	id := c.get("id", 0)
	query := url.Values{}
	for _, key := range []string{"start", "end"} {
		if c.named(key) != "" {
			query.Set(key, c.named(key))
		}
	}
	if len(query) > 0 {
		id += "?" + query.Encode()
	}
	t.reportUnused(c, "id start end title loading")
	return markup.YouTube(id, c.named("title"))
}

func (t passage) reportUnused(c call, used string) {
	for _, argument := range c.arguments {
		if argument.Name != "" && !slices.Contains(strings.Fields(used), argument.Name) {
			t.warn(c, "the "+c.name+"'s argument "+argument.Name+" is left out", "add it to the markup, if it matters")
		}
	}
}
