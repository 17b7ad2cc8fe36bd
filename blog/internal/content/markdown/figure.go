package markdown

import (
	"github.com/yuin/goldmark"
	"github.com/yuin/goldmark/ast"
	"github.com/yuin/goldmark/renderer"
	"github.com/yuin/goldmark/renderer/html"
	"github.com/yuin/goldmark/util"
)

// beforeBuiltIn is a priority that wins over goldmark's own parsers and renderers.
const beforeBuiltIn = 50

// figures writes a paragraph that is one titled image as a figure.
type figures struct{}

func (f figures) Extend(m goldmark.Markdown) {
	m.Renderer().AddOptions(renderer.WithNodeRenderers(util.Prioritized(f, beforeBuiltIn)))
}

func (figures) RegisterFuncs(r renderer.NodeRendererFuncRegisterer) {
	r.Register(ast.KindParagraph, func(w util.BufWriter, _ []byte, n ast.Node, entering bool) (ast.WalkStatus, error) {
		image, _ := n.FirstChild().(*ast.Image)
		start, end := "<p>", "</p>\n"
		_, hasList := n.LastChild().(*inlineList)
		if image != nil && (n.ChildCount() == 1 || n.ChildCount() == 2 && hasList) && len(image.Title) > 0 {
			start, end = "<figure>", "</figcaption></figure>\n"
			if !entering {
				_, _ = w.WriteString("<figcaption>") // a builder cannot fail
				html.DefaultWriter.Write(w, image.Title)
			}
		}
		if !entering {
			start = end
		}
		_, err := w.WriteString(start)
		return ast.WalkContinue, err
	})
}
