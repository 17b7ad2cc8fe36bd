package outline

import (
	"slices"

	"golang.org/x/net/html"
)

// spreadText is one text that is drawn over several nodes.
type spreadText struct {
	text   string
	nodes  []*html.Node
	starts []int // of each node in text
}

func spread(nodes []*html.Node) spreadText {
	t := spreadText{nodes: nodes}
	for _, n := range nodes {
		t.starts = append(t.starts, len(t.text))
		t.text += n.Data + " "
	}
	return t
}

// isolate makes a stretch a node of its own, where it starts. Take stretches
// from the last to the first.
func (t spreadText) isolate(start, end int) *html.Node {
	for i, n := range slices.Backward(t.nodes) {
		from, to := start-t.starts[i], min(end-t.starts[i], len(n.Data))
		if from >= 0 {
			return isolate(n, from, to)
		}
		n.Data = n.Data[max(to, 0):]
	}
	return nil
}
