package example

import (
	"regexp"
	"strings"
	"time"
	"unicode"
)

// Byline is one text that holds several values, such as "May 1, 2013, 9 min, by
// Jo Sample". Each method finds a part among those that are not yet taken.
type Byline struct {
	free, lang string
	starts     []int // of the elements that it is drawn in
}

// Part is where a value is in a byline. The words from From to To are there
// only for its sake.
type Part struct{ From, Start, End, To int }

// What a byline shows in the place of a value, and of the words that go with one.
const (
	takenValue = "\x00"
	takenWords = "\x01"
)

const (
	separators = " \t\r\n\u00a0,;:|/·•—–-"
	verbs      = `posted|published|written|filed|(?:last )?updated|(?:last )?modified|edited`
	fillers    = verbs + `|read|reading time|on|in|at|under|am|um|le|el|op|il|em`
	nameText   = `[^\x00\x01,;:|/·•—–()\[\]]+`
)

var (
	minutesCount = counting(minutes + `(?:\.? (?:to )?read\b)?`)
	wordsCount   = counting(words)
	segment      = lazy(nameText)
	moreNames    = lazy(`^(?:, ` + nameText + `)+? (?:and|&) ` + nameText)
	conjunction  = lazy(`^\s*(?:and|&|und|et|y|e|en)\s`)
	nameEnd      = lazy(`\s(?:` + fillers + `|-)(?:\s|$)|\s(?i:` + verbs + `)\b`)
	leadingWords = lazy(`^(?:[\s\x{a0}]|-|(?:` + fillers + `|On|In|At|(?i:` + verbs + `))(?:\s|$))*`)
	verbBefore   = lazy(`(?i)\b(?:` + verbs + `)(?: on| at)?:?\s*$`)
	categoryCue  = lazy(`(?i)(?:^|[^\pL])((?:in|under|category)[:\s\x{a0}]+)`)
)

// NewByline takes the results of Join.
func NewByline(sample string, starts []int, lang string) *Byline {
	return &Byline{sample, lang, starts}
}

// Minutes finds a reading time.
func (b *Byline) Minutes() (Part, bool) { return b.count(minutesCount()) }

// Words finds a number of words.
func (b *Byline) Words() (Part, bool) { return b.count(wordsCount()) }

// Number finds a number whose unit is not known, if there is only one.
func (b *Byline) Number() (Part, bool) {
	if len(digits.FindAllString(b.free, 2)) != 1 {
		return Part{}, false
	}
	return b.count(anyUnit())
}

var anyUnit = counting(`\pL*`)

func (b *Byline) count(pattern *regexp.Regexp) (Part, bool) {
	m, ok := find(pattern, b.free)
	if !ok {
		return Part{}, false
	}
	b.free = covered(b.free, m.at[0], m.at[1], takenValue)
	return Part{m.at[2], m.at[2], m.at[3], m.at[3]}, true
}

// Date finds the first whole date. One that is optional has words of its own.
func (b *Byline) Date(optional bool) (Part, bool) {
	start, end, ok := Extent(b.free, b.lang)
	for ok { // a later date may be in a form that is looked for first
		earlierStart, earlierEnd, found := Extent(b.free[:start], b.lang)
		if !found || !strings.ContainsAny(b.free[earlierStart:earlierEnd], "0123456789") {
			break
		}
		start, end = earlierStart, earlierEnd
	}
	switch {
	case !ok:
		return Part{}, false
	case optional:
		return b.take(start, start, end), true
	}
	b.free = covered(b.free, start, end, takenValue)
	return Part{start, start, end, end}, true
}

// Extent tells where the date in a sample is, even an ambiguous one.
func Extent(sample, lang string) (start, end int, found bool) {
	fields, _ := Date(sample, lang, time.Time{})
	if m, ok := find(yearLast, sample); ok && fields == nil {
		return m.at[2], m.at[9], true
	}
	if fields == nil {
		return 0, 0, false
	}
	end = fields[len(fields)-1].End
	rest := strings.TrimPrefix(strings.TrimPrefix(sample[end:], "日"), "일") // the day's unit
	return fields[0].Start, len(sample) - len(rest), true
}

// Author finds the name after "by", or that word in the page's language.
func (b *Byline) Author() (Part, bool) {
	code, _, _ := strings.Cut(strings.ToLower(b.lang), "-")
	cues := `by|author|autor|auteur|автор` //nolint:misspell // these are several languages
	if own := authorCue(code); own != "" {
		cues += "|" + own
	}
	return b.after(regexp.MustCompile(`(?i)(?:^|[^\pL])((?:` + cues + `)[:\s\x{a0}]+|作者[:：\s]*)`))
}

func authorCue(language string) string {
	return map[string]string{
		"de": "von", "fr": "par", "es": "por", "pt": "por", "it": "di|da", "nl": "door", "sv": "av", "no": "av",
		"nb": "av", "da": "af", "pl": "przez", "cs": "od", "ro": "de", "ru": "от", "uk": "від", "id": "oleh",
	}[language]
}

// Category finds the name after "in" or "under".
func (b *Byline) Category() (Part, bool) { return b.after(categoryCue()) }

func (b *Byline) after(cue *regexp.Regexp) (Part, bool) {
	for _, at := range cue.FindAllStringSubmatchIndex(b.free, -1) {
		if end := b.endOfName(at[3]); end > at[3] {
			return b.take(at[2], at[3], end), true
		}
	}
	return Part{}, false
}

// Rest finds the words that are left, if they are in one place and are more than "Posted on".
func (b *Byline) Rest() (Part, bool) {
	var found [][2]int
	for _, at := range segment().FindAllStringIndex(b.free, -1) {
		start := at[0] + len(leadingWords().FindString(b.free[at[0]:at[1]]))
		if end := b.endOfName(start); end > start {
			found = append(found, [2]int{start, end})
		}
	}
	if len(found) != 1 {
		return Part{}, false
	}
	return b.take(found[0][0], found[0][0], found[0][1]), true
}

// endOfName ends a name, or several, at punctuation, at a word such as "on", or with its element.
func (b *Byline) endOfName(start int) int {
	at := segment().FindStringIndex(b.free[start:])
	if at == nil || at[0] > 0 {
		return start
	}
	end := start + at[1]
	end += len(moreNames().FindString(b.free[end:]))
	if stop := nameEnd().FindStringIndex(b.free[start:end]); stop != nil {
		end = start + stop[0]
	}
	for _, seam := range b.starts {
		if start < seam && seam < end {
			if !conjunction().MatchString(b.free[seam:end]) &&
				!strings.HasPrefix(strings.TrimSpace(b.free[seam:end]), ",") {
				end = seam
			}
			break
		}
	}
	return start + len(strings.TrimRightFunc(b.free[start:end], func(r rune) bool { return !isWordy(r) }))
}

func isWordy(r rune) bool { return unicode.In(r, unicode.L, unicode.M, unicode.N) }

// take widens a value to the words and the separator that would be left hanging without it.
func (b *Byline) take(from, start, end int) Part {
	to := end
	goesOn := strings.IndexFunc(strings.TrimSpace(b.free[end:]), isWordy) == 0 // as "Posted by Jo on" does
	if verb := verbBefore().FindStringIndex(b.free[:from]); verb != nil && (!goesOn || from == start) {
		from = verb[0]
	}
	if strings.HasSuffix(b.free[:from], "(") && strings.HasPrefix(b.free[to:], ")") {
		from, to = from-1, to+1
	}
	before := strings.TrimRight(b.free[:from], separators)
	if before == "" || strings.HasSuffix(b.free[:from], takenWords) {
		to = len(b.free) - len(strings.TrimLeft(b.free[to:], separators))
	} else if !goesOn || strings.TrimSpace(b.free[len(before):from]) == "" {
		from = len(before)
	}
	b.free = covered(covered(b.free, from, to, takenWords), start, end, takenValue)
	return Part{from, start, end, to}
}
