package main

import (
	"encoding/xml"
	"errors"
	"fmt"
	"io"
	"net/url"
	"strings"
	"testing"
	"time"

	"github.com/PuerkitoBio/goquery"
)

func wellFormed(text string) error {
	for decoder := xml.NewDecoder(strings.NewReader(text)); ; {
		if _, err := decoder.Token(); errors.Is(err, io.EOF) {
			return nil
		} else if err != nil {
			return err
		}
	}
}

// atomItem is what a feed and its entries have in common.
type atomItem struct {
	ID      []string `xml:"id"`
	Title   []string `xml:"title"`
	Updated []string `xml:"updated"`
	Authors []string `xml:"author>name"`
	Links   []struct {
		Href string `xml:"href,attr"`
	} `xml:"link"`
}

type atomFeed struct {
	XMLName xml.Name `xml:"http://www.w3.org/2005/Atom feed"`
	atomItem
	Entries []struct {
		atomItem
		Published []string `xml:"published"`
		Summary   string   `xml:"summary"`
		Content   string   `xml:"content"`
	} `xml:"entry"`
}

// validAtom also checks what the RFC's schema cannot: an author for every
// entry, a zone on every time, and ids and links that are absolute.
func validAtom(text string) error {
	var feed atomFeed
	if err := errors.Join(wellFormed(text), xml.Unmarshal([]byte(text), &feed)); err != nil {
		return err
	}
	faults := []error{feed.valid()}
	seen := map[string]bool{}
	for _, entry := range feed.Entries {
		faults = append(faults, entry.valid(), zoned(entry.Published))
		id := strings.Join(entry.ID, "")
		if seen[id] || strings.Join(append(entry.Authors, feed.Authors...), "") == "" {
			faults = append(faults, fmt.Errorf("%s is there twice, or has no author", id))
		}
		seen[id] = true
		text := parseHTML(entry.Summary + entry.Content)
		for _, holder := range text.Find("a[href], img[src]").EachIter() {
			link := holder.AttrOr("href", holder.AttrOr("src", ""))
			staysInEntry := strings.HasPrefix(link, "#") && text.Find(fmt.Sprintf("[id=%q]", link[1:])).Length() > 0
			if !staysInEntry && !strings.HasPrefix(link, "//") {
				faults = append(faults, absolute(link))
			}
		}
	}
	return errors.Join(faults...)
}

func (item atomItem) valid() error {
	if len(item.ID) != 1 || len(item.Title) != 1 || len(item.Updated) != 1 {
		return fmt.Errorf("want one id, title and updated: %+v", item)
	}
	faults := []error{absolute(item.ID[0]), zoned(item.Updated)}
	for _, link := range item.Links {
		faults = append(faults, absolute(link.Href))
	}
	return errors.Join(faults...)
}

func absolute(link string) error {
	if parsed, err := url.Parse(link); err != nil || !parsed.IsAbs() {
		return fmt.Errorf("%q is not an absolute URL", link)
	}
	return nil
}

func zoned(times []string) (err error) {
	for _, text := range times {
		_, failed := time.Parse(time.RFC3339, text)
		err = errors.Join(err, failed)
	}
	return err
}

func parseHTML(text string) *goquery.Document {
	document, err := goquery.NewDocumentFromReader(strings.NewReader(text))
	if err != nil {
		panic(err)
	}
	return document
}

func TestAtomCheckFindsFaults(t *testing.T) {
	const good = `<feed xmlns="http://www.w3.org/2005/Atom"><id>tag:f</id><title/><updated>2024-01-01T00:00:00Z</updated><author><name>A</name></author>` +
		`<entry><id>tag:e</id><title/><updated>2024-01-02T00:00:00Z</updated><content>&lt;a href="http://x/"&gt;</content></entry></feed>`
	if err := validAtom(good); err != nil {
		t.Fatal(err)
	}
	for from, to := range map[string]string{"<name>A": "<name>", "02T00:00:00Z": "02T00:00:00", "tag:e": "/e", "http://x/": "/x", "<title/>": "\x1b"} {
		if validAtom(strings.Replace(good, from, to, 1)) == nil {
			t.Errorf("%q passes in the place of %q", to, from)
		}
	}
}
