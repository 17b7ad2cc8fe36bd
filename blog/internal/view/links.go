package view

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"golang.org/x/net/html"

	"madness/blog/internal/dom"
	"madness/blog/internal/view/hook"
)

// linkIn returns n if it is a link, else its first link, else nil.
func linkIn(n *html.Node) *html.Node {
	return cmp.Or(first(inside(n, hook.Has(hook.PostLink))), first(inside(n, dom.Tagged("a", "link", "area", "option"))))
}

// linkFor returns the link that is in n or around it, or nil.
func linkFor(n *html.Node) *html.Node {
	if around := dom.First(n.Ancestors(), dom.Tagged("a")); around != nil {
		return around
	}
	return linkIn(n)
}

// leadsNowhere reports whether a link is a placeholder. One that a script
// could pick up is taken for a button.
func leadsNowhere(link *html.Node) bool {
	return dom.Is(link, "a") && dom.Attr(link, "href") == "#" && !slices.ContainsFunc(link.Attr, func(a html.Attribute) bool {
		return a.Key == "id" || a.Key == "role" || strings.HasPrefix(a.Key, "data-") || strings.HasPrefix(a.Key, "on")
	})
}

// link points n, or the link in it, somewhere.
func (r on[T]) link(n *html.Node, target func(T) string) {
	link := linkIn(n)
	if r.relinked[link] = true; dom.Is(link, "option") {
		r.Select(link).SetAttr("value", target)
	} else {
		r.Select(link).SetAttr("href", target)
	}
}

// point is link for a hook that has no other use. It returns n, or the link around it.
func (r on[T]) point(n *html.Node, target func(T) string) *html.Node {
	link := linkFor(n)
	if link == nil || !dom.Contains(r.top(), link) {
		r.log.Add(r.at(n).Warning(fmt.Sprintf("the hook %q can do nothing here, as it has no link", strings.Join(hook.On(n), " ")), "put it on an <a>, or around one"))
		return n
	}
	if r.link(link, target); dom.Contains(link, n) {
		return link
	}
	return n
}

// linkedText fills n, and points the link in or around it.
func (r on[T]) linkedText(n *html.Node, text, target func(T) string) {
	value := r.Text(text)
	if link := linkFor(n); link != nil && dom.Contains(r.top(), link) {
		r.link(link, target)
		r.retitle(link, value)
	}
	r.text(n, value)
}
