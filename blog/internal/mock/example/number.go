package example

import (
	"regexp"
	"strconv"
)

var digits = regexp.MustCompile(`\d{1,3}(?:([,.'\x{a0}\x{202f} ])\d{3})+\b|\d+`)

// Number finds the first number in a sample, and returns what writes another
// with the same mark between thousands. write is nil if there is none.
func Number(sample string) (start, end int, write func(int) string) {
	m, ok := find(digits, sample)
	if !ok {
		return 0, 0, nil
	}
	return m.at[0], m.at[1], func(n int) string {
		text := strconv.Itoa(n)
		for i := len(text) - 3; i > 0 && m.text(1) != ""; i -= 3 {
			text = text[:i] + m.text(1) + text[i:]
		}
		return text
	}
}
