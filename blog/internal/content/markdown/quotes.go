package markdown

import (
	"regexp"

	"github.com/yuin/goldmark"
	"github.com/yuin/goldmark/ast"
	"github.com/yuin/goldmark/extension"
	"github.com/yuin/goldmark/parser"
	"github.com/yuin/goldmark/text"
	"github.com/yuin/goldmark/util"
)

// smartQuotes is goldmark's typographer, less its guess that << is a quotation
// mark, and kept out of code that is written as HTML.
type smartQuotes struct{ parser.InlineParser }

func (smartQuotes) Extend(m goldmark.Markdown) {
	const afterBuiltIn = 9999
	plain := extension.TypographicSubstitutions{extension.LeftAngleQuote: nil, extension.RightAngleQuote: nil}
	typographer := extension.NewTypographerParser(extension.WithTypographicSubstitutions(plain))
	m.Parser().AddOptions(parser.WithInlineParsers(util.Prioritized(metered{smartQuotes{typographer}, nil},
		afterBuiltIn)))
}

var codeTag = regexp.MustCompile(`(?i)^<(/?)(code|kbd|samp|tt)\b`)

func (s smartQuotes) Parse(parent ast.Node, block text.Reader, context parser.Context) ast.Node {
	if insideTag(codeTag, parent, block, context) {
		return nil
	}
	return s.InlineParser.Parse(parent, block, context)
}

// insideTag reports whether the latest of the tags that match is a start tag.
func insideTag(tags *regexp.Regexp, parent ast.Node, block text.Reader, context parser.Context) bool {
	const farthest = 30 // nodes; code that is written inline is short
	for n, i := parent.LastChild(), 0; n != nil && i < farthest; n, i = n.PreviousSibling(), i+1 {
		raw, ok := n.(*ast.RawHTML)
		if !ok {
			continue
		}
		start := raw.Segments.At(0)
		written := block.Source()[start.Start:min(start.Stop, start.Start+len("</code>"))]
		meterOf(context).spend(patternSteps, start.Start, building)
		if tag := tags.FindSubmatch(written); tag != nil {
			return len(tag[1]) == 0
		}
	}
	return false
}

// CloseBlock lets the typographer forget a paragraph's open quotes.
func (s smartQuotes) CloseBlock(parent ast.Node, block text.Reader, context parser.Context) {
	if closer, ok := s.InlineParser.(parser.CloseBlocker); ok {
		closer.CloseBlock(parent, block, context)
	}
}
