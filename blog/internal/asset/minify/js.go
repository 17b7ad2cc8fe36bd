package minify

import (
	"errors"
	"io"
	"strings"

	"github.com/tdewolff/parse/v2"
	"github.com/tdewolff/parse/v2/js"
)

const lineEnds = "\n\r\u2028\u2029"

// script keeps every token, and every line end that could stand for a
// semicolon. It has no parser, so from a token that only a parser could read
// it copies the rest.
func script(text string) (string, error) {
	input := parse.NewInputString(text)
	if strings.HasPrefix(text, "#!") {
		input.Move(strings.IndexAny(text+"\n", lineEnds))
	}
	var out strings.Builder
	out.Write(input.Shift())
	lexer, nesting := js.NewLexer(input), brackets{text: text}
	var syntax jsSyntax
	gapStart := input.Offset()
	for {
		start := input.Offset()
		kind, _ := lexer.Next()
		switch kind {
		case js.WhitespaceToken, js.LineTerminatorToken:
			continue
		case js.CommentToken, js.CommentLineTerminatorToken:
			if text[start] != '/' { // <!-- and --> are comments only outside modules
				return out.String() + text[gapStart:], nil
			}
			if isNotice(text[start:input.Offset()]) {
				out.WriteString(text[gapStart:input.Offset()])
				gapStart, syntax.afterNotice = input.Offset(), true
			}
			continue
		}
		gap := text[gapStart:start]
		next := syntax.expects(gap)
		isSlash := kind == js.DivToken || kind == js.DivEqToken
		if isSlash && next == either || kind == js.LtToken && next == operand { // a pattern, or JSX
			return out.String() + text[gapStart:], nil
		}
		if isSlash && next == operand {
			kind, _ = lexer.RegExp()
		}
		if kind == js.ErrorToken && errors.Is(lexer.Err(), io.EOF) {
			return out.String(), nesting.end()
		}
		if kind == js.ErrorToken {
			return "", lexer.Err()
		}
		if js.IsPunctuator(kind) {
			err := nesting.pass(start)
			if err != nil {
				return "", err
			}
		}
		gapStart = input.Offset()
		if out.Len() > 0 {
			out.WriteString(syntax.shrink(gap, kind))
		}
		out.WriteString(text[start:gapStart])
		syntax.pass(kind)
	}
}
