package markdown

import (
	"bytes"

	"github.com/yuin/goldmark/ast"
	"github.com/yuin/goldmark/parser"
	"github.com/yuin/goldmark/text"
	"github.com/yuin/goldmark/util"
)

// plainWords takes the text up to the next punctuation in one go. goldmark's own loop stops to
// think at every space, which is a tenth of a cold build. The result is the same, but for blanks
// between a backslash and the end of its line.
type plainWords struct{}

// Trigger is a space, which to goldmark also means the start of what is left of a line.
func (plainWords) Trigger() []byte { return []byte{' '} }

func (plainWords) Parse(parent ast.Node, block text.Reader, _ parser.Context) ast.Node {
	line, at := block.PeekLine()
	before, _ := parent.LastChild().(*ast.Text)
	mayBeEscaped := before != nil && bytes.HasSuffix(before.Segment.Value(block.Source()), []byte(`\`))
	shown, taken := wordsIn(line)
	if taken == 0 || at.Padding > 0 || mayBeEscaped {
		return nil
	}
	block.Advance(taken)
	if before == nil || before.Segment.Stop != at.Start || before.SoftLineBreak() || before.HardLineBreak() {
		return ast.NewTextSegment(at.WithStop(at.Start + shown))
	}
	before.Segment.Stop += shown
	return before
}

// wordsIn measures the words that start a line. Spaces at its end are taken but not shown, but for two that break it.
func wordsIn(line []byte) (shown, taken int) {
	for i, b := range line {
		if util.IsPunct(b) {
			return i, i
		}
	}
	shown = len(line) - util.TrimRightSpaceLength(line)
	rest, isBroken := bytes.CutSuffix(line, []byte("  \n"))
	if !isBroken {
		rest = bytes.TrimSuffix(line, []byte("\n"))
	}
	return shown, len(rest)
}
