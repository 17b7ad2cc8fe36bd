package outline

import (
	"slices"
	"time"

	"golang.org/x/net/html"

	"madness/blog/internal/dom"
	"madness/blog/internal/mock/example"
	"madness/blog/internal/mock/hook"
)

// This file keeps a date off the author who is named in its element.

// authorIn finds the author's name among some texts.
func (r *reader) authorIn(texts []*html.Node) (drawn spreadText, name example.Part, holder *html.Node) {
	drawn = r.spread(texts)
	line := example.NewByline(drawn.text, drawn.starts, r.Language)
	name, found := line.Author()
	for i, n := range texts {
		if found && drawn.starts[i] <= name.Start {
			holder = n
		}
	}
	return drawn, name, holder
}

// bindAuthorWords makes the "by" in a date's element go with an author who has a hook there.
func (s *scope) bindAuthorWords(n *html.Node) {
	author := dom.First(dom.Below(n), hook.Has(hook.Field+"author", hook.Field+"authors"))
	if author == nil {
		return
	}
	own := inside(n, isText)
	drawn, name, holder := s.authorIn(dom.All(dom.Below(n), func(text *html.Node) bool {
		return slices.Contains(own, text) || isText(text) && dom.Contains(author, text)
	}))
	if holder != nil && dom.Contains(author, holder) {
		words := slices.Concat(drawn.pieces(name.End, name.To), drawn.pieces(name.From, name.Start))
		s.keepWith("author", slices.DeleteFunc(words, func(text *html.Node) bool { return dom.Contains(author, text) }))
	}
}

// withoutAuthor leaves out a link after "by", so that a May or an April there is no month.
func (r *reader) withoutAuthor(texts []*html.Node) []*html.Node {
	if len(texts) < 2 {
		return texts
	}
	_, _, holder := r.authorIn(texts)
	if holder == nil {
		return texts
	}
	link := dom.First(holder.Ancestors(), dom.Tagged("a"))
	if link == nil || dom.Contains(link, texts[0]) {
		return texts
	}
	if fields, _ := example.Date(dom.Text(link), r.Language, time.Time{}); len(fields) > 1 {
		return texts // it follows an author who has a hook
	}
	return slices.DeleteFunc(texts, func(text *html.Node) bool { return dom.Contains(link, text) })
}

// placeBesideAuthor is TextPlace for a sample that is no date, such as "by Jo, yesterday".
func (r *reader) placeBesideAuthor(n *html.Node) *html.Node {
	texts := dom.All(dom.Below(n), func(text *html.Node) bool { return isText(text) && !dom.IsUnseen(text.Parent) })
	drawn := r.spread(texts)
	line := example.NewByline(drawn.text, drawn.starts, r.Language)
	if _, hasAuthor := line.Author(); !hasAuthor {
		return TextPlace(n)
	}
	own := inside(n, isText)
	if rest, found := line.Rest(); found {
		for i, text := range texts {
			from, to := rest.Start-drawn.starts[i], rest.End-drawn.starts[i]
			if from >= 0 && to <= len(text.Data) && slices.Contains(own, text) {
				return isolate(text, from, to)
			}
		}
	}
	return dom.Append(n, dom.TextNode(" "), dom.TextNode("")).LastChild
}
