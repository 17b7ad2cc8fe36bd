package header

import (
	"cmp"
	"strings"

	"golang.org/x/net/html"

	"madness/blog/internal/dom"
)

// document takes the title and the meta elements of the head as the header.
// Its styles and scripts go before the text, on the lines that they had.
func (t *tags) document() (Parts, error) {
	var kept strings.Builder
	keptLines := 0
	fields, bodyStart := t.head(func(markup string, line int) {
		kept.WriteString(strings.Repeat("\n", line-1-keptLines) + markup)
		keptLines = line - 1 + strings.Count(markup, "\n")
	})
	parts, err := t.from(bodyStart, fields, false)
	if err == nil && kept.Len() > 0 {
		parts.Body = kept.String() + strings.Repeat("\n", parts.BodyLine-1-keptLines) + parts.Body
		parts.BodyLine = 1
	}
	return parts, err
}

// head reads up to the body, and passes on each style and script.
func (t *tags) head(keep func(markup string, line int)) (fields Header, bodyStart int) {
	add := func(key, value string) {
		value = strings.Join(strings.Fields(value), " ")
		if key != "" && value != "" {
			fields = append(fields, Field{Key: key, Line: t.line, Values: []string{value}})
		}
	}
	for t.next() {
		switch element := (&html.Node{Attr: t.token.Attr}); {
		case t.opens("body"):
			return fields, t.end
		case t.opens("title") && t.next():
			if t.token.Type == html.TextToken {
				add("title", t.token.Data)
			}
		case t.opens("meta"):
			add(metaKey(strings.ToLower(cmp.Or(dom.Attr(element, "name"), dom.Attr(element, "property")))),
				dom.Attr(element, "content"))
		case t.opens("style"), t.opens("script"), t.opens("noscript"):
			start, line := t.start, t.line
			t.skipElement()
			keep(t.text[start:t.end], line)
		case t.opens("link") && strings.Contains(strings.ToLower(dom.Attr(element, "rel")), "stylesheet"):
			keep(t.text[t.start:t.end], t.line)
		case t.opens("html"), t.opens("head"), t.opens("link"), t.opens("base"):
		case t.isStart(), t.token.Type == html.TextToken && Visible(t.token.Data) != "":
			return fields, t.start
		}
	}
	return fields, t.start
}

func metaKey(name string) string {
	switch name {
	case "keywords":
		return "tags"
	case "article:published_time":
		return "date"
	case "article:modified_time":
		return "updated"
	}
	return name
}
