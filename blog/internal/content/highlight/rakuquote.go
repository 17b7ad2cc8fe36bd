package highlight

import (
	"strings"
	"unicode"
)

// readings bounds how often Raku's lexer reads the rest of the text to find the end of a
// quotation: four times for each bracket in it, and again for each delimiter that is escaped.
func readings(groups map[string]string, rest []rune) int {
	opening := []rune(groups["opening_delimiters"])
	switch {
	case len(rest) == 0:
		return 0
	case groups["keyword"] == "=begin":
		text := string(rest)
		escapes := strings.Count(text, `\=`) + strings.Count(text, `\ `)
		return product(4+len(groups["ws"]), 1+strings.Count(text, "=begin"), 1+escapes)
	case len(opening) == 0:
		return 0
	}
	closing := opening[0]
	if i := strings.IndexRune("([{<", closing); i >= 0 {
		closing = rune(")]}>"[i])
	}
	brackets, escapes, depth := 1, 0, 1
	exact := len(opening) == 1 && closing <= unicode.MaxASCII // depth is the lexer's own
	nests := closing != opening[0] || closing > unicode.MaxASCII
	for i, r := range rest {
		// A heredoc ends with the word that the rest starts with.
		delimits := r == opening[0] || r == closing || r == rest[0] || min(r, closing) > unicode.MaxASCII
		if delimits && i > 0 && rest[i-1] == '\\' {
			escapes++
			exact = exact && depth == 0
		}
		switch {
		case !nests || exact && depth == 0:
		case r == opening[0]:
			brackets++
			depth++
		case r == closing:
			depth--
		}
	}
	return product(4, brackets, 1+escapes)
}

func product(a, b, c int) int { return int(min(float64(a)*float64(b)*float64(c), sourceSteps)) }
