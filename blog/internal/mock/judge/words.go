package judge

import (
	"errors"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"sync"
	"time"
	"unicode"
	"unicode/utf8"

	"madness/blog/internal/dom"
	"madness/blog/internal/mock/example"
)

// This file tells what a text reads as.

// lazily spares a build the patterns that only a check needs.
func lazily(pattern string) func() *regexp.Regexp {
	return sync.OnceValue(func() *regexp.Regexp { return regexp.MustCompile(pattern) })
}

var (
	filler = lazily(`(?i)\blorem\b|dolor sit amet`)
	notice = lazily(`(?i)©|\(c\)|copyright|rights reserved|licen[cs]e|\bCC[ -]BY|` +
		`(powered|designed|design|theme|built|made|hosted|generated) (by|with)`)
	timeAgo     = lazily(`(?i)\b(\d+|an?) (second|minute|hour|day|week|month|year)s? ago\b`)
	number      = lazily(`(?:^|[\s(\[#·|,])\d[\d,.]*(?:[^\d,.]|$)`)
	postCount   = lazily(`(?i)^\W*\d[\d,.]*k?[ -]?(min\w*\.? read|comments?|words|views|likes)\W*$`)
	pageCount   = lazily(`(?i)^\W*page \d+ ?(of|/) ?\d+\W*$`)
	readingTime = lazily(`(?i)\d[ -]?min`)
	byline      = lazily(`(?:^|[\s,·|])(?i:by|author:)\s+(\p{Lu}[\pL.'’-]*(?: \p{Lu}[\pL.'’-]*)*)`)
)

// labelWords is what the fixed wording around a post is made of.
const labelWords = ` a about add all also an and archive archives are article articles at author authors back below
blog by categories category click comment comments contents continue copy date discuss edit edited email enjoy entry
facebook featured feed filed follow for from full here home in is it keep last latest leave like link linkedin may
might min mins minute minutes modified more new newer next of older on or page pages part permalink post posted posts
prev previous print published read reading recent related reply rest rss see series share story subscribe table tag
tagged tags the this time to top topics tweet twitter under updated us via view was with words written x you your `

func words(text string) []string {
	return strings.FieldsFunc(strings.ToLower(text), func(r rune) bool {
		return !unicode.In(r, unicode.Letter, unicode.Digit, unicode.Mark)
	})
}

var labels = sync.OnceValue(func() []string { return strings.Fields(labelWords) })

func isLabelWord(word string) bool { return slices.Contains(labels(), word) }

// isLabel reports whether a text says nothing but such things as "Read more" and "Posted by".
func isLabel(text string) bool { return len(slices.DeleteFunc(words(text), isLabelWord)) == 0 }

// isSentence reports whether a text is too much for a label.
func isSentence(text string) bool {
	const withStop, without = 4, 7
	last, _ := utf8.DecodeLastRuneInString(text)
	if last == ':' || isLabel(text) {
		return false
	}
	return length(text) >= without || length(text) >= withStop && strings.ContainsRune(".…。", last)
}

// withoutDate returns what is left of a text that has a date, of which a year or an hour alone is too little.
func withoutDate(text, language string) (rest string, found bool) {
	if at := timeAgo().FindStringIndex(text); at != nil {
		return text[:at[0]] + text[at[1]:], true
	}
	fields, err := example.Date(text, language, time.Time{})
	if errors.Is(err, example.ErrAmbiguous) {
		return strings.Map(withoutDigit, text), true
	}
	// Only the fields of a day tell two days apart at the same hour.
	one, other := time.Date(2001, 2, 3, 0, 0, 0, 0, time.UTC), time.Date(2014, 11, 25, 0, 0, 0, 0, time.UTC)
	ofDay := slices.DeleteFunc(slices.Clone(fields), func(f example.Field) bool {
		return f.Write(one) == f.Write(other)
	})
	if len(ofDay) < 2 {
		return text, false
	}
	return text[:fields[0].Start] + " " + strings.TrimLeft(text[fields[len(fields)-1].End:], "日일"), true
}

func withoutDigit(r rune) rune {
	if unicode.IsDigit(r) {
		return -1
	}
	return r
}

// isDateline reports whether a text is a date, with at most a label and an author.
func isDateline(text, language string) bool {
	rest, found := withoutDate(text, language)
	return found && isLabel(strings.Map(withoutDigit, byline().ReplaceAllString(rest, " ")))
}

func oneLine(text string) string { return strings.Join(strings.Fields(text), " ") }

func quoted(text string) string {
	const most = 48
	runes := []rune(strings.Trim(oneLine(text), " ,·|•–—-"))
	if len(runes) > most {
		runes = append(runes[:most], '…')
	}
	return strconv.Quote(string(runes))
}

// length counts words, but no marks that stand alone.
func length(text string) int { return dom.Length(strings.Join(words(text), " ")) }
