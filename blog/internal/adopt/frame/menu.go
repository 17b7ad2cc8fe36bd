package frame

import (
	"slices"
	"strings"

	"golang.org/x/net/html"

	"madness/blog/internal/dom"
	"madness/blog/internal/mock/hook"
)

func isNavigation(n *html.Node) bool { return dom.Is(n, "nav") || namedMenu.in(names(n)) }

func (f *finder) isMenu(list *html.Node, items []*html.Node) bool {
	const short = 4 // words
	isPage := func(item *html.Node) bool { return ofPage.in(label(item)) || saysHome.in(label(item)) }
	isLabel := func(item *html.Node) bool { return dom.Length(label(item)) <= short && !f.isButton(linkIn(item)) }
	isTrail := within(list, func(n *html.Node) bool { return namedTrail.in(names(n)) }) != nil
	isPlaced := within(list, isNavigation) != nil || within(list, dom.Tagged("header")) != nil
	hasPlain := most(items, isLabel) ||
		slices.ContainsFunc(items, func(item *html.Node) bool { return submenuOf(item) != nil })
	isButton := len(items) == 1 && within(list, dom.Tagged("nav")) == nil && f.hasMenu()
	isTiles := within(list, dom.Tagged("nav")) == nil && most(items, isTile)
	isStep := most(items, func(item *html.Node) bool { return laterPage.in(href(linkIn(item))) })
	return !isTrail && !isStep && !isButton && !isTiles && hasPlain &&
		(isPlaced || len(items) > 1 && slices.ContainsFunc(items, isPage))
}

// isTile reports whether an item is a picture with a label, as advertises a part of a site.
func isTile(item *html.Node) bool {
	return holds(item, "img") && dom.First(dom.Below(item), dom.IsBlock) != nil ||
		dom.First(dom.Tree(item), func(n *html.Node) bool { return dom.IsElement(n) && hook.HasBackground(n) }) != nil
}

func (f *finder) isLogo(item *html.Node) bool {
	link := linkIn(item)
	return !f.site.isElsewhere(link) && (namedBrand.in(names(item)+" "+names(link)) ||
		holds(link, "img") && (namedBrand.in(namesIn(link)) || !hasWords(link) && f.site.leadsHome(link)))
}

func (f *finder) hasMenu() bool { return dom.First(dom.Below(f.body), hook.Has(hook.Menu)) != nil }

// submenuOf returns the part of an item that holds further links, or nil.
func submenuOf(item *html.Node) *html.Node {
	own := linkIn(item)
	return dom.First(item.ChildNodes(), func(n *html.Node) bool { return linkIn(n) != nil && !dom.Contains(n, own) })
}

// menu keeps the items that every site has a page for, and leaves the rest as samples of the site's own pages.
func (f *finder) menu(list *html.Node, items []*html.Node) {
	var samples, dropdowns []*html.Node
	var labels []string
	led := map[string]bool{}
	for _, item := range items {
		labels = append(labels, label(item))
		link, below := linkIn(item), submenuOf(item)
		place := f.placeOf(link)
		switch {
		case below == nil && f.isLogo(item):
			f.lead(link, home)
		case below != nil && saysTags.in(label(item)):
			f.Hook(item, hook.Keep, "the menu's item for tags")
			f.valueItems(itemsOf(below))
			f.claim(below, hook.Tags, "the list of tags")
			if place != "" {
				f.lead(link, place)
			}
		case below != nil:
			dropdowns = append(dropdowns, item)
		case place != "" && !led[place]:
			led[place] = true
			f.lead(link, place)
		case f.site.isElsewhere(link):
		case f.isButton(link) || !hasWords(item):
			f.Hook(item, hook.Keep, "a button in the menu")
		default:
			samples = append(samples, item)
		}
	}
	if samples == nil && dropdowns != nil {
		f.claim(submenuOf(dropdowns[0]), hook.Sample, "a submenu")
		samples, dropdowns = dropdowns[:1], dropdowns[1:]
	}
	f.sample(dropdowns, "an item with a submenu")
	if !f.hasMenu() {
		f.main = labels
	}
	isMain := slices.Equal(labels, f.main) // or its copy for phones
	switch {
	case samples != nil:
		f.dropUnlike(samples)
		f.dropBlurb(samples[0])
	case isMain && (within(list, isNavigation) != nil || led[home]):
		f.addPageItem(items)
		return
	default:
		return
	}
	f.claim(list, hook.Menu, "a menu")
}

// look is an item's tag and classes, but for those of the current one.
func look(item *html.Node) string {
	classes := slices.DeleteFunc(dom.Classes(item), func(class string) bool {
		return namedState.in(class) || hook.Is(class)
	})
	slices.Sort(classes)
	return item.Data + " " + strings.Join(classes, " ")
}

// dropUnlike marks the samples that a build would not know for such, as their classes are not the first one's.
func (f *finder) dropUnlike(samples []*html.Node) {
	for _, item := range samples {
		if look(item) != look(samples[0]) {
			f.claim(item, hook.Sample, "a further sample")
		}
	}
}

// dropBlurb marks the words under an item's label, which no page has.
func (f *finder) dropBlurb(item *html.Node) {
	blocks := dom.All(linkIn(item).ChildNodes(), func(n *html.Node) bool { return dom.IsBlock(n) && hasWords(n) })
	if len(blocks) > 1 {
		f.sample(blocks[1:], "words under a menu's label")
	}
}

// addPageItem gives the site's pages a place in a menu that draws only real links.
func (f *finder) addPageItem(items []*html.Node) {
	last := items[len(items)-1]
	plain := func(n *html.Node) *html.Node {
		bare := dom.Element(n.Data)
		dom.AddClass(bare, strings.Fields(look(n))[1:]...)
		return bare
	}
	item := dom.Append(plain(linkIn(last)), dom.TextNode("Page"))
	dom.SetAttr(item, "href", "#")
	if !isLink(last) {
		item = dom.Append(plain(last), item)
	}
	f.addLive(last.Parent, last.NextSibling, item)
	if gap := last.PrevSibling; gap != nil && gap.Type == html.TextNode && !dom.IsWords(gap) {
		f.Insert(item.Parent, item, f.Clone(gap))
	}
	f.Hook(item.Parent, hook.Menu, "a menu, after the real links")
}
