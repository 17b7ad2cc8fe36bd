package example

import (
	"strings"
	"time"
	"unicode"
	"unicode/utf8"
)

// Join makes one sample of texts that are drawn in separate elements, and tells
// where each starts. Two that touch may be two words, as <b>21</b><i>July</i>
// are, or one, as Jul<i>y</i> is. They are one if more of a date is read so.
func Join(pieces []string, lang string) (sample string, starts []int) {
	const mostSeams = 6
	var seams []int
	for i := 1; i < len(pieces) && len(seams) < mostSeams; i++ {
		last, _ := utf8.DecodeLastRuneInString(pieces[i-1])
		next, _ := utf8.DecodeRuneInString(pieces[i])
		if pieces[i-1] != "" && pieces[i] != "" && !unicode.IsSpace(last) && !unicode.IsSpace(next) {
			seams = append(seams, i)
		}
	}
	best := -1
	for choice := range 1 << len(seams) {
		closed := map[int]bool{}
		for bit, seam := range seams {
			closed[seam] = choice>>bit&1 == 1
		}
		text, at := joined(pieces, closed)
		if len(seams) == 0 {
			return text, at
		}
		if read := dateLength(text, lang); read > best {
			sample, starts, best = text, at, read
		}
	}
	return sample, starts
}

func joined(pieces []string, closed map[int]bool) (string, []int) {
	var text strings.Builder
	starts := make([]int, len(pieces))
	for i, piece := range pieces {
		if i > 0 && !closed[i] {
			text.WriteByte(' ')
		}
		starts[i] = text.Len()
		text.WriteString(piece)
	}
	return text.String(), starts
}

func dateLength(sample, lang string) (length int) {
	fields, _ := Date(sample, lang, time.Time{})
	for _, field := range fields {
		length += len(strings.ReplaceAll(sample[field.Start:field.End], " ", ""))
	}
	return length
}

// Divide cuts each field that lies in several pieces into one for each.
func Divide(sample, lang string, fields []Field, starts []int) (divided []Field) {
	for _, field := range fields {
		for _, start := range starts {
			if field.Start < start && start < field.End {
				var head Field
				head, field = field.cut(start, sample, languageOf(lang))
				divided = append(divided, head)
			}
		}
		divided = append(divided, field)
	}
	return divided
}

// cut gives the head as many letters as were drawn. Where those are a short
// name, as in Sept<i>ember</i>, it gets the short name.
func (f Field) cut(at int, sample string, l language) (head, tail Field) {
	drawn := sample[f.Start:at]
	short := l.month(drawn, false)
	if short == nil {
		short = l.weekday(drawn)
	}
	start := func(t time.Time) string {
		whole := f.Write(t)
		if short != nil && strings.HasPrefix(whole, short(t)) {
			return short(t)
		}
		letters := []rune(whole)
		return string(letters[:min(utf8.RuneCountInString(drawn), len(letters))])
	}
	rest := func(t time.Time) string { return strings.TrimPrefix(f.Write(t), start(t)) }
	return Field{f.Start, at, start}, Field{at, f.End, rest}
}

// DatePart is Date for a sample that is one part of a date, such as "08", and
// is told from the parts that are drawn before and after it. It is nil if they do not tell.
func DatePart(before, sample, after, lang string, meant time.Time) (own []Field) {
	fields, _ := Date(before+" "+sample+" "+after, lang, meant)
	offset := len(before) + 1
	for _, field := range fields {
		if field.Start >= offset && field.End <= offset+len(sample) {
			own = append(own, Field{field.Start - offset, field.End - offset, field.Write})
		}
	}
	return own
}
