package outline

import (
	"strings"

	"golang.org/x/net/html"

	"madness/blog/internal/address"
	"madness/blog/internal/dom"
)

// share marks the parameters of the links to sharing services.
func (s *scope) share(n *html.Node) {
	for _, link := range inside(n, dom.Tagged("a")) {
		target, query, found := strings.Cut(dom.Attr(link, "href"), "?")
		if found {
			s.parameters(link, target, query)
		}
	}
}

func (s *scope) parameters(link *html.Node, target, query string) {
	query, anchor := address.Split(strings.ReplaceAll(query, "?", "%3F"))
	var last *Mark
	drawn, separator := target, "?"
	for parameter := range strings.SplitSeq(query, "&") {
		name, sample, _ := strings.Cut(parameter, "=")
		if of := sharedAs(name); of != "" {
			last = s.mark(link, Mark{Role: Text, Of: of, Sample: sample, Attribute: "href", Before: drawn + separator + name + "=", Follows: last != nil})
			drawn = ""
		} else {
			drawn += separator + parameter
		}
		separator = "&"
	}
	if last != nil {
		last.After = drawn + anchor
	}
}

func sharedAs(parameter string) string {
	switch parameter {
	case "url", "u", "body":
		return "url"
	case "title", "text", "subject":
		return "title"
	}
	return ""
}

// namePage tells a comment service which page it is on.
func (s *scope) namePage(section *html.Node) {
	for n := range dom.Tree(section) {
		for _, named := range [][2]string{{"data-url", "url"}, {"data-title", "title"}, {"data-identifier", "link"}} {
			if dom.HasAttr(n, named[0]) {
				s.attribute(n, named[0], text(named[1]))
			}
		}
	}
}
