package fragment

import (
	"slices"
	"strings"

	"golang.org/x/net/html"

	"madness/blog/internal/dom"
)

// captionLabel marks a caption in plain text.
const captionLabel = "Caption: "

func captionOf(n *html.Node) *html.Node {
	if !dom.Is(n, "figure") {
		return nil
	}
	return dom.First(n.ChildNodes(), dom.Tagged("figcaption"))
}

// dropCaptionTitles keeps a figure's images from saying what its caption says.
func dropCaptionTitles(figure *html.Node) {
	caption := dom.Text(captionOf(figure))
	for _, image := range dom.All(dom.Below(figure), dom.Tagged("img")) {
		if dom.Attr(image, "title") == caption {
			dom.RemoveAttr(image, "title")
		}
	}
}

// figure keeps its tags, as Markdown has no captions. What is between them is Markdown.
func (m *markdowner) figure(n *html.Node) []string {
	dropCaptionTitles(n)
	return slices.Concat([]string{"<figure>"}, m.blocks(n), []string{"</figure>"})
}

func (m *markdowner) caption(n *html.Node) string {
	isMarkup := func(n *html.Node) bool { return n.Type != html.TextNode }
	if dom.First(n.ChildNodes(), isMarkup) == nil {
		return asHTML(dom.Append(dom.Element("figcaption"), dom.TextNode(dom.Text(n))))
	}
	return "<figcaption>\n\n" + strings.Join(m.blocks(n), "\n\n") + "\n\n</figcaption>"
}
