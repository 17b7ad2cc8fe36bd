package judge

import (
	"fmt"
	"strings"

	"golang.org/x/net/html"

	"madness/blog/internal/dom"
	"madness/blog/internal/mock/hook"
)

// Hollow stands for a heading or a link with nothing in it, by its looks and its parent's.
type Hollow struct{ own, parent string }

// Hollows lists those of a rendered page. An outline cannot tell which values a site lacks.
func Hollows(root *html.Node) (hollows []Hollow) {
	for n := range dom.Below(root) {
		if (dom.IsHeading(n) || dom.Is(n, "a") && dom.HasAttr(n, "href")) && dom.First(dom.Tree(n), isContent) == nil {
			hollows = append(hollows, Hollow{looks(n), looks(n.Parent)})
		}
	}
	return hollows
}

// Saw notes the hollows of a page that was made from the outline.
func (r *Reading) Saw(hollows []Hollow, path string) {
	if r.hollows == nil {
		r.hollows = map[Hollow]string{}
	}
	for _, h := range hollows {
		if r.hollows[h] == "" {
			r.hollows[h] = path
		}
	}
}

var iconClass = lazily(`(?i)icon|logo|\b(fa[bsr]?|bi)\b`)

// isContent reports whether n shows something by itself, or is not to be seen at all.
func isContent(n *html.Node) bool {
	if n.Type != html.ElementNode {
		return n.Type == html.TextNode && strings.TrimSpace(n.Data) != ""
	}
	return n.Namespace != "" || strings.Contains(n.Data, "-") || dom.Is(n, "img", "video", "canvas", "object", "i") ||
		dom.HasAttr(n, "hidden") || strings.Contains(dom.Attr(n, "style"), "url(") ||
		len(n.Attr) > 0 && iconClass().MatchString(dom.Attr(n, "class"))
}

// empties finds the headings and links that are drawn empty, or that came out so.
func (p *page) empties() {
	for _, n := range p.nodes {
		noun := "heading"
		if dom.Is(n, "a") && (dom.HasAttr(n, "href") || p.fills(n, "href")) {
			noun = "link"
		} else if !dom.IsHeading(n) {
			continue
		}
		if p.isCovered(n) || p.isUnwrapped(n) {
			continue
		}
		path := p.hollows[Hollow{looks(n), looks(p.writtenParent(n))}]
		problem, remedy := "this "+noun+" is empty", orKeep("give it words, or a hook that fills it")
		switch {
		case path != "" && p.mayEmpty(n):
			problem += " where it has no value to show"
			remedy = fmt.Sprintf("give it the hook %q, so that it goes too; or the class %q if you mean it",
				p.conditionFor(n), hook.Keep)
		case !p.isDrawnEmpty(n):
			continue
		case p.Result != "" && path == "": // a program's rules have filled it
			continue
		}
		if path != "" {
			problem += ", as on " + path
		}
		p.covered[n] = true
		p.add(subject{p.Outline.At(n), looks(n)}, problem, remedy)
	}
}

func (p *page) writtenParent(n *html.Node) *html.Node {
	return dom.Closest(n.Parent, func(n *html.Node) bool { return !p.isUnwrapped(n) })
}

// isDrawnEmpty spares a link that a stylesheet may draw, and anything that a script may fill.
func (p *page) isDrawnEmpty(n *html.Node) bool {
	isUsed := func(part *html.Node) bool {
		isStyled := dom.Is(n, "a") && len(ownClasses(part)) > 0
		isNamed := dom.Attr(part, "aria-label") != "" || dom.Attr(part, "title") != ""
		isBound := dom.HasAttr(part, "x-text") || dom.HasAttr(part, "v-text")
		return p.Outline.Writes(part) && (isContent(part) || p.fills(part, "") || isStyled || isNamed || isBound)
	}
	return dom.First(dom.Tree(n), isUsed) == nil && dom.First(dom.Tree(n), p.scripts.givesRole) == nil
}

// mayEmpty reports whether all that n shows can go, and leave n behind.
func (p *page) mayEmpty(n *html.Node) bool {
	return p.conditionFor(n) != "" && p.drawnText(n) == ""
}

// conditionFor returns the hook that keeps n only if the field in it has a value, or "" if it has no field.
func (p *page) conditionFor(n *html.Node) string {
	for part := range dom.Below(n) {
		for _, m := range p.marks[part] {
			switch {
			case m.Of == "field" || m.Of == "has-field":
				return hook.With + m.Key
			case m.Holder != nil && m.Holder != n && dom.Contains(n, m.Holder):
				return strings.Join(hook.On(m.Holder), " ")
			}
		}
	}
	return ""
}
