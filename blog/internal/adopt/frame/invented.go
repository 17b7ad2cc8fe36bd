package frame

import (
	"fmt"
	"slices"

	"golang.org/x/net/html"

	"madness/blog/internal/dom"
	"madness/blog/internal/mock/hook"
	"madness/blog/internal/mock/outline"
)

var (
	tally = pattern(`^[^\pL\pN]*\d[\d,. ]*[km]?\+? ?(comments?|views?|likes?|shares?|(\pL+ )?followers?|fans|` +
		`subscribers?|posts|articles|tags|categories)$`)
	ofGallery = pattern(`insta|flickr|pinterest|galler|photo ?stream`)
	ofSearch  = pattern(`search|such|recherch|busca|cerca|поиск|搜索|検索`)
)

func (f *finder) sample(nodes []*html.Node, what string) {
	for _, n := range nodes {
		f.claim(n, hook.Sample, what)
	}
}

// calendars finds tables with a cell for each day of a month.
func (f *finder) calendars() {
	const february = 28
	isDay := func(n *html.Node) bool { return dom.Is(n, "td") && pageNumber.in(dom.Text(n)) }
	f.each(dom.Tagged("table"), func(table *html.Node) {
		if len(dom.All(dom.Below(table), isDay)) >= february && f.isWhole(table) {
			f.sample(f.widget(table), "a calendar")
		}
	})
}

// comments finds threads, lists of recent comments and the forms to write one.
func (f *finder) comments() {
	const what, short = "invented comments", 4
	isCaption := func(n *html.Node) bool {
		return dom.IsHeading(n) && ofComments.in(dom.Text(n)) && dom.Length(dom.Text(n)) <= short
	}
	isNamed := func(n *html.Node) bool {
		return dom.IsBlock(n) && hasWords(n) && ofComments.in(names(n)) && !holds(n, "script")
	}
	f.each(func(n *html.Node) bool { return isNamed(n) && f.isWhole(n) }, func(n *html.Node) {
		over := caption(n)
		if over != nil && ofComments.in(dom.Text(over)) {
			f.sample(f.widget(n), what)
			return
		}
		f.claim(f.wrapped(n), hook.Sample, what)
	})
	f.each(isCaption, func(heading *html.Node) {
		section := f.sectionOf(f.wrapped(heading))
		if !slices.ContainsFunc(section, func(n *html.Node) bool { return holds(n, "script") }) {
			f.sample(section, what)
		}
	})
	f.each(dom.Tagged("form"), func(form *html.Node) {
		if len(f.cards) == 0 && holds(form, "textarea") && f.isWhole(form) &&
			within(form, dom.Tagged("footer")) == nil {
			f.sample(f.threadAround(form), what)
		}
	})
}

// threadAround returns a comment form with the thread that shares a box with it, if that box follows the post.
func (f *finder) threadAround(form *html.Node) []*html.Node {
	box := form
	for f.isWhole(box.Parent) && !holds(box.Parent, "aside", "nav") {
		box = box.Parent
	}
	return []*html.Node{box}
}

// sectionOf returns a heading with what follows it up to the next, or their box if it holds nothing else.
func (f *finder) sectionOf(heading *html.Node) []*html.Node {
	if !f.isWhole(heading) {
		return nil
	}
	section := []*html.Node{heading}
	for n := heading.NextSibling; n != nil && (!dom.IsHeading(n) || n.Data > heading.Data); n = n.NextSibling {
		if !dom.IsElement(n) || hook.Has(hook.Sample)(n) {
			continue
		}
		if !f.isWhole(n) {
			break
		}
		section = append(section, n)
	}
	isOther := func(n *html.Node) bool { return hasWords(n) && f.isFree(n) && !slices.Contains(section, n) }
	if f.isWhole(heading.Parent) && dom.First(heading.Parent.ChildNodes(), isOther) == nil {
		return []*html.Node{f.wrapped(heading.Parent)}
	}
	return section
}

// counts finds numbers that nothing keeps up, such as "12k followers".
func (f *finder) counts() {
	f.each(func(n *html.Node) bool { return tally.in(dom.Text(n)) && f.isWhole(n) }, func(n *html.Node) {
		f.claim(n, hook.Sample, "an invented count")
	})
}

// fillers finds paragraphs of lorem ipsum. One takes its box along if that has only a caption and a button besides.
func (f *finder) fillers() {
	const besides, levels = 8, 2
	f.each(func(n *html.Node) bool { return f.isLine(n) && filler.in(dom.Text(n)) }, func(line *html.Node) {
		box := f.wrapped(line)
		for range levels {
			outer := box.Parent
			isBare := f.isWhole(outer) && dom.Length(dom.Text(outer))-dom.Length(dom.Text(line)) <= besides &&
				len(linksIn(outer)) <= len(linksIn(line))+1 && !holds(outer, "form", "nav", "h1") &&
				!notice.in(dom.Text(outer))
			if isBare {
				box = outer
			}
		}
		f.claim(box, hook.Sample, "filler text")
	})
}

// galleries finds the grids of pictures that stand for a feed from a social network.
func (f *finder) galleries() {
	const few = 4
	isGrid := func(n *html.Node) bool {
		return !hasWords(n) && len(dom.All(dom.Below(n), dom.Tagged("img"))) >= few && f.isWhole(n)
	}
	f.each(isGrid, func(grid *html.Node) {
		if !ofGallery.in(f.calledOf(grid)) {
			return
		}
		box, over := grid.Parent, caption(grid)
		if over != nil && over.Parent == box && len(dom.Elements(box)) <= 3 && f.isWhole(box) { // a button may follow
			f.claim(box, hook.Sample, "invented pictures")
			return
		}
		f.sample(f.widget(grid), "invented pictures")
	})
}

// forms hooks the search boxes, and names the other fields that a static site cannot answer.
func (f *finder) forms() {
	isField := func(n *html.Node) bool {
		return dom.Is(n, "input") && slices.Contains([]string{"", "text", "search", "email"}, dom.Attr(n, "type"))
	}
	f.each(isField, func(field *html.Node) {
		form := within(field, dom.Tagged("form"))
		if form == nil {
			form = field
		}
		f.take(form)
		if f.site.isElsewhere(dom.Element("a", "href", dom.Attr(form, "action"))) {
			return
		}
		if isSearchBox(form, field) {
			f.Hook(form, hook.Search, "a search box")
			return
		}
		f.Unsure(form, "this form has nowhere to send to",
			fmt.Sprintf("connect it to a service or a script, or give it the class %q", hook.Sample))
	})
}

// isSearchBox goes by the words of the form, or of the wrapper that it has to itself. A search asks for one thing.
func isSearchBox(form, field *html.Node) bool {
	asksForMore := func(n *html.Node) bool {
		isField := dom.Is(n, "input") && slices.Contains([]string{"email", "password"}, dom.Attr(n, "type"))
		return isField || dom.Is(n, "textarea") || n != field && outline.IsSearchField(n)
	}
	if dom.First(dom.Tree(form), asksForMore) != nil {
		return false
	}
	words := dom.Outer(form) + dom.Outer(dom.Shallow(form.Parent))
	return ofSearch.in(words) || slices.Contains([]string{"q", "s", "query"}, dom.Attr(field, "name"))
}
