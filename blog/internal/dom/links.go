package dom

import (
	"regexp"
	"strings"

	"golang.org/x/net/html"
)

// Relinker returns what a link held by an element should become.
type Relinker func(holder *html.Node, link string) string

// Relink passes every URL in and below root through change, and reports
// whether any changed. Text is never a URL.
func Relink(root *html.Node, change Relinker) (changed bool) { return relink(root, change, true) }

func relink(root *html.Node, change Relinker, outermost bool) (changed bool) {
	for n := range Tree(root) {
		if n.Type != html.ElementNode {
			continue
		}
		rewrite := func(value *string, how func(string, func(string) string) string) {
			after := how(*value, func(link string) string { return change(n, link) })
			changed, *value = changed || after != *value, after
		}
		for i := range n.Attr {
			switch a := &n.Attr[i]; a.Key {
			case "href", "src", "poster", "action", "formaction", "cite", "background", "data-src":
				rewrite(&a.Val, oneLink)
			case "data":
				if n.Data == "object" {
					rewrite(&a.Val, oneLink)
				}
			case "srcset", "imagesrcset", "data-srcset":
				rewrite(&a.Val, sourceSet)
			case "style":
				rewrite(&a.Val, RelinkCSS)
			}
		}
		switch text := n.FirstChild; {
		case text == nil || text.Type != html.TextNode:
		case n.Data == "style":
			rewrite(&text.Data, RelinkCSS)
		case n.Data == "noscript" && outermost:
			// The parser leaves its markup as one piece of text.
			inside, err := Parse(text.Data)
			if err == nil && relink(inside, func(_ *html.Node, link string) string { return change(n, link) }, false) {
				text.Data, changed = Inner(inside), true
			}
		}
	}
	return changed
}

func oneLink(value string, change func(string) string) string {
	link := strings.TrimSpace(value)
	if after := change(link); after != link {
		return after
	}
	return value
}

// A candidate's URL may hold commas, but does not end in one.
var candidate = regexp.MustCompile(`([^\s,](?:\S*[^\s,])?)(,|\s[^,]*|$)`)

func sourceSet(value string, change func(string) string) string {
	return replaceGroup(candidate, value, change)
}

var cssURL = regexp.MustCompile(`(?i)url\(\s*(?:"([^"]*)"|'([^']*)'|([^"'\s)]+))\s*\)|` +
	`@import\s*(?:"([^"]*)"|'([^']*)')`)

// RelinkCSS passes every URL in a stylesheet through change.
func RelinkCSS(css string, change func(string) string) string {
	return replaceGroup(cssURL, css, func(link string) string {
		if link == "" || link[0] == '#' { // a part of this page, such as a gradient
			return link
		}
		return change(link)
	})
}

// replaceGroup changes the first group that took part in each match.
func replaceGroup(pattern *regexp.Regexp, text string, change func(string) string) string {
	var out strings.Builder
	done := 0
	for _, at := range pattern.FindAllStringSubmatchIndex(text, -1) {
		group := 2
		for at[group] < 0 {
			group += 2
		}
		out.WriteString(text[done:at[group]] + change(text[at[group]:at[group+1]]))
		done = at[group+1]
	}
	return out.String() + text[done:]
}
