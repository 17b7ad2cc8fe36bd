package hugo

import (
	"cmp"
	"strconv"
	"strings"
	"unicode"

	"github.com/yuin/goldmark/ast"

	"madness/blog/internal/fault"
	"madness/blog/internal/move/markup"
	"madness/blog/internal/move/old"
)

// pinAnchors keeps Hugo's anchors, which it made of a heading as it is typed, without its emoji.
func (r *reader) pinAnchors(text string, l *language) string {
	ids := l.newAnchors()
	return r.markdown.PinAnchors(r.addLaterAnchors(text, l), func(heading markup.Heading) string {
		return ids.next(r.withoutEmoji(asTyped(r.laterAnchor.ReplaceAllString(heading.Source, "")), l))
	})
}

// addLaterAnchors adds those of later versions, since a blog does not say which built it.
// They keep the names of emoji, and the latest go by a heading's words alone, less its formulas.
func (r *reader) addLaterAnchors(text string, l *language) string {
	first, named, worded := l.newAnchors(), l.newAnchors(), l.newAnchors()
	type later struct {
		at int
		id string
	}
	var all []later
	r.markdown.Walk(text, func(n ast.Node) {
		if n.Kind() != ast.KindHeading || n.Lines().Len() == 0 {
			return
		}
		start, stop := markup.Extent(n)
		typed := asTyped(strings.TrimSpace(text[start:stop]))
		if !strings.Contains(typed, "{#") {
			first.next(r.withoutEmoji(typed, l))
			words := wordsOf(n, text)
			if l.formula != nil && l.formula.MatchString(typed) {
				words = r.wordsIn(l.formula.ReplaceAllString(typed, ""))
			}
			all = append(all, later{start, named.next(typed)}, later{start, worded.next(words)})
		}
	})
	e := markup.Edit(text, fault.Place{})
	for _, anchor := range all {
		if !first.taken[anchor.id] {
			first.taken[anchor.id] = true
			e.Replace(anchor.at, anchor.at, `<span id="`+anchor.id+`"></span>`)
		}
	}
	return e.String()
}

func (r *reader) wordsIn(heading string) string {
	text := "# " + strings.ReplaceAll(heading, "\n", " ")
	document, err := r.converter.Tree([]byte(text))
	if err != nil {
		return heading
	}
	return wordsOf(document, text)
}

func wordsOf(n ast.Node, text string) (words string) {
	if own, isText := n.(*ast.Text); isText {
		return text[own.Segment.Start:own.Segment.Stop]
	}
	if link, isLink := n.(*ast.AutoLink); isLink {
		return string(link.Label([]byte(text)))
	}
	for child := n.FirstChild(); child != nil; child = child.NextSibling() {
		words += wordsOf(child, text)
	}
	return words
}

// anchors numbers those of a page that repeat.
type anchors struct {
	style string
	taken map[string]bool
}

func (l *language) newAnchors() anchors {
	parser := l.get("markup", "goldmark", "parser")
	style := cmp.Or(old.Get(parser, "autoIDType").Text, old.Get(parser, "autoHeadingIDType").Text)
	return anchors{style, map[string]bool{}}
}

func (a anchors) next(heading string) string {
	name := cmp.Or(anchor(strings.TrimSpace(heading), a.style), "heading")
	id := name
	for n := 1; a.taken[id]; n++ {
		id = name + "-" + strconv.Itoa(n)
	}
	a.taken[id] = true
	return id
}

func (r *reader) withoutEmoji(heading string, l *language) string {
	if !l.is("enableEmoji") {
		return heading
	}
	return r.emojiName.ReplaceAllStringFunc(heading, func(name string) string {
		if r.emoji(name) == "" {
			return name
		}
		return "☺" // any will do, since anchors drop them
	})
}

func anchor(text, style string) string {
	text = strings.ToLower(text)
	if style == "blackfriday" {
		isGap := func(c rune) bool { return !unicode.In(c, unicode.L, unicode.N) }
		return strings.Join(strings.FieldsFunc(text, isGap), "-")
	}
	isASCII := style == "github-ascii"
	if isASCII {
		text = withoutAccents(text)
	}
	return strings.Map(func(c rune) rune {
		switch {
		case c == ' ', c == '-':
			return '-'
		case isASCII && c > unicode.MaxASCII, c != '_' && !unicode.In(c, unicode.L, unicode.Nd):
			return -1
		}
		return c
	}, text)
}
