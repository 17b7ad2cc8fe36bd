package header

import (
	"cmp"
	"strings"

	"golang.org/x/net/html"

	"madness/blog/internal/data"
	"madness/blog/internal/dom"
	"madness/blog/internal/fault"
)

// tagged reads a header that is HTML: the original's article element, or the
// head of a whole document.
func tagged(text string) (Parts, error) {
	t := &tags{Tokenizer: html.NewTokenizer(strings.NewReader(text)), text: text, line: 1}
	for t.next() {
		switch {
		case t.token.Type == html.DoctypeToken || t.opens("html") || t.opens("head"):
			return t.document()
		case t.opens("article"):
			return t.article()
		case t.token.Type != html.CommentToken && Visible(t.token.Data) != "" || t.isStart():
			return Parts{Body: text, BodyLine: 1}, nil
		}
	}
	return Parts{Body: text, BodyLine: 1}, nil
}

// tags reads tokens, and knows where each starts.
type tags struct {
	*html.Tokenizer
	text       string
	token      html.Token
	start, end int
	line       int
}

func (t *tags) next() bool {
	t.line += strings.Count(t.text[t.start:t.end], "\n")
	kind := t.Next()
	t.start, t.end = t.end, t.end+len(t.Raw())
	t.token = t.Token()
	return kind != html.ErrorToken
}

func (t *tags) isStart() bool {
	return t.token.Type == html.StartTagToken || t.token.Type == html.SelfClosingTagToken
}

func (t *tags) opens(tag string) bool { return t.isStart() && t.token.Data == tag }

func (t *tags) closes(tag string) bool {
	return t.token.Type == html.EndTagToken && t.token.Data == tag
}

// skipElement goes on to the end tag of the element that is opened here.
func (t *tags) skipElement() {
	if t.token.Type == html.SelfClosingTagToken {
		t.NextIsNotRawText()
		return
	}
	tag := t.token.Data
	for t.next() {
		if t.closes(tag) {
			return
		}
	}
}

// from finishes the parts, with the body starting at an offset in the current token.
func (t *tags) from(offset int, fields Header, sectioned bool) (Parts, error) {
	if offset > data.MaxSize {
		return Parts{}, data.TooLarge(1)
	}
	return Parts{Header: fields, Body: t.text[offset:], BodyLine: t.line + strings.Count(t.text[t.start:offset], "\n"),
		Sectioned: sectioned}, nil
}

func (t *tags) article() (Parts, error) {
	opened := t.line
	var fields Header
	for _, a := range t.token.Attr {
		fields = append(fields, Field{Key: a.Key, Line: t.line, Values: []string{cmp.Or(a.Val, "true")}})
	}
	attributes, titled := len(fields), false
	var open *Field
	for t.next() && t.start <= data.MaxSize {
		switch {
		case t.closes("article") && titled:
			return t.from(t.end, fields, true)
		case (t.opens("summary") || t.opens("section")) && titled:
			return t.from(t.start, fields, true)
		case t.isStart() && !titled && open == nil && dom.IsBlock(dom.Element(t.token.Data)), t.closes("article"):
			return Parts{Body: t.text, BodyLine: 1}, nil // an ordinary article, with no header
		case t.isStart() && open == nil:
			fields = append(fields, Field{Key: t.token.Data, Line: t.line})
			titled = titled || t.token.Data == "title" || t.token.Data == "date"
			if t.token.Data == "comments" {
				fields[len(fields)-1].Values = []string{"true"}
			}
			if t.token.Type == html.StartTagToken {
				open = &fields[len(fields)-1]
			}
		case open == nil:
		case t.isStart():
			open.IsList = true
		case t.closes(open.Key):
			open = nil
		case t.token.Type == html.TextToken && strings.TrimSpace(t.token.Data) != "":
			if !open.IsList {
				open.Values = nil
			}
			open.Values = append(open.Values, strings.Join(strings.Fields(t.token.Data), " "))
		}
	}
	switch {
	case len(fields) == attributes:
		return Parts{Body: t.text, BodyLine: 1}, nil
	case t.start > data.MaxSize:
		return Parts{}, data.TooLarge(opened)
	}
	problem := "the header that starts here is never closed"
	return Parts{}, fault.Place{Line: opened}.Error(problem, "close each element in it, then end it with </article>")
}
