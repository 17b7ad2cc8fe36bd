package minify

import (
	"strings"

	"github.com/tdewolff/parse/v2/js"
)

// An expectation tells a slash that divides from one that opens a pattern.
type expectation int

const (
	operand expectation = iota
	operator
	operatorOnThisLine // "let a" and "import 'a'" may end with their line
	either
)

// jsSyntax is what the tokens so far say of the next.
type jsSyntax struct {
	last        js.TokenType
	next        expectation
	afterNotice bool
	beforeHead  bool   // a "(" would open the head of an if or a loop
	heads       []bool // the same, of each "(" that is open
}

func (s *jsSyntax) expects(gap string) expectation {
	switch {
	case s.next != operatorOnThisLine:
		return s.next
	case s.afterNotice || strings.ContainsAny(gap, lineEnds):
		return either
	}
	return operator
}

// pass takes a token whose brackets are known to match.
func (s *jsSyntax) pass(kind js.TokenType) {
	if (s.last == js.DotToken || s.last == js.OptChainToken) && js.IsIdentifierName(kind) {
		kind = js.IdentifierToken // a property may be named like a keyword
	}
	s.next = expectationAfter(kind)
	switch kind {
	case js.OpenParenToken:
		s.heads = append(s.heads, s.beforeHead)
	case js.CloseParenToken:
		if s.heads[len(s.heads)-1] {
			s.next = operand
		}
		s.heads = s.heads[:len(s.heads)-1]
	}
	s.beforeHead = kind == js.IfToken || kind == js.WhileToken || kind == js.WithToken || kind == js.ForToken ||
		kind == js.AwaitToken && s.last == js.ForToken
	s.last, s.afterNotice = kind, false
}

func expectationAfter(kind js.TokenType) expectation {
	switch kind {
	case js.CloseBraceToken, js.IncrToken, js.DecrToken, js.YieldToken, js.AwaitToken, js.OfToken:
		return either
	case js.CloseParenToken, js.CloseBracketToken, js.RegExpToken, js.TemplateToken, js.TemplateEndToken,
		js.PrivateIdentifierToken, js.ThisToken, js.SuperToken, js.NullToken, js.TrueToken, js.FalseToken:
		return operator
	}
	switch {
	case js.IsNumeric(kind):
		return operator
	case js.IsIdentifier(kind), kind == js.StringToken:
		return operatorOnThisLine
	}
	return operand
}

// shrink returns the least gap that keeps a token apart from the last as it was.
func (s *jsSyntax) shrink(gap string, kind js.TokenType) string {
	breaksLine := strings.ContainsAny(gap, lineEnds)
	switch {
	case breaksLine && (s.afterNotice || !opens(s.last) && !closes(kind)):
		return "\n"
	case gap != "" && couldJoin(s.last, kind):
		return " "
	}
	return ""
}

// opens tells a token after which no semicolon is ever implied.
func opens(kind js.TokenType) bool {
	return kind == js.OpenParenToken || kind == js.OpenBracketToken || kind == js.OpenBraceToken ||
		kind == js.CommaToken || kind == js.SemicolonToken || kind == js.ColonToken
}

// closes tells a token before which a line end makes no difference.
func closes(kind js.TokenType) bool {
	return kind == js.CloseParenToken || kind == js.CloseBracketToken || kind == js.CloseBraceToken ||
		kind == js.CommaToken || kind == js.SemicolonToken || kind == js.ColonToken
}

func couldJoin(first, second js.TokenType) bool {
	standsAlone := func(kind js.TokenType) bool { return opens(kind) || closes(kind) || kind == js.StringToken }
	if standsAlone(first) || standsAlone(second) {
		return false
	}
	return js.IsPunctuator(first) == js.IsPunctuator(second) ||
		first == js.RegExpToken || second == js.RegExpToken ||
		js.IsNumeric(first) && second == js.DotToken
}
