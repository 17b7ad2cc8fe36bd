package header

import (
	"math/rand/v2"
	"strings"
	"testing"
	"time"
	"unicode/utf8"

	"madness/blog/internal/calendar"
)

func FuzzSplit(f *testing.F) {
	for _, seed := range []string{
		"---\ntitle: Tea: a guide\ntags: [a]\n---\nText", "+++\ntitle = 'a'\n[extra]\nb = 1\n+++\n", "    Title: a\n    Date: 2024-03-09\n\nText",
		"<article comments>\n<title>a</title><tags><tag>b</tag></tags></article><summary>c", "<!DOCTYPE html><title>a</title><body>b", `{"title": "a"}`, "---\n",
	} {
		f.Add(seed, true)
	}
	f.Fuzz(func(t *testing.T, text string, isHTML bool) {
		parts, err := Split(text, isHTML)
		if err != nil {
			return
		}
		head, intact := strings.CutSuffix(text, parts.Body)
		if !intact || parts.Body != "" && parts.BodyLine != 1+strings.Count(head, "\n") {
			t.Errorf("%q has the body %q at line %d", text, parts.Body, parts.BodyLine)
		}
	})
}

func FuzzQuote(f *testing.F) {
	for _, seed := range []string{"Über: C# & me", "null", "a &amp; b", `"a" 'b' \`, "[x]", "- a", "1.10", "a\x1b"} {
		f.Add(seed)
	}
	f.Fuzz(func(t *testing.T, title string) {
		title = strings.Join(strings.Fields(title), " ")
		if !utf8.ValidString(title) {
			return
		}
		parts, err := Split("---\ntitle: "+Quote(title)+"\n---\n", false)
		if got := parts.Header.Text("title"); err != nil || got != title || parts.Warnings != nil {
			t.Errorf("%q, written as %s, reads as %q: %v", title, Quote(title), got, err)
		}
	})
}

func TestEveryWayOfWritingADateReadsBack(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 1))
	for range 2000 {
		zone := time.FixedZone("", (random.IntN(48)-24)*30*60)
		want := time.Date(1900+random.IntN(200), 1, 1+random.IntN(365), random.IntN(24), random.IntN(60), 0, 0, zone)
		pick := func(choices ...string) string { return choices[random.IntN(len(choices))] }
		text := want.Format(pick("2006-01-02", "2006-1-2", "2006/01/02", "January 2, 2006", "2 Jan 2006", "Mon, 02 Jan 2006") +
			pick(" 15:04", "T15:04:05", "T15:04:05.000", " 3:04 PM", " at 3:04pm") + pick("Z07:00", " -0700", ""))
		if got, unread, err := calendar.Parse(text, zone); !got.Equal(want) || got.Day() != want.Day() || unread != "" || err != nil {
			t.Fatalf("%q: got %v, %q, %v", text, got, unread, err)
		}
	}
}

func FuzzParseDate(f *testing.F) {
	for _, seed := range []string{"2024-03-09T23:30:00.5-05:00", "March 9, 2024 4:17 PM", "03/04/2024", "2024-02-30", "2024-03-09 soon", "20240309"} {
		f.Add(seed)
	}
	f.Fuzz(func(t *testing.T, text string) {
		date, _, err := calendar.Parse(text, nil)
		if err != nil {
			return
		}
		if again, unread, err := calendar.Parse(date.Format(time.RFC3339Nano), nil); date.IsZero() || !again.Equal(date) || unread != "" || err != nil {
			t.Errorf("%q gives %v, which reads back as %v", text, date, again)
		}
	})
}
