package markdown

import (
	"github.com/yuin/goldmark/ast"
	"github.com/yuin/goldmark/text"
)

// Tree parses source with none of the options. Its only error is a limit that is passed.
func (c *Converter) Tree(source []byte) (ast.Node, error) {
	return parse(c.engine(dialect{}), source, meteredContext(source))
}

// WithoutCode blanks the code in source, keeping every other byte in its place.
func (c *Converter) WithoutCode(source string) string {
	masked := []byte(source)
	err := newReading(c.engine(dialect{}), source, stretchSize).each(masked, func(document ast.Node, start int) error {
		return blankCode(document, masked[start:])
	})
	if err != nil {
		return source
	}
	return string(masked)
}

func blankCode(document ast.Node, source []byte) error {
	blank := func(s text.Segment) {
		for i := s.Start; i < s.Stop; i++ {
			if source[i] != '\n' {
				source[i] = ' '
			}
		}
	}
	return ast.Walk(document, func(n ast.Node, _ bool) (ast.WalkStatus, error) {
		if words, ok := n.(*ast.Text); ok && n.Parent().Kind() == ast.KindCodeSpan {
			blank(words.Segment)
		} else if n.Kind() == ast.KindCodeBlock || n.Kind() == ast.KindFencedCodeBlock {
			for i := range n.Lines().Len() {
				blank(n.Lines().At(i))
			}
		}
		return ast.WalkContinue, nil
	})
}
