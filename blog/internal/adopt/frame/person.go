package frame

import (
	"golang.org/x/net/html"

	"madness/blog/internal/dom"
	"madness/blog/internal/mock/hook"
)

var (
	namedPerson = anyOf(`author|bio|profile|avatar|gravatar|portrait|user|about-?me`)
	saysPerson  = pattern(`^about (me|the author)$|^über mich$|^sobre m[ií]m?$|^关于我$|^(john|jane) doe$`)
)

// people finds the boxes that present an invented author: one portrait, with a name or a few words.
func (f *finder) people() {
	const longest = 80 // words
	isSmall := func(n *html.Node) bool {
		return f.isWhole(n) && len(dom.All(dom.Tree(n), dom.Tagged("img"))) == 1 &&
			dom.Length(dom.Text(n)) <= longest &&
			!holds(n, "form", "nav", "h1") && !notice.in(dom.Text(n))
	}
	f.each(dom.Tagged("img"), func(portrait *html.Node) {
		box := portrait
		for !hasWords(box) && isSmall(box.Parent) {
			box = box.Parent
		}
		if !hasWords(box) || namedBrand.in(namesIn(box)) {
			return
		}
		for outer := box.Parent; isSmall(outer); outer = outer.Parent {
			if namedPerson.in(names(outer)) || saysWho(outer) && !saysWho(box) {
				box = outer
			}
		}
		if namedPerson.in(names(box)+" "+names(portrait)+" "+names(portrait.Parent)) || saysWho(box) {
			f.claim(f.wrapped(box), hook.Sample, "an invented author")
		}
	})
}

func saysWho(box *html.Node) bool {
	return dom.First(dom.Tree(box), func(n *html.Node) bool {
		return dom.IsWords(n) && saysPerson.in(dom.Text(n))
	}) != nil
}
