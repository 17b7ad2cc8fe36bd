package outline

import (
	"cmp"
	"slices"
	"strconv"
	"strings"

	"golang.org/x/net/html"

	"madness/blog/internal/dom"
	"madness/blog/internal/mock/hook"
	"madness/blog/internal/mock/kind"
)

// This file prepares a page for box.js in package search, which finds its parts by these attributes.
const (
	searchPart    = "data-madness-search"
	searchDrawing = "data-drawing"
	outOfSight    = ";display:none!important" // a theme's own display would beat the attribute hidden
)

// searchLoader fetches the script when it is first needed.
const searchLoader = `(s=>{let l;const f="[` + searchPart + `=field]",` +
	`load=()=>{if(!l){l=document.createElement("script");l.src=s.dataset.src;l.onerror=()=>l=null;s.after(l)}};` +
	`for(const t of["focusin","input"])addEventListener(t,e=>e.target.matches?.(f)&&load());` +
	`if(new URLSearchParams(location.search).get("q")||document.querySelector(f+":focus"))load()` +
	`})(document.currentScript)`

// searchResults reads each sample result as the item of a list, which is empty until the browser fills it.
func (s *scope) searchResults() {
	if s.Kind == kind.Fragment || s.find(hook.Has(hook.Search)) == nil {
		s.remove("the page has no "+hook.Search, s.find(hook.Has(hook.SearchResults, hook.SearchEmpty))...)
		return
	}
	for i, list := range s.hooked(hook.SearchResults) {
		if !s.owns(list) {
			continue
		}
		if !showsPost(list) && !hasHeading(list) && !isHTMLList(list) {
			dom.Append(list, dom.Append(dom.Element("p"), dom.Element("a")))
		}
		key := strconv.Itoa(i + 1)
		item := s.repeat(s.resultPattern(list), Mark{Of: "search-results", Key: key}, (*scope).cardItem).Node
		s.placeResults(item.Parent, item, key, list)
		if item != list && !holds(list, hook.Search) {
			s.keepForSearch(list, "results")
		}
	}
}

// resultPattern does not take the words for no match, or a link among them, for a part of the sample.
func (s *scope) resultPattern(list *html.Node) pattern {
	for _, empty := range dom.All(dom.Below(list), hook.Has(hook.SearchEmpty)) {
		content := dom.Children(empty)
		dom.Remove(content...)
		defer dom.Append(empty, content...)
	}
	return s.cardPattern(list)
}

// placeResults adds the inert element that results are put before.
func (s *scope) placeResults(parent, before *html.Node, key string, drawnAt *html.Node) {
	place := dom.Element("template", searchPart, "place")
	parent.InsertBefore(place, before)
	s.mark(place, Mark{Role: Text, Of: "search-drawing", Key: key, Attribute: searchDrawing}).At = s.At(drawnAt)
}

// keepForSearch hides an element until the script shows it.
func (s *scope) keepForSearch(n *html.Node, part string) {
	s.later(func() {
		dom.SetAttr(n, searchPart, part)
		dom.SetAttr(n, "hidden", "")
		dom.SetAttr(n, "style", dom.Attr(n, "style")+outOfSight)
	})
}

// searchBoxes comes after the guesses, so that none of them sees what it adds.
func (s *scope) searchBoxes() {
	if s.Kind == kind.Fragment {
		return
	}
	boxes := slices.DeleteFunc(s.hooked(hook.Search), func(box *html.Node) bool { return !s.searchField(box) })
	for _, empty := range dom.All(dom.Below(s.root), hook.Has(hook.SearchEmpty)) {
		s.using([]*html.Node{empty}, hook.SearchEmpty)
		s.keepForSearch(empty, "empty")
	}
	if len(boxes) == 0 {
		return
	}
	body := cmp.Or(dom.First(boxes[0].Ancestors(), dom.Tagged("body")), boxes[0].Parent)
	if !slices.ContainsFunc(s.Marks, func(m *Mark) bool { return m.Of == "search-drawing" && s.keeps(m.Node) }) {
		s.placeResults(body, nil, "", boxes[0])
		s.giveWayToResults()
	}
	loader := dom.Append(dom.Element("script"), dom.TextNode(searchLoader))
	body.AppendChild(loader)
	s.mark(loader, Mark{Role: Text, Of: "search-script", Attribute: "data-src"}).At = s.At(boxes[0])
}

// IsSearchField reports whether a query can be typed into n.
func IsSearchField(n *html.Node) bool {
	return dom.Is(n, "input") && slices.Contains([]string{"", "text", "search"}, strings.ToLower(dom.Attr(n, "type")))
}

// searchField has a box's form send ?q= to the page itself, and reports whether there is a field.
func (s *scope) searchField(box *html.Node) bool {
	field := dom.First(dom.Tree(box), IsSearchField)
	if field == nil {
		s.warn(box, hook.Search+" has no field to type in", `put an <input type="search"> in it`)
		return false
	}
	dom.SetAttr(field, searchPart, "field")
	dom.SetAttr(field, "name", "q")
	dom.RemoveAttr(field, "value")
	if form := dom.First(field.Ancestors(), dom.Tagged("form")); form != nil {
		for _, name := range []string{"action", "method", "target"} {
			dom.RemoveAttr(form, name)
		}
	}
	return true
}

// giveWayToResults names what the results stand in for, where they have no place of their own.
func (s *scope) giveWayToResults() {
	parts := dom.All(dom.Below(s.root), hook.Has(hook.Article, hook.Cards, hook.Archived, hook.Pager, hook.Empty,
		hook.Neighbours, hook.Comments, hook.RelatedPosts))
	for _, m := range s.Marks {
		if isCards(m) {
			parts = append(parts, frameOf(m.Node))
		}
		if m.Of == ownPost && m.Node != s.root && !dom.Is(m.Node, "html", "body") {
			parts = append(parts, m.Node)
		}
	}
	parts = append(parts, s.find(hook.Has(hook.ArticleContent, hook.ArticleTitle, hook.ArticleMeta))...)
	for _, n := range parts {
		s.later(func() { dom.SetAttr(n, searchPart, "page") })
	}
}

func isCards(m *Mark) bool { return m.Of == "cards" || m.Of == "rows-of-cards" }

// frameOf is the outermost element that is there to lay out an item, or else the item.
func frameOf(item *html.Node) *html.Node {
	if holder := dom.First(item.Ancestors(), hook.Has(hook.Cards)); holder != nil {
		return holder
	}
	if table := dom.First(item.Ancestors(), dom.Tagged("table")); table != nil && dom.Is(item, "tr") {
		return table
	}
	if isHTMLList(item.Parent) || dom.IsAlone(item) && dom.Is(item.Parent, "div", "section") {
		return item.Parent
	}
	return item
}
