package example

import (
	"errors"
	"testing"
	"time"
)

func TestDate(t *testing.T) {
	date := time.Date(2024, time.March, 2, 9, 5, 7, 0, time.UTC)
	for _, c := range [][3]string{
		{"en", "2013-01-26", "2024-03-02"},
		{"en", "Posted by May on January 26, 2013.", "Posted by May on March 2, 2024."},
		{"en", "26 Jan 2013", "2 Mar 2024"},
		{"en", "06 SEPT 13", "02 MAR 24"},
		{"en", "Jan. 26", "Mar. 2"},
		{"en", "May 5, 2013", "March 2, 2024"},
		{"en", "Saturday, 26th January 2013", "Saturday, 2nd March 2024"},
		{"en", "Mon the 21st of January 2013 at 4:17 pm", "Sat the 2nd of March 2024 at 9:05 am"},
		{"en", "26.01.2013 13:15", "02.03.2024 09:05"},
		{"en", "1/26/2013", "3/2/2024"},
		{"en", "2013-01-26T13:15:00Z", "2024-03-02T09:05:07Z"},
		{"en", "January 2013 · 5 min", "March 2024 · 5 min"},
		{"en", "26 Jan, 9 min", "2 Mar, 9 min"},
		{"en", "26 Jan, 12 cups", "2 Mar, 12 cups"},
		{"en", "26 Jan 13 by Jo", "2 Mar 24 by Jo"},
		{"en", "Jan 26, 13", "Mar 2, 24"},
		{"en", "Jan 26, 1200 words", "Mar 2, 1200 words"},
		{"en", "Issue 5, January 2013", "Issue 5, March 2024"},
		{"en", "2013 · 12 comments", "2024 · 12 comments"},
		{"en", "Jan 26, 2013 Comments", "Mar 2, 2024 Comments"},
		{"en", "Jan 26 Comments", "Mar 2 Comments"},
		{"en", "2013-01-26 Comments", "2024-03-02 Comments"},
		{"en", "26 · Jan · 2013", "2 · Mar · 2024"},
		{"en", "26", "2"},
		{"en", "Sun 1st", "Sat 2nd"},
		{"en", "Monday", "Saturday"},
		{"de-AT", "Montag, 21. Januar 2013", "Samstag, 2. März 2024"},
		{"de", "21 January 2013", "2 März 2024"},
		{"fr", "le 1er février 2013", "le 2 mars 2024"},
		{"es", "26 de enero de 2013", "2 de marzo de 2024"},
		{"ru", "26 января 2013 г.", "2 марта 2024 г."},
		{"hu", "2013. január 26.", "2024. március 2."},
		{"ja", "2013年1月27日(日)", "2024年3月2日(土)"},
		{"zh", "2013年11月26日", "2024年3月2日"},
		{"zh-TW", "2013 年 11 月 26 日", "2024 年 3 月 2 日"},
	} {
		fields, err := Date(c[1], c[0], time.Time{})
		if got := Format(c[1], fields)(date); err != nil || got != c[2] {
			t.Errorf("%s, %q: got %q, %v", c[0], c[1], got, err)
		}
	}
}

func TestDatetimeSettlesASample(t *testing.T) {
	const sample = "01/02/2013"
	if _, err := Date(sample, "en", time.Time{}); !errors.Is(err, ErrAmbiguous) {
		t.Errorf("got %v", err)
	}
	for want, meant := range map[string]time.Time{"25/12/2024": time.Date(2013, 2, 1, 0, 0, 0, 0, time.UTC), "12/25/2024": time.Date(2013, 1, 2, 0, 0, 0, 0, time.UTC)} {
		fields, err := Date(sample, "en", meant)
		if got := Format(sample, fields)(time.Date(2024, 12, 25, 0, 0, 0, 0, time.UTC)); err != nil || got != want {
			t.Errorf("got %q, %v; want %q", got, err, want)
		}
	}
}

func FuzzDate(f *testing.F) {
	f.Add("Saturday, 26th January 2013 4:17 PM +01:00", "en")
	f.Add("2013年1月26日 土曜日", "ja")
	f.Add("26 13:15 Jan 2013", "x")
	f.Fuzz(func(t *testing.T, sample, lang string) {
		fields, _ := Date(sample, lang, time.Time{})
		end := 0
		for _, field := range fields {
			if field.Start < end || field.End <= field.Start || field.End > len(sample) {
				t.Fatalf("the fields of %q overlap: %v", sample, fields)
			}
			end = field.End
		}
	})
}

func FuzzByline(f *testing.F) {
	f.Add("Posted by ", "Jo", " on 1 May 2013 in Tea, 9 min (updated 3 May 2013)")
	f.Add("26 Jan", "uary", " 2013 · 1,200 words · Jo")
	f.Fuzz(func(t *testing.T, a, b, c string) {
		sample, starts := Join([]string{a, b, c}, "en")
		line := NewByline(sample, starts, "en")
		taken := make([]bool, len(sample))
		updated := func() (Part, bool) { return line.Date(true) }
		for _, next := range []func() (Part, bool){line.Minutes, line.Words, updated, line.Number, line.Author, line.Category, line.Rest} {
			part, found := next()
			if found && (part.From > part.Start || part.Start >= part.End || part.End > part.To) {
				t.Fatalf("a part of %q is out of order: %v", sample, part)
			}
			for i := part.From; i < part.To; i++ {
				if taken[i] {
					t.Fatalf("the parts of %q overlap at %d", sample, i)
				}
				taken[i] = true
			}
		}
	})
}
