package dom

import (
	"fmt"
	"strings"

	"golang.org/x/net/html"
)

// The limits for a text. A longer one is allowed more, in proportion.
const (
	MaxDepth      = 400
	maxAttributes = 1000

	freeNodes, bytesPerNode   = 150_000, 5
	freeWeight, weightPerByte = 16 << 20, 8
	nodeWeight, lineWeight    = 16, 4
)

// surelyLight is a length at which tidy markup is within the limits, were each byte a node of the greatest depth.
const surelyLight = freeWeight / (maxTidyDepth * (nodeWeight + lineWeight + 1))

// Excess is a limit that markup is past.
type Excess struct {
	Problem, Remedy string
	Clue            string // some of the markup at the place
}

func tooDeep(clue string) *Excess {
	problem := fmt.Sprintf("nesting is deeper than the limit of %d", MaxDepth)
	return &Excess{problem, "close what is left open, or flatten it", clue}
}

func tooHeavy(clue string) *Excess {
	return &Excess{"more is deeply nested than the limit for one text", "close what is left open, or flatten it", clue}
}

func tooManyAttributes(tag string) *Excess {
	problem := fmt.Sprintf("a tag has more attributes than the limit of %d", maxAttributes)
	return &Excess{problem, "end the tag with >, or put it in a code fence", "<" + tag}
}

// ParseLimited is Parse for markup that nobody has vouched for. The limits go by size, the bytes of its source.
func ParseLimited(markup string, size int, supply *Supply) (*html.Node, *Excess) {
	s := scale{size: size, nodes: freeNodes + size/bytesPerNode, weight: freeWeight + weightPerByte*size}
	s.supply = supply
	return s.parse(markup, true)
}

// scale holds what a tree may still come to. Its weight counts each byte once for every element around it, since
// much that is done to an element goes through all that is in it.
type scale struct {
	size, nodes, weight int
	supply              *Supply
}

func (s *scale) parse(markup string, outermost bool) (*html.Node, *Excess) {
	root := parseTidy(markup, s.supply)
	if root != nil && outermost && len(markup) <= surelyLight {
		return root, nil
	}
	if root == nil {
		if excess := Screen(markup, s.size); excess != nil {
			return nil, excess
		}
		var err error
		root, err = parseAny(markup)
		if err != nil {
			return nil, tooDeep("")
		}
	}
	return root, s.weigh(root, 1, outermost)
}

func (s *scale) weigh(parent *html.Node, depth int, outermost bool) *Excess {
	for n := parent.FirstChild; n != nil; n = n.NextSibling {
		if n.Type != html.TextNode || n.Data != "\n" { // which follows every block
			s.nodes--
		}
		s.weight -= (depth - 1) * ownSize(n)
		switch {
		case n.Type == html.ElementNode && depth > MaxDepth:
			return tooDeep("")
		case len(n.Attr) > maxAttributes:
			return tooManyAttributes(n.Data)
		case s.nodes < 0:
			return &Excess{
				"there is more markup than the limit for one text", "divide the text into several", clueNear(n),
			}
		case s.weight < 0:
			return tooHeavy(clueNear(n))
		case outermost && n.Type == html.TextNode && parent.Data == "noscript":
			if _, excess := s.parse(n.Data, false); excess != nil {
				return excess
			}
		}
		if excess := s.weigh(n, depth+1, outermost); excess != nil {
			return excess
		}
	}
	return nil
}

func ownSize(n *html.Node) int {
	size := nodeWeight + len(n.Data) + lineWeight*strings.Count(n.Data, "\n")
	for _, a := range n.Attr {
		size += len(a.Key) + len(a.Val)
	}
	return size
}

// clueNear returns the first words at or after n.
func clueNear(n *html.Node) string {
	const longest = 40
	for ; n != nil; n = following(n, nil) {
		if n.Type == html.TextNode && !IsBlank(n) {
			words, _, _ := strings.Cut(strings.TrimSpace(n.Data), "\n")
			return words[:min(len(words), longest)]
		}
	}
	return ""
}
