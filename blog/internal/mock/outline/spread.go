package outline

import (
	"slices"
	"strings"
	"time"

	"golang.org/x/net/html"

	"madness/blog/internal/dom"
	"madness/blog/internal/mock/example"
	"madness/blog/internal/mock/hook"
)

// spreadText is one text that is drawn over several nodes.
type spreadText struct {
	text   string
	nodes  []*html.Node
	starts []int // of each node in text
}

func isText(n *html.Node) bool { return n.Type == html.TextNode && n.Data != "" }

func (r *reader) spread(nodes []*html.Node) spreadText {
	pieces := make([]string, len(nodes))
	for i, n := range nodes {
		pieces[i] = n.Data
	}
	text, starts := example.Join(pieces, r.Language)
	return spreadText{text, nodes, starts}
}

// pieces makes a stretch nodes of its own, one for each node that it lies in.
// Take stretches from the last to the first.
func (t spreadText) pieces(start, end int) (pieces []*html.Node) {
	for i, n := range t.nodes {
		from, to := max(start-t.starts[i], 0), min(end-t.starts[i], len(n.Data))
		if from < to {
			pieces = append(pieces, isolate(n, from, to))
		}
	}
	return pieces
}

// isolate makes a stretch one node, where it starts.
func (t spreadText) isolate(start, end int) *html.Node {
	pieces := t.pieces(start, end)
	dom.Remove(pieces[1:]...)
	return pieces[0]
}

// partOfDate reads a day, a month or a year that has a hook of its own, along
// with the other parts near it. It is nil for any other sample.
func (s *scope) partOfDate(n *html.Node, sample string, meant time.Time) []example.Field {
	isPart := func(other *html.Node) bool {
		return other == n || isOneWord(dom.Text(other)) && slices.ContainsFunc(usesOn(other), func(u use) bool {
			return (u.Shape == hook.Date || u.Shape == hook.Value) && hook.Has(u.written)(n)
		})
	}
	if !isOneWord(sample) {
		return nil
	}
	for around := n.Parent; around != nil && dom.Contains(s.top, around); around = around.Parent {
		parts := dom.All(dom.Below(around), func(other *html.Node) bool { return isPart(other) && s.owns(other) })
		if own := slices.Index(parts, n); own >= 0 && len(parts) > 1 {
			return example.DatePart(textOfAll(parts[:own]), sample, textOfAll(parts[own+1:]), s.Language, meant)
		}
	}
	return nil
}

// isOneWord also takes a day with its ending, or a month with its dot.
func isOneWord(text string) bool {
	isBreak := func(r rune) bool { return !dom.HasWords(string(r)) }
	return len(strings.FieldsFunc(text, isBreak)) == 1
}

func textOfAll(nodes []*html.Node) (text string) {
	for _, n := range nodes {
		text += " " + dom.Text(n)
	}
	return text
}
