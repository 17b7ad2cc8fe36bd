// Package markdown turns Markdown into HTML: CommonMark with GFM, footnotes
// and raw HTML.
package markdown

import (
	"strings"
	"sync"

	"github.com/yuin/goldmark"
	"github.com/yuin/goldmark/ast"
	"github.com/yuin/goldmark/extension"
	"github.com/yuin/goldmark/parser"
	"github.com/yuin/goldmark/renderer"
	"github.com/yuin/goldmark/renderer/html"
	"github.com/yuin/goldmark/text"
	"github.com/yuin/goldmark/util"

	"madness/blog/internal/fault"
)

// Options are the extensions that a site or a post turns on.
type Options struct {
	Math, SmartQuotes, Emoji, Wikilinks bool

	PlainCJK bool // line breaks and emphasis beside CJK are as CommonMark has them
}

// Converter converts Markdown. The zero value is ready, and safe for concurrent use.
type Converter struct{ dialects sync.Map }

type dialect struct {
	Options
	bareLinks bool
	slowly    bool // without plainWords, for its test
}

// HTML converts source. Its only error is a limit that is passed, with the
// line counted from the start of source.
func (c *Converter) HTML(source string, options Options) (string, error) {
	if err := refuseEarly(source); err != nil {
		return "", err
	}
	if options.Wikilinks {
		public, err := c.withoutPrivate(source)
		if err != nil {
			return "", err
		}
		source = public
	}
	engine := c.engine(dialect{Options: options, bareLinks: mayHaveBareLink(source)})
	markup, err := newReading(engine, source, stretchSize).html([]byte(source))
	if strings.Contains(source, "<d") || strings.Contains(source, "<D") {
		return escapeRawCode(markup), err
	}
	return markup, err
}

func parse(engine goldmark.Markdown, source []byte, context parser.Context) (document ast.Node, err error) {
	defer func() {
		if cause := recover(); cause != nil {
			refusal, ours := cause.(fault.Fault)
			if err = refusal; !ours {
				panic(cause)
			}
		}
	}()
	document = engine.Parser().Parse(text.NewReader(source), parser.WithContext(context))
	return document, checkDepth(document, source)
}

func (c *Converter) engine(d dialect) goldmark.Markdown {
	engine, ok := c.dialects.Load(d)
	if !ok {
		engine, _ = c.dialects.LoadOrStore(d, newEngine(d))
	}
	return engine.(goldmark.Markdown)
}

func newEngine(d dialect) goldmark.Markdown {
	blocks := parser.DefaultBlockParsers()
	for i, block := range blocks {
		switch inner := block.Value.(parser.BlockParser); inner {
		case parser.NewHTMLBlockParser():
			blocks[i].Value = rawBlock{inner}
		case parser.NewFencedCodeBlockParser():
			blocks[i].Value = meteredFence{inner}
		case parser.NewBlockquoteParser(), parser.NewListParser():
			blocks[i].Value = shallow{inner}
		}
		blocks[i].Value = meteredBlock{blocks[i].Value.(parser.BlockParser)}
	}
	extensions := []goldmark.Extender{extension.Table, extension.TaskList, footnotes{}, figures{}, shortcodes{}}
	extensions = append(extensions, richBlocks{})
	if d.Math {
		extensions = append(extensions, math{})
	}
	if d.Math || d.Wikilinks {
		extensions = append(extensions, wholeCells{d.Options})
	}
	if d.SmartQuotes {
		extensions = append(extensions, smartQuotes{})
	}
	return goldmark.New(
		goldmark.WithParser(parser.NewParser(
			parser.WithBlockParsers(blocks...),
			parser.WithInlineParsers(inlineParsers(d)...),
			parser.WithASTTransformers(util.Prioritized(joinedLines{d.PlainCJK}, beforeBuiltIn)),
			parser.WithParagraphTransformers(util.Prioritized(meteredParagraphs{}, beforeBuiltIn)),
			parser.WithParagraphTransformers(util.Prioritized(references{}, 100)))),
		goldmark.WithExtensions(extensions...),
		goldmark.WithRendererOptions(renderer.WithNodeRenderers(
			util.Prioritized(extension.NewStrikethroughHTMLRenderer(), 500))),
		goldmark.WithRendererOptions(html.WithUnsafe(), html.WithWriter(textWriter{html.DefaultWriter})))
}

// inlineParsers are goldmark's own, at its priorities, each with a meter.
func inlineParsers(d dialect) []util.PrioritizedValue {
	inlines := parser.DefaultInlineParsers()
	for i, inline := range inlines {
		if inner := inline.Value.(parser.InlineParser); inner == parser.NewLinkParser() {
			inlines[i].Value = meteredLinks{metered{inner, angledAddress}}
		} else if inner == parser.NewEmphasisParser() {
			inlines[i].Value = metered{flanked{inner, d.PlainCJK}, nil}
		} else {
			inlines[i].Value = metered{inner, nil}
		}
	}
	inlines = append(inlines,
		util.Prioritized(metered{flanked{extension.NewStrikethroughParser(), d.PlainCJK}, tildes}, 500))
	if !d.slowly {
		inlines = append(inlines, util.Prioritized(plainWords{}, 999))
	}
	if d.bareLinks {
		inlines = append(inlines, util.Prioritized(metered{bareLinks{}, nil}, 999))
	}
	if d.Emoji {
		inlines = append(inlines, util.Prioritized(metered{emoji{}, nil}, 1000))
	}
	if d.Wikilinks {
		inlines = append(inlines, util.Prioritized(metered{wikilinks{}, nil}, beforeBuiltIn))
	}
	return inlines
}

// mayHaveBareLink spares most posts the search for bare links, which stops at
// every full stop.
func mayHaveBareLink(source string) bool {
	if strings.Contains(source, "@") {
		return true
	}
	for before, rest, found := strings.Cut(source, "://"); found; before, rest, found = strings.Cut(rest, "://") {
		end := strings.IndexAny(rest, " \n()")
		if !strings.HasSuffix(strings.TrimRight(before, "fhpst"), "](") || end < 0 || rest[end] != ')' {
			return true
		}
	}
	for before, rest, found := strings.Cut(source, "."); found; before, rest, found = strings.Cut(rest, ".") {
		if strings.HasSuffix(before, "www") && !strings.HasSuffix(before, "//www") {
			return true
		}
	}
	return false
}
