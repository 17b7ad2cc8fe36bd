package dom

import (
	"fmt"
	"slices"
	"strings"

	"golang.org/x/net/html"
	"golang.org/x/net/html/atom"
)

const (
	freeCopies, copiesPerByte = 4 << 20, 8 // in bytes
	copyOverhead              = 40
	freeVisits, visitsPerByte = 10_000_000, 10
)

// Screen refuses markup that would cost too much to parse. HTML opens every formatting element that was left open
// again in each later block, so a few kilobytes can come to millions of elements. The parser cannot be watched while
// it works, so this reckons with the worst that the tags could mean.
func Screen(markup string, size int) *Excess {
	const harmless = 2 << 20
	if tags := strings.Count(markup, "<"); tags*(len(markup)+tags*copyOverhead/4) < harmless {
		return nil
	}
	s := screen{copies: freeCopies + copiesPerByte*size, visits: freeVisits + visitsPerByte*size}
	tokens := html.NewTokenizer(strings.NewReader(markup))
	for offset := 0; ; {
		kind := tokens.Next()
		raw := markup[offset : offset+len(tokens.Raw())]
		offset += len(raw)
		switch kind {
		case html.ErrorToken:
			return nil
		case html.StartTagToken, html.SelfClosingTagToken:
			name, attributes := readTag(tokens)
			if name == "html" || name == "body" { // all of these are gathered in one element
				s.rootAttributes += attributes
				attributes = s.rootAttributes
			}
			if attributes > maxAttributes {
				return tooManyAttributes(name)
			}
			if s.foreign > 0 {
				tokens.NextIsNotRawText()
			}
			s.start(tag{name, raw}, kind == html.SelfClosingTagToken)
		case html.EndTagToken:
			name, _ := readTag(tokens)
			s.end(name)
		default:
			continue
		}
		s.visits -= min(len(s.open), MaxDepth)
		if excess := s.excess(raw); excess != nil {
			return excess
		}
	}
}

func readTag(tokens *html.Tokenizer) (name string, attributes int) {
	written, more := tokens.TagName()
	for ; more; attributes++ {
		_, _, more = tokens.TagAttr()
	}
	return atom.String(written), attributes
}

type tag struct{ name, raw string }

type screen struct {
	copies, visits int // left

	open           []tag
	formatting     []tag // those that are not known to be closed
	foreign        int
	rootAttributes int
}

func (s *screen) excess(raw string) *Excess {
	switch {
	case len(s.formatting) > 2*MaxDepth || s.copies < 0:
		first := s.formatting[0]
		problem := fmt.Sprintf("<%s> and others like it are left open, and repeating them in every later block "+
			"takes more work than the limit for one text", first.name)
		return &Excess{problem, "close each of them where it should end", first.raw}
	case s.visits < 0:
		return tooHeavy(raw)
	}
	return nil
}

func (s *screen) start(t tag, selfClosing bool) {
	switch t.name {
	case "br", "img", "input", "wbr", "area", "embed", "source", "track", "link", "meta", "param", "base":
		return
	case "hr", "col":
		s.mayClose()
		return
	case "a", "b", "big", "code", "em", "font", "i", "nobr", "s", "small", "strike", "strong", "tt", "u":
		s.format(t)
	case "svg", "math":
		if selfClosing {
			return
		}
		s.foreign++
	case "span", "sub", "sup":
	default:
		s.mayClose()
	}
	for len(s.open) > 0 && slices.Contains(endedBy(t.name), s.open[len(s.open)-1].name) {
		s.open = s.open[:len(s.open)-1]
	}
	if !selfClosing || s.foreign == 0 {
		s.open = append(s.open, t)
	}
}

// endedBy lists the elements that need no end tag before a start tag, so that leaving it out is no sign of depth.
func endedBy(name string) []string {
	switch name {
	case "p", "option":
		return []string{name}
	case "li":
		return []string{"p", "li"}
	case "dd", "dt":
		return []string{"p", "dd", "dt"}
	case "td", "th":
		return []string{"p", "td", "th"}
	case "tr":
		return []string{"p", "td", "th", "tr"}
	}
	return nil
}

// format keeps what HTML does: one link, and three of any other tag that is written alike.
func (s *screen) format(t tag) {
	isAlike := func(other tag) bool { return other == t || t.name == "a" && other.name == "a" }
	if first := slices.IndexFunc(s.formatting, isAlike); first >= 0 {
		if t.name == "a" || t.name == "nobr" {
			s.mayClose()
		}
		if t.name == "a" || count(s.formatting, t) >= 3 {
			s.formatting = slices.Delete(s.formatting, first, first+1)
		}
	}
	s.formatting = append(s.formatting, t)
}

func count(tags []tag, t tag) (n int) {
	for _, other := range tags {
		if other == t {
			n++
		}
	}
	return n
}

// end trusts only an end tag that matches the latest start tag, since HTML ignores many others.
func (s *screen) end(name string) {
	if name == "svg" || name == "math" {
		s.foreign = max(s.foreign-1, 0)
	}
	last := len(s.open) - 1
	if slices.Contains([]string{"ul", "ol", "dl", "tr", "tbody", "table", "div", "blockquote", "select"}, name) {
		for last > 0 && s.open[last].name != name && endedBy(s.open[last].name) != nil {
			last--
		}
	}
	if last < 0 || s.open[last].name != name {
		s.mayClose()
		return
	}
	closed := s.open[last]
	s.open = s.open[:last]
	if latest := len(s.formatting) - 1; latest >= 0 && s.formatting[latest] == closed {
		s.formatting = s.formatting[:latest]
	} else if i := slices.Index(s.formatting, closed); i >= 0 {
		s.mayClose()
		if s.copies >= 0 {
			s.formatting = slices.Delete(s.formatting, i, i+1)
		}
	} else {
		s.mayClose()
	}
}

// mayClose pays for a tag after which the formatting elements may be opened again.
func (s *screen) mayClose() {
	for _, t := range s.formatting {
		s.copies -= copyOverhead + len(t.raw)
	}
}
