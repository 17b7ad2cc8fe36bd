package outline

import (
	"regexp"
	"slices"
	"strings"

	"golang.org/x/net/html"

	"madness/blog/internal/dom"
	"madness/blog/internal/mock/hook"
)

// echoes makes the attributes that repeat a sample follow it, as in
// aria-label="Read A title" or alt="Jo's avatar".
func (s *scope) echoes() {
	var values []Mark
	for _, m := range *s.marks {
		if m.Role == Text && m.Attribute == "" {
			values = append(values, Mark{Role: Text, Of: m.Of, Key: m.Key, Sample: m.Sample})
		}
		for _, inner := range m.Marks {
			if m.Of == "field" && inner.Of == "value" && inner.Attribute == "" {
				values = append(values, Mark{Role: Text, Of: "field-text", Key: m.Key, Sample: inner.Sample})
			}
		}
	}
	slices.SortStableFunc(values, func(a, b Mark) int { return len(b.Sample) - len(a.Sample) })
	elements := s.find(func(n *html.Node) bool {
		return len(n.Attr) > 0 && !dom.Is(n, "meta", "script") && !hook.Has(hook.Keep)(n)
	})
	for _, value := range values {
		value.Sample = strings.Join(strings.Fields(value.Sample), " ")
		for _, n := range elements {
			s.echoIn(n, value)
		}
	}
}

func (s *scope) echoIn(n *html.Node, value Mark) {
	// Outside an item, one word may well be meant in another sense.
	isTelling := len(value.Sample) > 2 && (s.inItem || strings.Contains(value.Sample, " "))
	for _, a := range n.Attr {
		isRead := a.Key == "title" || a.Key == "aria-label" || a.Key == "alt"
		if !isRead && !strings.HasPrefix(a.Key, "data-") || !dom.HasWords(value.Sample) ||
			!strings.Contains(a.Val, value.Sample) {
			continue
		}
		before, after, _ := strings.Cut(a.Val, value.Sample)
		isWhole := before+after == "" && (isTelling || s.inItem)
		isPart := isTelling && isRead && !endsInWord.MatchString(before) && !startsWithWord.MatchString(after)
		own := s.markOn(n, a.Key)
		if (isWhole || isPart) && (own == nil || own.Of == "value-alt" && value.Of == "field-text") {
			s.unmark(own)
			m := s.attribute(n, a.Key, value)
			m.Before, m.After = before, after
		}
	}
}

var (
	endsInWord     = regexp.MustCompile(`[\p{Latin}\p{Cyrillic}\pN]$`)
	startsWithWord = regexp.MustCompile(`^[\p{Latin}\p{Cyrillic}\pN]`)
)

// unmark takes back a mark of one of the scope's items.
func (s *scope) unmark(gone *Mark) {
	for m := range all(*s.marks) {
		m.Marks = slices.DeleteFunc(m.Marks, func(inner *Mark) bool { return inner == gone })
	}
}

// close makes the guesses that go by what the scope's hooks have filled.
func (s *scope) close() {
	s.leadPlaceholders()
	s.echoes()
}
