package example

import (
	"regexp"
	"strings"
	"sync"
)

const (
	space   = `[\s\x{a0}\x{202f}]`
	amount  = `(\d{1,3}(?:[,.'\x{a0}\x{202f}]\d{3})+|\d+)`
	minutes = `(?:min(?:s|utes?|uten|utos?|uti|uter|ut)?\b|мин\pL*|分钟|分鐘|分で)`
	words   = `(?:(?:words?|wörter|worte|mots|palabras|palavras|parole|woorden|ord)\b|слов\pL*|文字|字)`
	others  = `(?:comm?ent|komment|repl[iy]|response|views?\b|likes?\b|shares?\b|notes?\b|posts?\b|photos?\b)`
	year    = `(?:1[5-9]|20)\d\d`
)

// lazy compiles a pattern when it is first used.
func lazy(pattern string) func() *regexp.Regexp {
	return sync.OnceValue(func() *regexp.Regexp { return regexp.MustCompile(pattern) })
}

func counting(unit string) func() *regexp.Regexp {
	return lazy(`(?i)` + amount + `(?:` + space + `*|-)` + unit)
}

var (
	anyCount = counting(`(?:` + minutes + `|` + words + `|` + others + `)`)
	numbered = lazy(`(?i)(?:[#№]|\b(?:no\.|nr\.|issue|vol\.|volume|part|episode|week))` + space + `*(\d+)`)
	isYear   = lazy(`^` + year + `$`)
)

// withoutCounts blanks out the numbers that count or label something, as in
// "9 min" and "Issue 5". A year before "Comments" is still a year.
func withoutCounts(sample string) string {
	for _, pattern := range []*regexp.Regexp{anyCount(), numbered()} {
		for _, at := range pattern.FindAllStringSubmatchIndex(sample, -1) {
			start, end := at[2], at[3]
			if !isYear().MatchString(sample[start:end]) && !continuesNumber(sample[:start]) {
				sample = covered(sample, start, end, "_")
			}
		}
	}
	return sample
}

// continuesNumber reports whether a number after the text is the end of a longer one, as in 2013-05-01.
func continuesNumber(text string) bool {
	n := len(text)
	return n >= 2 && strings.ContainsAny(text[n-1:], "-/.:") && '0' <= text[n-2] && text[n-2] <= '9'
}

// covered hides a stretch of a text, and keeps the positions of the rest.
func covered(text string, start, end int, with string) string {
	return text[:start] + strings.Repeat(with, end-start) + text[end:]
}
