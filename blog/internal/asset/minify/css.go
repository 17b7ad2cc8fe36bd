package minify

import (
	"slices"
	"strings"

	"github.com/tdewolff/parse/v2"
	"github.com/tdewolff/parse/v2/css"
)

type cssToken struct {
	kind css.TokenType
	text string
	gap  string // the white space and comments before it
}

// A statement is a declaration, a selector or the head of an at-rule, with the
// ";", "{" or "}" that ends it.
type statement []cssToken

func stylesheet(text string) (string, error) {
	input := parse.NewInputString(text)
	lexer, nesting := css.NewLexer(input), brackets{text: text}
	var out []byte
	var current statement
	gapStart, depth := 0, 0 // depth is that of the brackets around current
	for {
		start := input.Offset()
		kind, _ := lexer.Next()
		end := input.Offset()
		token := cssToken{kind, text[start:end], text[gapStart:start]}
		switch kind {
		case css.ErrorToken:
			return string(append(current, token).appendTo(out)), nesting.end()
		case css.BadStringToken, css.BadURLToken:
			return "", errorAt(text, start, "malformed string or url()")
		case css.WhitespaceToken:
			continue
		case css.CommentToken:
			if len(current) == 0 && isNotice(token.text) {
				out = append(out, token.text...)
			}
			continue
		case css.FunctionToken, css.LeftParenthesisToken, css.LeftBracketToken, css.LeftBraceToken,
			css.RightParenthesisToken, css.RightBracketToken, css.RightBraceToken:
			err := nesting.pass(end - 1)
			if err != nil {
				return "", err
			}
		}
		gapStart = end
		current = append(current, token)
		if current.isWhole(len(nesting.open) - depth) {
			out = current.appendTo(out)
			current, depth = current[:0], len(nesting.open)
		}
	}
}

// isWhole is given the number of brackets that the statement has left open.
func (s statement) isWhole(open int) bool {
	switch s[len(s)-1].kind {
	case css.SemicolonToken:
		return open == 0
	case css.LeftBraceToken:
		return open == 1 && !s.setsVariable(0)
	}
	return open < 0
}

// setsVariable tells whether a value that is kept as text, which scripts and
// style queries can read, follows the token at i.
func (s statement) setsVariable(i int) bool {
	if i+1 >= len(s) || s[i+1].kind != css.ColonToken {
		return false
	}
	name := s[i].text
	return strings.HasPrefix(name, "--") || strings.Contains(name, `\`) && s[i].kind == css.IdentToken ||
		strings.EqualFold(name, "initial-value") || strings.EqualFold(name, "result")
}

func (s statement) appendTo(out []byte) []byte {
	verbatim := strings.EqualFold(s[0].text, "@charset") || strings.EqualFold(s[0].text, "@function")
	if s[0].text == "@charset" && s[0].gap != "" && len(out) == 0 {
		out = append(out, ' ') // it counts only as the first bytes
	}
	if len(s) == 1 && s[0].text == "}" && endsInSemicolon(out) {
		out = out[:len(out)-1]
	}
	out = append(out, s[0].text...)
	for i := 1; i < len(s); i++ {
		verbatim = verbatim || s.setsVariable(i-1)
		if verbatim {
			out = append(out, s[i].gap...)
		} else {
			out = append(out, s.gapBefore(i)...)
		}
		out = append(out, s[i].text...)
	}
	return out
}

// endsInSemicolon is false for the one in "--empty: ;", as older browsers need it.
func endsInSemicolon(out []byte) bool {
	n := len(out)
	return n > 1 && out[n-1] == ';' && out[n-2] != ' '
}

// gapBefore returns the least that keeps the token at i apart as it was.
func (s statement) gapBefore(i int) string {
	before, token := s[i-1], s[i]
	isDeclaration := s[len(s)-1].kind != css.LeftBraceToken
	switch {
	case token.gap == "" || before.kind != css.StringToken && strings.Contains(before.text, `\`):
		return token.gap // an escape may take in the space after it
	case before.kind == css.CommaToken, before.kind == css.FunctionToken, before.kind == css.LeftParenthesisToken,
		before.kind == css.ColonToken && i == 2 && isDeclaration,
		slices.Contains([]string{",", ";", "{", "}", ")", ""}, token.text):
		return ""
	case hasSpace(token.gap):
		return " "
	}
	return "/**/"
}

// hasSpace looks for white space outside the comments of a gap.
func hasSpace(gap string) bool {
	for strings.HasPrefix(gap, "/*") {
		_, gap, _ = strings.Cut(gap[len("/*"):], "*/")
	}
	return gap != ""
}
