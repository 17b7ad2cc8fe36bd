package fragment

import (
	"cmp"
	"iter"
	"regexp"
	"slices"
	"strings"

	"github.com/andybalholm/cascadia"
	"github.com/tdewolff/parse/v2"
	"github.com/tdewolff/parse/v2/css"
)

// dividedCSS gives the inliner only the rules that it reads rightly. It would garble the others.
type dividedCSS struct {
	inlined, kept string
	unread        []string // what is kept although it always applies
}

func divideCSS(sheet string) (d dividedCSS) {
	conditional := regexp.MustCompile(`(?i)::|:(visited|active|hover|focus|target|checked|` +
		`before|after|first-l(ine|etter))`)
	var inlined, kept strings.Builder
	for _, rule := range cutAfter(withoutVariables(sheet), css.RightBraceToken, css.SemicolonToken) {
		rule = strings.TrimSpace(rule)
		selectors, block, _ := strings.Cut(rule, "{")
		switch {
		case strings.HasPrefix(rule, "@import"):
			d.unread = append(d.unread, rule)
			kept.WriteString(rule + "\n")
		case strings.HasPrefix(rule, "@media"), strings.HasPrefix(rule, "@supports"):
			kept.WriteString(important(rule) + "\n")
		case strings.HasPrefix(rule, "@"):
			kept.WriteString(rule + "\n")
		case block != "":
			for _, selector := range cutAfter(selectors, css.CommaToken) {
				selector = strings.TrimSpace(strings.TrimSuffix(selector, ","))
				plain, ok := plainSelector(selector)
				switch {
				case conditional.MatchString(selector):
					kept.WriteString(important(selector+"{"+block) + "\n")
				case ok && !strings.Contains(block, "{"):
					inlined.WriteString(plain + "{" + block + "\n")
				default:
					d.unread = append(d.unread, selector)
					kept.WriteString(selector + "{" + block + "\n")
				}
			}
		}
	}
	d.inlined, d.kept = inlined.String(), kept.String()
	return d
}

// plainSelector respells what the inliner would pass over, and reports whether it can match the result.
func plainSelector(selector string) (string, bool) {
	plain := strings.NewReplacer("*=", "*=", "*", ":not(html)", ":root", "html", ":link", "[href]").Replace(selector)
	_, err := cascadia.Parse(plain)
	return plain, err == nil && !strings.ContainsAny(plain, ",*")
}

// cutAfter cuts CSS after each of those tokens that is outside all brackets, and drops comments.
func cutAfter(text string, ends ...css.TokenType) (parts []string) {
	var part strings.Builder
	depth := 0
	for kind, token := range cssTokens(text) {
		part.WriteString(token)
		switch kind {
		case css.LeftBraceToken, css.LeftBracketToken, css.LeftParenthesisToken, css.FunctionToken:
			depth++
		case css.RightBraceToken, css.RightBracketToken, css.RightParenthesisToken:
			depth = max(0, depth-1)
		}
		if depth == 0 && slices.Contains(ends, kind) {
			parts = append(parts, part.String())
			part.Reset()
		}
	}
	return append(parts, part.String())
}

func cssTokens(text string) iter.Seq2[css.TokenType, string] {
	return func(yield func(css.TokenType, string) bool) {
		lexer := css.NewLexer(parse.NewInputString(text))
		for {
			kind, token := lexer.Next()
			if kind == css.ErrorToken || kind != css.CommentToken && !yield(kind, string(token)) {
				return
			}
		}
	}
}

// important lets a rule that stays in the stylesheet win over style attributes.
func important(rule string) string {
	var out strings.Builder
	pending := false // in a declaration that lacks the mark
	for kind, token := range cssTokens(rule) {
		switch {
		case kind == css.ColonToken:
			pending = true
		case kind == css.LeftBraceToken, token == "!":
			pending = false
		case pending && (kind == css.SemicolonToken || kind == css.RightBraceToken):
			out.WriteString(" !important")
			pending = false
		}
		out.WriteString(token)
	}
	return out.String()
}

// withoutVariables writes out the custom properties of the whole page, which few mail programs know.
func withoutVariables(sheet string) string {
	const maxDepth, maxSize = 4, 1 << 20
	values := map[string]string{}
	for _, rule := range cutAfter(sheet, css.RightBraceToken, css.SemicolonToken) {
		selector, block, _ := strings.Cut(strings.TrimSuffix(rule, "}"), "{")
		if !slices.Contains([]string{":root", "html", "body"}, strings.TrimSpace(selector)) {
			continue
		}
		for _, declaration := range cutAfter(block, css.SemicolonToken) {
			name, value, _ := strings.Cut(strings.TrimSuffix(declaration, ";"), ":")
			values[strings.TrimSpace(name)] = strings.TrimSpace(value)
		}
	}
	use := regexp.MustCompile(`var\(\s*(--[\w-]+)\s*(?:,((?:[^()]|\([^()]*\))*))?\)`)
	for depth := 0; depth < maxDepth && len(sheet) < maxSize; depth++ {
		sheet = use.ReplaceAllStringFunc(sheet, func(call string) string {
			found := use.FindStringSubmatch(call)
			return cmp.Or(values[found[1]], found[2], call)
		})
	}
	return sheet
}
