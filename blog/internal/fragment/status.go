package fragment

import (
	"cmp"
	"fmt"
	"regexp"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/rivo/uniseg"
	"golang.org/x/net/html"

	"madness/blog/internal/content"
	"madness/blog/internal/dom"
	"madness/blog/internal/fault"
)

func (r *renderer) writeMastodon(p piece) string {
	const most, linkLength = 500, 23
	link := regexp.MustCompile(`https?://[^\s<>"]*[\w/=#-]`)
	return r.writeStatus(p.doc, most, func(text string) bool {
		return utf8.RuneCountInString(link.ReplaceAllString(text, strings.Repeat("x", linkLength))) <= most
	})
}

func (r *renderer) writeBluesky(p piece) string {
	const most, mostBytes = 300, 3000
	return r.writeStatus(p.doc, most, func(text string) bool {
		return len(text) <= mostBytes && uniseg.GraphemeClusterCount(text) <= most
	})
}

// writeStatus announces a post. The room goes to the link, the title, the tags and the summary, in that order.
func (r *renderer) writeStatus(doc *content.Doc, most int, fits func(string) bool) string {
	c := r.crosspost(doc, "title", "summary", "tags")
	link := r.url(doc)
	status := func(title, summary string, tags []string) string {
		parts := []string{title, summary, link, strings.Join(tags, " ")}
		return strings.Join(slices.DeleteFunc(parts, func(part string) bool { return part == "" }), "\n\n")
	}
	toFit := fmt.Sprintf("to fit in %d characters", most)
	if !fits(link) {
		r.log.Add(fault.Place{File: doc.Name}.Error("the link is too long "+toFit, "give the post a shorter slug"))
	}

	title := shorten(c.title(), func(title string) bool { return fits(status(title, "", nil)) })
	if title != c.title() {
		c.leftOut("title", "the title is cut "+toFit)
	}

	var tags, others []string
	for _, tag := range c.tags(hashtag) {
		if fits(status(title, "", append(tags, tag))) {
			tags = append(tags, tag)
		} else {
			others = append(others, tag)
		}
	}
	if others != nil {
		c.leftOut("tags", "left out "+toFit+": "+strings.Join(others, " "))
	}

	whole := c.text("summary", cmp.Or(prose(doc.Body().Summary.Leading), doc.Body().Description()))
	summary := shorten(whole, func(summary string) bool { return fits(status(title, summary, tags)) })
	if summary != whole && summary == "" {
		c.leftOut("summary", "the summary is left out "+toFit)
	} else if summary != whole {
		c.leftOut("summary", "the summary is cut "+toFit)
	}
	return status(title, summary, tags)
}

// hashtag starts each word with a capital, so that screen readers can tell them apart.
func hashtag(words []string) string {
	const longest = 64 // Bluesky's
	tag := "#"
	for _, word := range words {
		first, size := utf8.DecodeRuneInString(word)
		tag += string(unicode.ToTitle(first)) + word[size:]
	}
	if !strings.ContainsFunc(tag, unicode.IsLetter) || utf8.RuneCountInString(tag[1:]) > longest {
		return ""
	}
	return tag
}

// prose is the text of markup on one line, without what makes no sense there.
func prose(markup string) string {
	root, _ := dom.Parse(markup) // it has been parsed once already
	dom.Remove(dom.All(dom.Below(root), func(n *html.Node) bool {
		return dom.Is(n, "pre", "table", "figure") || dom.IsHeading(n) || dom.HasClass(n, "footnote-ref") ||
			isFootnoteList(n)
	})...)
	return dom.Text(root)
}
