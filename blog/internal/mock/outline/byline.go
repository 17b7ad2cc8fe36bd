package outline

import (
	"cmp"
	"fmt"
	"slices"

	"golang.org/x/net/html"

	"madness/blog/internal/dom"
	"madness/blog/internal/mock/example"
	"madness/blog/internal/mock/hook"
)

// This file reads an element whose one text holds several values, as in
// "Posted on 1 May 2013 by Jo Sample".

func fieldsOn(n *html.Node) []use {
	if hook.HasBackground(n) || TextAttribute(n) != "" || dom.Is(n, "video", "audio", "source", "iframe") {
		return nil
	}
	return slices.DeleteFunc(usesOn(n), func(u use) bool { return u.Name != hook.Field })
}

func hasDateHook(n *html.Node) bool {
	return slices.ContainsFunc(usesOn(n), func(u use) bool { return u.Shape == hook.Date })
}

func (r *reader) isByline(n *html.Node) bool {
	fields := fieldsOn(n)
	if len(fields) != 1 {
		return len(fields) > 1
	}
	if fields[0].key == "author" && n.Data != groupTag && LinkIn(n) == nil {
		if _, _, name := r.authorIn(inside(n, isText)); name != nil {
			return true // the "by" stays
		}
	}
	return hasDateHook(n)
}

// portion is the part of a byline that is one field's.
type portion struct {
	use
	example.Part
}

// byline gives each field on n its own part of the text. The date is what is left.
func (s *scope) byline(n *html.Node) {
	if !s.isByline(n) {
		s.bindAuthorWords(n)
		return
	}
	drawn := s.spread(inside(n, isText))
	portions, unplaced := divide(example.NewByline(drawn.text, drawn.starts, s.Language), fieldsOn(n), hasDateHook(n))
	slices.SortFunc(portions, func(a, b portion) int { return cmp.Compare(b.Start, a.Start) })
	for _, own := range portions {
		s.keepWith(own.key, drawn.pieces(own.End, own.To))
		holder := enclose(drawn.pieces(own.Start, own.End), n, own.key)
		s.keepWith(own.key, drawn.pieces(own.From, own.Start))
		if holder == nil {
			unplaced = append(unplaced, own.use)
			continue
		}
		for _, name := range append(hook.Matching(n, hook.Link+own.key), own.written) {
			hook.Give(holder, name)
		}
		own.node = holder
		s.readOne(own.use)
	}
	s.using([]*html.Node{n}, hook.Field)
	for _, u := range unplaced {
		s.warn(n, fmt.Sprintf("cannot tell which words of %q are for %s, so it fills nothing", dom.Text(n), u.written),
			"put those words in an element of their own, and the hook on that")
	}
}

// divide finds the parts, the surest first, so that the others have less to choose from.
func divide(line *example.Byline, fields []use, hasDate bool) (portions []portion, unplaced []use) {
	try := func(find func() (example.Part, bool), keys ...string) {
		fields = slices.DeleteFunc(fields, func(u use) bool {
			if keys != nil && !slices.Contains(keys, u.key) {
				return false
			}
			part, found := find()
			if found {
				portions = append(portions, portion{u, part})
			}
			return found
		})
	}
	try(line.Minutes, "reading-time")
	try(line.Words, "words")
	if hasDate {
		line.Date(false)
	}
	try(func() (example.Part, bool) { return line.Date(false) }, "date")
	try(func() (example.Part, bool) { return line.Date(true) }, "updated")
	try(line.Number, "reading-time", "words")
	line.Minutes() // with no hook, these are still no part of a name
	line.Words()
	try(line.Author, "author", "authors")
	try(line.Category, "category", "categories")
	if len(fields) == 1 && isName(fields[0].key) {
		try(line.Rest)
	}
	return portions, fields
}

func isName(key string) bool {
	return !slices.Contains([]string{"reading-time", "words", "date", "updated"}, key)
}

// enclose puts an unwritten element around some texts, and around what holds
// only them. It is nil if they are not side by side.
func enclose(pieces []*html.Node, within *html.Node, key string) *html.Node {
	pieces = slices.DeleteFunc(pieces, dom.IsBlank)
	for i := range pieces {
		for pieces[i].Parent != within && dom.IsAlone(pieces[i]) {
			pieces[i] = pieces[i].Parent
		}
	}
	start, end := pieces[0], pieces[len(pieces)-1]
	if start.Parent != end.Parent {
		return nil
	}
	siblings := dom.Children(start.Parent)
	run := siblings[slices.Index(siblings, start) : slices.Index(siblings, end)+1]
	holder := dom.Element(groupTag)
	start.Parent.InsertBefore(holder, start)
	if isName(key) { // the further names are samples
		dom.Remove(run[1:]...)
		run = run[:1]
	}
	return dom.Append(holder, run...)
}

// keepWith makes words go when a key has no value.
func (s *scope) keepWith(key string, words []*html.Node) {
	for _, n := range words {
		s.mark(n, Mark{Role: If, Of: "has-field", Key: key})
	}
}
