package outline

import (
	"cmp"
	"slices"
	"strings"

	"golang.org/x/net/html"

	"madness/blog/internal/address"
	"madness/blog/internal/data"
	"madness/blog/internal/dom"
	"madness/blog/internal/mock/hook"
)

// A placeholder link, in or around something that is filled, leads to that.

// leadsNowhere reports whether a link is a placeholder. One that a script
// could pick up is taken for a button.
func leadsNowhere(link *html.Node) bool {
	if !dom.Is(link, "a") || !dom.HasAttr(link, "href") {
		return false
	}
	href := strings.TrimSpace(dom.Attr(link, "href"))
	isBlank := slices.Contains([]string{"#", "#!", "#0", ""}, href) || strings.HasPrefix(href, "javascript:void") ||
		href == "javascript:;"
	return isBlank && !slices.ContainsFunc(link.Attr, isForScripts)
}

func isForScripts(a html.Attribute) bool {
	isHandler := func(prefix string) bool { return strings.HasPrefix(a.Key, prefix) }
	return a.Key == "id" && !hook.Is(a.Val) || a.Key == "role" ||
		slices.ContainsFunc([]string{"data-", "on", "@", "x-on", "v-on"}, isHandler)
}

// isPlaceholder also takes a link to a page of the design that the site lacks.
func (r *reader) isPlaceholder(link *html.Node) bool {
	href := dom.Attr(link, "href")
	return leadsNowhere(link) ||
		dom.Is(link, "a", "link") && address.IsRootRelative(href) && r.target(href) == Missing ||
		dom.Is(link, "link") && href == "#"
}

// destination is where a link around a mark leads, or "". The lower rank wins.
func destination(m *Mark) (of string, rank int) {
	switch {
	case m.Of == "title" && m.Attribute == "", m.Of == "plain-summary", m.Of == "field-link" && m.Role == Background:
		return "link", 0
	case m.Of == "field" && (dom.Is(m.Node, "img") && !IsPortrait(m.Key) || data.IsProse(m.Key)):
		return "link", 0
	case m.Of == "date" && m.Role == Date:
		return "year-link", 1
	case m.Of == "site-title" && m.Attribute == "", m.Of == "site-field" && dom.Is(m.Node, "img"):
		return "home", 2
	}
	return "", 0
}

// IsPortrait reports whether a key names a picture of the author, and not of the post.
func IsPortrait(key string) bool {
	return slices.ContainsFunc([]string{"avatar", "author", "portrait", "profile"}, func(word string) bool {
		return strings.Contains(key, word)
	})
}

// leadPlaceholders comes after the scope's hooks, which have the first say.
func (s *scope) leadPlaceholders() {
	marks := slices.Clone(*s.marks)
	slices.SortStableFunc(marks, func(a, b *Mark) int {
		_, rankA := destination(a)
		_, rankB := destination(b)
		return rankA - rankB
	})
	for _, m := range marks {
		of, _ := destination(m)
		if of == "" {
			continue
		}
		link := s.ownLink(m.Node)
		if link != nil && !s.isMarked(link, "href") && s.isPlaceholder(link) && !hook.Has(hook.Keep)(link) {
			s.link(link, text(of))
		}
	}
}

// isMarked reports whether any mark fills an attribute.
func (r *reader) isMarked(n *html.Node, attribute string) bool { return r.markOn(n, attribute) != nil }

func (r *reader) markOn(n *html.Node, attribute string) (last *Mark) {
	for m := range all(r.Marks) {
		if m.Node == n && m.Attribute == attribute {
			last = m
		}
	}
	return last
}

// ensureLink makes sure that an item leads to its post: by a link that would
// go when there is no more to read, or else by one around its title.
func ensureLink(marks *[]*Mark, others ...*Mark) {
	var title, readMore *Mark
	for _, m := range slices.Concat(*marks, others) {
		switch {
		case m.Of == "link" && !mayGo(m.Node, marks, others):
			return
		case m.Of == "link-if-more" && m.Attribute != "":
			readMore = m
		case m.Of == "title" && m.Attribute == "" && title == nil:
			title = m
		}
	}
	switch {
	case readMore != nil:
		readMore.Of, readMore.Holder = "link", nil
	case title != nil && dom.First(title.Node.Ancestors(), dom.Tagged("a", "button", "option", "title")) == nil:
		link := dom.Element("a")
		title.Node.Parent.InsertBefore(link, title.Node)
		dom.Append(link, title.Node)
		*marks = append(*marks, &Mark{Role: Text, Of: "link", At: title.At, Node: link, Attribute: "href"})
	}
}

// mayGo reports whether a link goes with something that a post may lack, such as its picture.
func mayGo(link *html.Node, marks *[]*Mark, others []*Mark) bool {
	return slices.ContainsFunc(slices.Concat(*marks, others), func(m *Mark) bool {
		isOptional := m.Of == "field" || m.Of == "has-field"
		return isOptional && dom.Contains(cmp.Or(m.Holder, m.Node), link)
	})
}

// linkAround returns the link that holds nothing but n, or nil.
func linkAround(n *html.Node) *html.Node {
	isOther := func(other *html.Node) bool { return other != n && !dom.IsBlank(other) && !dom.Is(other, "source") }
	for ; n.Parent != nil && !slices.ContainsFunc(dom.Children(n.Parent), isOther); n = n.Parent {
		if dom.Is(n.Parent, "a") {
			return n.Parent
		}
	}
	return nil
}

// enable undoes the look of a link that is drawn with nowhere to go, as on a first page.
func (r *reader) enable(link, holder *html.Node) {
	for n := link; n != holder.Parent && n != nil; n = n.Parent {
		r.later(func() {
			for _, class := range dom.Classes(n) {
				if class == "disabled" || strings.HasSuffix(class, "-disabled") {
					dom.RemoveClass(n, class)
				}
			}
			dom.RemoveAttr(n, "aria-disabled")
			dom.RemoveAttr(n, "disabled")
			if dom.Attr(n, "tabindex") == "-1" && !dom.HasAttr(n, "aria-hidden") {
				dom.RemoveAttr(n, "tabindex")
			}
		})
	}
}
