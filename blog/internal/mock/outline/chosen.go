package outline

import (
	"cmp"
	"slices"

	"golang.org/x/net/html"

	"madness/blog/internal/dom"
	"madness/blog/internal/mock/hook"
)

// This file reads madness-list-NAME, whose items may be anything from a link to a card.

func isChosenList(n *html.Node) bool {
	return slices.ContainsFunc(usesOn(n), func(u use) bool {
		return u.Shape == hook.CardList || u.Name == hook.SearchResults
	})
}

// claimCards keeps a card in such a list from being taken for one of the page's.
func (r *reader) claimCards() {
	for _, n := range dom.All(dom.Below(r.root), hook.Has(hook.Card)) {
		if isChosenList(n) || dom.First(n.Ancestors(), isChosenList) != nil {
			r.working[Use{r.At(n), hook.Card}] = true
			hook.Rename(n, func(name string) string {
				if name == hook.Card {
					return hook.Spent(name)
				}
				return name
			})
		}
	}
}

// cardList repeats its item for as many posts as there are samples.
func (s *scope) cardList(u use) {
	s.repeat(s.cardPattern(u.node), u.as(Each), (*scope).cardItem).Holder = u.node
}

func (s *scope) cardPattern(list *html.Node) pattern {
	p := s.collapse(cardIn(list), isSample)
	// Rows of cards become one row of them all.
	for p.samples != nil {
		inner := sampledIn(p.node, hasHeading)
		if inner == nil {
			break
		}
		rest := p.rest
		p = s.collapse(inner, isSample)
		for _, row := range rest {
			isCard := func(n *html.Node) bool { return isSample(n, inner) && hasHeading(n) }
			for _, card := range dom.All(dom.Below(row), isCard) {
				p.samples, p.rest = append(p.samples, s.At(card)), append(p.rest, card)
			}
		}
	}
	return p.orJoined(" ")
}

func showsPost(n *html.Node) bool { return LinkIn(n) != nil || hasPostHook(n) }

func hasPostHook(n *html.Node) bool {
	return dom.First(dom.Tree(n), isHookedForPost) != nil
}

func isHookedForPost(n *html.Node) bool {
	return slices.ContainsFunc(usesOn(n), func(u use) bool { return u.Of == hook.OfPost })
}

// sampledIn returns the outermost element below n that a like one follows, if
// both pass the test, and all that is hooked for a post is in such elements.
func sampledIn(n *html.Node, test func(*html.Node) bool) *html.Node {
	isCandidate := func(inner *html.Node) bool { return inner != n && inner.Type == html.ElementNode && test(inner) }
	for _, inner := range inside(n, isCandidate) {
		twins := dom.All(inner.Parent.ChildNodes(), func(other *html.Node) bool {
			return other == inner || isSample(other, inner) && test(other)
		})
		isOutside := func(part *html.Node) bool {
			return isHookedForPost(part) &&
				!slices.ContainsFunc(twins, func(twin *html.Node) bool { return dom.Contains(twin, part) })
		}
		if len(twins) > 1 && twins[0] == inner && dom.First(dom.Below(n), isOutside) == nil &&
			!holdsTitleBeside(n, twins) {
			return inner
		}
	}
	return nil
}

// holdsTitleBeside reports whether n has a linked heading that is in none of the twins.
func holdsTitleBeside(n *html.Node, twins []*html.Node) bool {
	return dom.First(dom.Below(n), func(heading *html.Node) bool {
		isInTwin := slices.ContainsFunc(twins, func(twin *html.Node) bool { return dom.Contains(twin, heading) })
		return dom.IsHeading(heading) && !isInTwin && leadsNowhere(linkFor(heading))
	}) != nil
}

// cardIn finds a list's item: the first of its samples, or else the least that
// holds all that is drawn of its one post. That may be the list itself.
func cardIn(list *html.Node) *html.Node {
	isCard := func(n *html.Node) bool {
		return dom.HasClass(n, hook.Spent(hook.Card)) || dom.Attr(n, "id") == hook.Spent(hook.Card)
	}
	if item := cmp.Or(sampledIn(list, showsPost), dom.First(dom.Tree(list), isCard)); item != nil {
		return item
	}
	if dom.Is(list, "a", "li") {
		return list
	}
	parts := dom.All(dom.Below(list), func(n *html.Node) bool { return isHookedForPost(n) || leadsNowhere(n) })
	if parts == nil {
		return itemIn(list)
	}
	item := parts[0]
	for slices.ContainsFunc(parts, func(part *html.Node) bool { return !dom.Contains(item, part) }) {
		item = item.Parent
	}
	for around := item; around != list; around = around.Parent {
		if dom.Is(around, "li", "tr", "article") || dom.IsHeading(around) {
			item = around
		}
	}
	for item != list && item.Parent != list && dom.IsAlone(item) && !isHTMLList(item.Parent) && !dom.Is(item, "tr") {
		item = item.Parent
	}
	if heading := first(inside(list, dom.IsHeading)); heading != nil && !showsTitle(item) {
		return list
	}
	return item
}

// showsTitle reports whether an item has a place for its title.
func showsTitle(item *html.Node) bool {
	return hasHeading(item) || dom.First(dom.Tree(item), hook.Has(hook.ArticleTitle)) != nil ||
		first(inside(item, holdsWords("a"))) != nil && !hook.Filled(item)
}
