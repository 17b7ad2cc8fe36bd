package outline

import (
	"net/url"
	"regexp"
	"slices"
	"strings"

	"golang.org/x/net/html"

	"madness/blog/internal/address"
	"madness/blog/internal/dom"
)

// share marks the parameters of the links to sharing services, and the attributes that their buttons read.
func (s *scope) share(n *html.Node) {
	for _, inner := range inside(n, func(n *html.Node) bool { return len(n.Attr) > 0 }) {
		for _, a := range inner.Attr {
			target, query, hasQuery := strings.Cut(a.Val, "?")
			switch of := buttonShares(inner, a); {
			case s.markOn(inner, a.Key) != nil:
			case a.Key == "href" && dom.Is(inner, "a") && hasQuery:
				s.parameters(inner, target, query)
			case (of != "" || strings.HasPrefix(a.Key, "on")) && sharesDrawnURL.MatchString(a.Val):
				s.warn(inner, "the address to share cannot be filled in "+a.Key+", so every page shares the sample",
					"put the service's link in the href of an <a>")
			case of != "":
				s.fillParts(inner, a.Key, s.message(a.Val, of))
			}
		}
	}
}

var (
	sharesDrawnURL = regexp.MustCompile(`[?&]\w+=https?[:%]`)
	webAddress     = regexp.MustCompile(`https?://\S*[^\s.,;:!)"']`)
)

func (s *scope) parameters(link *html.Node, target, query string) {
	query, anchor := address.Split(strings.ReplaceAll(query, "?", "%3F"))
	parts, separator := []part{{drawn: target}}, "?"
	for parameter := range strings.SplitSeq(query, "&") {
		name, sample, _ := strings.Cut(parameter, "=")
		switch of := sharedAs(name); {
		case isSamplePicture(name, sample):
			continue // the service then takes the page's own
		case of == "":
			parts = append(parts, part{drawn: separator + parameter})
		default:
			parts = append(parts, part{drawn: separator + name + "="})
			for _, p := range s.message(address.Unescape(strings.ReplaceAll(sample, "+", " ")), of) {
				if p.of == "" {
					p.drawn = strings.ReplaceAll(url.QueryEscape(p.drawn), "+", "%20")
				}
				parts = append(parts, p)
			}
		}
		separator = "&"
	}
	s.fillParts(link, "href", append(parts, part{drawn: anchor}))
}

func isSamplePicture(parameter, sample string) bool {
	return sample != "" && slices.Contains([]string{"media", "image", "picture", "pic"}, parameter)
}

func sharedAs(parameter string) string {
	switch strings.ToLower(parameter) {
	case "url", "u", "body", "link", "href", "permalink", "canonicalurl", "counturl":
		return "url"
	case "title", "t", "text", "subject", "status", "description", "summary", "quote":
		return "title"
	}
	return ""
}

// buttonShares is sharedAs for an attribute. A data-title with no address beside it is a tooltip.
func buttonShares(n *html.Node, a html.Attribute) string {
	named := func(a html.Attribute) string {
		for _, prefix := range []string{"data-share-", "data-a2a-", "data-clipboard-", "data-"} {
			if name, found := strings.CutPrefix(a.Key, prefix); found {
				return sharedAs(name)
			}
		}
		return ""
	}
	isAddress := func(other html.Attribute) bool { return named(other) == "url" }
	switch {
	case dom.Is(n, "input") && a.Key == "value" && webAddress.MatchString(a.Val):
		return "url"
	case strings.HasPrefix(a.Val, "#"), a.Key == "data-status":
		return ""
	case a.Key == "data-title" && !slices.ContainsFunc(n.Attr, isAddress):
		return ""
	}
	return named(a)
}

// part is a stretch of an attribute. It stays as drawn unless it is of something.
type part struct{ drawn, of string }

// message reads a text to share. An address in it is the page's. The title is
// where the sample title is, or else in the place of the first words.
func (s *scope) message(sample, of string) []part {
	parts := []part{{drawn: sample}}
	at := webAddress.FindStringIndex(sample)
	if at != nil {
		parts = []part{{drawn: sample[:at[0]]}, {sample[at[0]:at[1]], "url"}, {drawn: sample[at[1]:]}}
	} else if of == "url" {
		return []part{{sample, of}}
	}
	title := s.sampleOf("title")
	for i, p := range parts {
		if p.of == "" && holdsPhrase(p.drawn, title) {
			before, after, _ := strings.Cut(p.drawn, title)
			return slices.Replace(parts, i, i+1, part{drawn: before}, part{title, "title"}, part{drawn: after})
		}
	}
	if at == nil {
		return []part{{sample, of}}
	}
	for i, p := range parts {
		if words := strings.Trim(p.drawn, " \r\n-–—|·:,"); p.of == "" && dom.HasWords(words) {
			before, after, _ := strings.Cut(p.drawn, words)
			return slices.Replace(parts, i, i+1, part{drawn: before}, part{words, "title"}, part{drawn: after})
		}
	}
	return parts
}

func (s *scope) fillParts(n *html.Node, attribute string, parts []part) {
	var last *Mark
	drawn := ""
	for _, p := range parts {
		if p.of == "" {
			drawn += p.drawn
			continue
		}
		last = s.mark(n, Mark{Role: Text, Of: p.of, Sample: p.drawn, Attribute: attribute, Follows: last != nil})
		last.Before, drawn = drawn, ""
	}
	if last != nil {
		last.After = drawn
	}
}

// sampleOf is the text that was drawn for a value of the scope, or of the page's own post.
func (s *scope) sampleOf(of string) string {
	for _, outer := range *s.marks {
		marks := []*Mark{outer}
		if outer.Of == ownPost {
			marks = outer.Marks
		}
		for _, m := range marks {
			if m.Of == of && m.Role == Text && m.Attribute == "" {
				return strings.Join(strings.Fields(m.Sample), " ")
			}
		}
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
