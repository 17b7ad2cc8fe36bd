package judge

import (
	"fmt"
	"slices"
	"strings"

	"golang.org/x/net/html"

	"madness/blog/internal/dom"
	"madness/blog/internal/mock/hook"
	"madness/blog/internal/mock/outline"
)

// This file holds an item against the further samples that were drawn of it.

// counterparts yields, for each further sample of the items around an element, the elements there that are like it.
func (p *page) counterparts(element *html.Node, visit func(sample *html.Node, alike []*html.Node)) {
	for n := element; n != nil; n = n.Parent {
		if !p.isItem(n) {
			continue
		}
		for _, sample := range p.items[n].Rest {
			alike := dom.All(dom.Tree(sample), func(other *html.Node) bool {
				return corresponds(element, n, other, sample)
			})
			if alike != nil {
				visit(sample, alike)
			}
		}
	}
}

// corresponds reports whether the way from a up to its item is like that from b up to its own.
func corresponds(a, itemOfA, b, itemOfB *html.Node) bool {
	for ; a != itemOfA && b != itemOfB; a, b = a.Parent, b.Parent {
		own, other := ownClasses(a), ownClasses(b)
		isShared := func(class string) bool { return slices.Contains(other, class) }
		if b.Type != html.ElementNode || a.Data != b.Data ||
			len(own)+len(other) > 0 && !slices.ContainsFunc(own, isShared) {
			return false
		}
	}
	return a == itemOfA && b == itemOfB
}

func (p *page) asDifferent(n *html.Node, text string) (v *verdict) {
	if isLabel(text) {
		return nil
	}
	p.counterparts(n.Parent, func(sample *html.Node, alike []*html.Node) {
		hasOwnWords := func(other *html.Node) bool { return dom.First(other.ChildNodes(), dom.IsWords) != nil }
		if slices.ContainsFunc(alike, hasOwnWords) && !hasWordsOf(dom.Text(sample), text) {
			v = &verdict{n, "differs between the samples of its item", hook.Field + "KEY"}
		}
	})
	return v
}

// hasWordsOf allows for plurals, and for words that the markup joins.
func hasWordsOf(whole, part string) bool {
	const ending, shortestStem = 2, 4
	whole = strings.ToLower(whole)
	return !slices.ContainsFunc(words(part), func(word string) bool {
		letters := []rune(word)
		if len(letters) <= ending {
			return !slices.Contains(words(whole), word) && letters[0] < 0x2e80 || !strings.Contains(whole, word)
		}
		return !strings.Contains(whole, string(letters[:max(len(letters)-ending, min(len(letters), shortestStem))]))
	})
}

// differs reports whether another sample of n's item has another value for an attribute.
func (p *page) differs(n *html.Node, a html.Attribute) (differs bool) {
	p.counterparts(n, func(_ *html.Node, alike []*html.Node) {
		has := func(other *html.Node) bool { return dom.Attr(other, a.Key) != "" }
		agrees := func(other *html.Node) bool { return dom.Attr(other, a.Key) == a.Val }
		differs = differs || slices.ContainsFunc(alike, has) && !slices.ContainsFunc(alike, agrees)
	})
	return differs
}

// unlinkedItems finds the lists that are there to lead somewhere, and do not.
func (p *page) unlinkedItems() {
	for _, n := range p.nodes {
		m := p.items[n]
		if m == nil || m.Node != n || p.leads(m) {
			continue
		}
		hasButton := dom.First(dom.Tree(n), dom.Tagged("button")) != nil
		isForLinks := slices.Contains([]string{"all-tags", "all-values", "top-values", "menu", "all-pages",
			"recent-posts", "pages", "older-post", "newer-post"}, m.Of)
		if (isForLinks || m.Of == "tags" && hasButton) && dom.First(dom.Tree(n), p.scripts.givesRole) == nil {
			p.report(n, "this item has no link, so it leads nowhere",
				fmt.Sprintf(`draw it as an <a href="#">, or give it the class %q if you mean it`, hook.Keep))
		}
	}
}

func (p *page) leads(item *outline.Mark) bool {
	return slices.ContainsFunc(item.Marks, func(m *outline.Mark) bool { return m.Of == "link" })
}

// separators finds a sample that was taken for what stands between two items.
func (p *page) separators() {
	for _, n := range p.nodes {
		if !p.isItem(n) || p.items[n].Node != n {
			continue
		}
		between, err := dom.Parse(p.items[n].Separator)
		if err != nil || dom.First(dom.Below(between), hook.Has(hook.Keep)) != nil {
			continue
		}
		text := dom.Text(between)
		if isSentence(text) || isDateline(text, p.language) || dom.First(dom.Below(between), isDead) != nil {
			p.add(subject{p.items[n].At, text}, fmt.Sprintf("%s stands between two samples of this item, so it would "+
				"stand between all the real ones", quoted(text)), orKeep("move it out of the list"))
		}
	}
}
