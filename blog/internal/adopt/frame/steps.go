package frame

import (
	"slices"
	"strings"

	"golang.org/x/net/html"

	"madness/blog/internal/dom"
	"madness/blog/internal/mock/hook"
)

// How the links to the page before and after are worded and drawn.
var (
	saysOlder = anyOf(`older|earlier|ältere?|anciens?|anciennes|antigu[oa]s|antig[oa]s|vecchi|meno recenti|oudere?|` +
		`starsze|äldre|старые|старше|раньше|较旧|较早|更早|古い|過去|(previous|past) (posts|entries|articles)`)
	saysNewer = anyOf(`newer|neuere?|récente?s|recientes|recentes|più recenti|nieuwere?|nowsze|nyare|новые|новее|` +
		`позже|较新|新しい`)
	saysNext = anyOf(`next|weiter|nächste|suivante?s?|siguientes?|próxim[oa]s?|seguinte|successiv[aoi]|avanti|` +
		`volgende|następna|nästa|далее|дальше|впер[её]д|следующ\pL+|` +
		`下一?[页頁]|次|다음|(load|show) more|more (posts|articles)`)
	saysPrevious = anyOf(`prev|previous|zurück|vorherige|précédente?s?|anterior(es)?|precedent[ei]|indietro|vorige|` +
		`poprzednia|föregående|назад|предыдущ\pL+|上一?[页頁]|前|이전`)
	saysEnd     = only(`(first|last|erste|letzte|première|dernière|primera|última)( page| seite)?|首页|末页|尾页|««|»»`)
	pointsRight = pattern(`[→»›>⟩❯▶]|(arrow|angle|chevron|caret)[\w-]*right`)
	pointsLeft  = pattern(`[←«‹<⟨❮◀]|(arrow|angle|chevron|caret)[\w-]*left`)
)

// direction reads a step's words, then its address, then its names and arrows. It returns a hook, or "".
func direction(step *html.Node) string {
	const most = 5 // words
	text, called := dom.Text(step), namesIn(step)
	if dom.IsAlone(step) {
		called += " " + names(step.Parent)
	}
	switch {
	case dom.Length(text) > most || pageNumber.in(text):
		return ""
	case saysOlder.in(text):
		return hook.PagerOlder
	case saysNewer.in(text):
		return hook.PagerNewer
	case saysPrevious.in(text):
		return hook.PagerNewer
	case saysNext.in(text), laterPage.in(href(step)) && !pointsLeft.in(text+called):
		return hook.PagerOlder
	case dom.HasWords(text) && within(step, isNamedPager) == nil:
		return ""
	case saysOlder.in(called):
		return hook.PagerOlder
	case saysNewer.in(called), saysPrevious.in(called), pointsLeft.in(text + called):
		return hook.PagerNewer
	case saysNext.in(called), pointsRight.in(text + called):
		return hook.PagerOlder
	}
	return ""
}

func isNamedPager(n *html.Node) bool { return namedPager.in(names(n)) }

// stepsIn lists the links to the page before and after, and the spans that are drawn for disabled ones.
func (f *finder) stepsIn(holder *html.Node) (steps []*html.Node) {
	for n := range dom.Below(holder) {
		isDisabled := dom.Is(n, "span") && linkIn(n) == nil && within(n, isLink) == nil && dom.Text(n) != "" &&
			within(n, isNamedPager) != nil && !dom.Is(n.Parent, "span")
		isStep := isLink(n) && !f.isButton(n) || isDisabled
		if isStep && f.isFree(n) && (direction(n) != "" || saysEnd.in(dom.Text(n)) && within(n, isNamedPager) != nil) {
			steps = append(steps, n)
		}
	}
	return steps
}

func (f *finder) stepsBeside(run *html.Node) []*html.Node {
	for holder := run; f.isWhole(holder); holder = holder.Parent {
		steps := f.stepsIn(holder)
		if steps != nil {
			return steps
		}
	}
	return nil
}

// stepsNearCards looks outwards from the cards.
func (f *finder) stepsNearCards() []*html.Node {
	for holder := f.cards[0].Parent; holder != f.body.Parent; holder = holder.Parent {
		steps := slices.DeleteFunc(f.stepsIn(holder), func(n *html.Node) bool {
			return within(n, isNamedPager) == nil && !f.standsLikePager(n)
		})
		if len(steps) > 0 {
			return steps
		}
	}
	return nil
}

// standsLikePager tells a step from a slider's arrow, and from a link in a sidebar that has such a word as "next".
func (f *finder) standsLikePager(step *html.Node) bool {
	const both = 2
	if (dom.Precedes(step, f.cards[0]) || f.site.isElsewhere(step)) && !laterPage.in(href(step)) {
		return false
	}
	isInList := itemOf(step) != step && len(linksIn(step.Parent.Parent)) > both
	return laterPage.in(href(step)) || hasWords(step) && !isInList && within(step, dom.Tagged("aside")) == nil
}

// pageSteps hooks the steps. run holds the pager's numbers, and may be nil.
func (f *finder) pageSteps(steps []*html.Node, run *html.Node) {
	ways := map[string][]*html.Node{}
	for _, step := range steps {
		way := direction(step)
		if saysEnd.in(dom.Text(step)) {
			way = hook.Sample
		}
		ways[way] = append(ways[way], step)
	}
	newer, older := ways[hook.PagerNewer], ways[hook.PagerOlder]
	isBackwards := len(older) == 0 && len(newer) == 1 && isLink(newer[0]) && !saysNewer.in(dom.Text(newer[0]))
	if run == nil && isBackwards { // a first page has only older ones to lead to
		newer, older = nil, newer
	}
	if run == nil && len(older) == 2 && len(newer) == 0 && saysOlder.in(dom.Text(older[0])) &&
		saysNext.in(dom.Text(older[1])) {
		newer, older = older[1:], older[:1] // "Previous posts" beside "Next posts"
	}
	if run != nil && len(newer) > 1 && len(older) > 1 { // « ‹ 1 2 › »
		ways[hook.Sample] = append(ways[hook.Sample], newer[0], older[len(older)-1])
		newer, older = newer[1:], older[:len(older)-1]
	}
	f.claimSteps(ways[hook.Sample], hook.Sample, "a link to the first or last page")
	f.claimSteps(newer, hook.PagerNewer, "the link to newer posts")
	f.claimSteps(older, hook.PagerOlder, "the link to older posts")
	if run == nil && len(newer) == 0 && len(older) == 1 {
		f.addWayBack(older[0])
	}
}

func itemOf(link *html.Node) *html.Node {
	if dom.Is(link.Parent, "li") && dom.IsAlone(link) {
		return link.Parent
	}
	return link
}

func (f *finder) claimSteps(steps []*html.Node, name, what string) {
	for _, step := range steps {
		f.claim(itemOf(step), name, what)
	}
}

// addWayBack gives later pages the link that a first page does not draw. An arrow suits every language.
func (f *finder) addWayBack(older *html.Node) {
	mirror := strings.NewReplacer("next", "prev", "older", "newer", "right", "left")
	classes := append(slices.DeleteFunc(dom.Classes(older), hook.Is), hook.PagerNewer)
	back := dom.Element("a", "class", mirror.Replace(strings.Join(classes, " ")), "href", "#", "rel", "prev")
	words := "←"
	if f.Lang == "" || strings.HasPrefix(f.Lang, "en") {
		words = "← Newer"
	}
	dom.Append(back, dom.TextNode(words))
	item := itemOf(older)
	if item != older {
		back = dom.Append(dom.Element("li"), back)
	}
	f.addLive(item.Parent, item, back)
}
