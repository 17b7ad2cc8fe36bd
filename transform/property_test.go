package transform_test

import (
	"encoding/xml"
	"flag"
	"fmt"
	"maps"
	"os"
	"slices"
	"strings"
	"testing"

	"github.com/PuerkitoBio/goquery"
	"golang.org/x/net/html"
	"pgregory.net/rapid"

	"madness/transform"
)

func TestMain(m *testing.M) {
	// Defaults that the command line can still override.
	for name, value := range map[string]string{"rapid.seed": "1", "rapid.checks": "500", "rapid.nofailfile": "true"} {
		if err := flag.Set(name, value); err != nil {
			panic(err)
		}
	}
	os.Exit(m.Run())
}

var awkwardText = rapid.Map(
	rapid.SliceOfN(rapid.SampledFrom([]string{"a", " ", "é", "<", ">", "&", `"`, "'", "&amp;", "</div>", `<div class="a">`, "\n", "\r", "]]>"}), 0, 4),
	func(parts []string) string { return strings.Join(parts, "") })

// sketch draws a mock and rules for it.
type sketch struct {
	*rapid.T
	elements int
	repeated map[int]bool
}

func (s *sketch) markup(depth int) string {
	var out strings.Builder
	for range rapid.IntRange(min(depth/3, 1), depth).Draw(s.T, "children") {
		s.elements++
		tag := rapid.SampledFrom([]string{"div", "span", "section"}).Draw(s.T, "tag")
		attributes := rapid.SampledFrom([]string{"", ` class="a"`, ` class="b"`, ` class="a b"`, ` title="x &amp; y"`}).Draw(s.T, "attributes")
		fmt.Fprintf(&out, `%s<%s data-n="%d"%s>`, html.EscapeString(awkwardText.Draw(s.T, "text")), tag, s.elements, attributes)
		fmt.Fprintf(&out, "%s</%s>", s.markup(depth-1), tag)
	}
	return out.String()
}

func (s *sketch) rules(depth int) []rule {
	table := []rule{}
	for range rapid.IntRange(1, 5).Draw(s.T, "rules") {
		target := rapid.IntRange(1, s.elements).Draw(s.T, "target")
		line := rule{Selector: fmt.Sprintf(`[data-n="%d"]`, target)}
		if depth > 0 && !s.repeated[target] && rapid.IntRange(0, 2).Draw(s.T, "repeat") == 0 {
			s.repeated[target] = true
			line.Verb = rapid.SampledFrom([]string{"clone-for", "with"}).Draw(s.T, "verb")
			line.Inner = s.rules(depth - 1)
		} else {
			line.Verb = rapid.SampledFrom(slices.Sorted(maps.Keys(verbs))).Draw(s.T, "verb")
			line.Selector = rapid.SampledFrom([]string{line.Selector, "div", "span", ".a", ".b", "div > span", "section .a", "[data-n]:first-child", "[title]"}).Draw(s.T, "selector")
		}
		table = append(table, line)
	}
	return table
}

func (s *sketch) record(depth int) *record {
	d := &record{Text: awkwardText.Draw(s.T, "text"), Flag: rapid.Bool().Draw(s.T, "flag")}
	for range rapid.IntRange(0, depth+1).Draw(s.T, "items") * min(depth, 1) {
		d.Items = append(d.Items, s.record(depth-1))
	}
	return d
}

func body(markup string) *goquery.Selection {
	return must(goquery.NewDocumentFromReader(strings.NewReader(markup))).Find("body")
}

func TestTemplateAgreesWithInterpreter(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		s := &sketch{T: t, repeated: map[int]bool{}}
		source := "<body>" + s.markup(3)
		table := s.rules(2)
		template, err := transform.Compile(must(transform.ParseHTML("mock", source)), compiledRules(table))
		if err != nil {
			t.Fatal(err)
		}
		for range 2 {
			d := s.record(2)
			got := describe(body(string(must(template.Append(nil, d)))).Get(0))
			if want := describe(interpret(body(source), table, d).Get(0)); got != want {
				t.Fatalf("mock %s\nrules %+v\n got %s\nwant %s", source, table, got, want)
			}
		}
	})
}

func TestAnyTextSurvivesInXML(t *testing.T) {
	template := must(transform.Compile(must(transform.ParseXML("mock", `<a b=""/>`)), func(r *transform.Rules[string]) {
		r.At("a").Content(itself[string]).SetAttr("b", itself[string])
	}))
	rapid.Check(t, func(t *rapid.T) {
		text := rapid.OneOf(awkwardText, rapid.String(), rapid.Just("\x1b\uffff\t")).Draw(t, "text")
		var got struct {
			Attribute string `xml:"b,attr"`
			Text      string `xml:",chardata"`
		}
		if err := xml.Unmarshal(must(template.Append(nil, text+"\xff")), &got); err != nil {
			t.Fatal(err)
		}
		want := strings.Map(func(r rune) rune {
			if r < ' ' && !strings.ContainsRune("\t\n\r", r) || r == 0xFFFE || r == 0xFFFF {
				return -1
			}
			return r
		}, text)
		if got.Text != want || got.Attribute != want {
			t.Fatalf("got %q, want %q", got, want)
		}
	})
}

func FuzzParseXML(f *testing.F) {
	for _, seed := range []string{`<?xml version="1.0" encoding="latin1"?><a:b c="&amp;"><![CDATA[<]]><!-- d --></a:b>`, "<a><b></a>", "<!DOCTYPE a><a>&nbsp;</a>", "<"} {
		f.Add(seed)
	}
	f.Fuzz(func(t *testing.T, source string) {
		mock, err := transform.ParseXML("mock", source)
		if err != nil {
			return
		}
		once := render(t, mock, "", func(*transform.Rules[string]) {})
		// A directive has no escapes, so what is in one need not come back.
		if _, err := transform.ParseXML("again", once); err != nil && !strings.Contains(once, "<!") {
			t.Errorf("%q was written as %q: %v", source, once, err)
		}
	})
}
