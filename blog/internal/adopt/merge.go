package adopt

import (
	"slices"
	"strings"

	"golang.org/x/net/html"

	"madness/blog/internal/adopt/page"
	"madness/blog/internal/dom"
	"madness/blog/internal/mock/hook"
)

// merge moves into the list's page what only the post's has, and marks what
// differs for its kinds of page. It reports false if they share no frame.
func merge(list, post *page.Page) bool {
	m := &merger{list: list, likeness: newLikeness(), twins: map[*html.Node]*html.Node{}}
	body, postBody := bodyOf(list.Root), bodyOf(post.Root)
	if body == nil || postBody == nil || !sameTag(body.Parent, postBody.Parent) || !sameTag(body, postBody) {
		return false
	}
	if hasLooseText(body) || hasLooseText(postBody) || len(m.align(body, postBody).pairs) == 0 {
		return false
	}
	list.Borrow(post)
	m.join(dom.First(dom.Tree(list.Root), dom.Tagged("head")), dom.First(dom.Tree(post.Root), dom.Tagged("head")))
	m.join(body, postBody)
	for _, note := range post.Notes {
		if twin := m.twins[note.Node]; twin != nil {
			note.Node = twin
		}
		// What stayed behind is shared, and the list's page has its own notes on that.
		if dom.Contains(list.Root, note.Node) {
			list.Notes = append(list.Notes, note)
		}
	}
	return true
}

type merger struct {
	*likeness
	list  *page.Page
	twins map[*html.Node]*html.Node // from the post's page to the list's
}

// join merges the children of two elements that stand for one.
func (m *merger) join(ours, theirs *html.Node) {
	m.twins[theirs] = ours
	m.keepMargins(ours, theirs)
	own, other := dom.Elements(ours), dom.Elements(theirs)
	for _, p := range append(slices.Clone(m.align(ours, theirs).pairs), pair{}) {
		for ; len(own) > 0 && own[0] != p.ours; own = own[1:] {
			m.restrict(own[0], "only lists have this", hook.OnIndex, hook.OnArchive)
		}
		for ; len(other) > 0 && other[0] != p.theirs; other = other[1:] {
			m.bring(other[0], ours, p.ours)
		}
		if p.ours == nil {
			return
		}
		own, other = own[1:], other[1:]
		if m.shape(p.ours) != m.shape(p.theirs) {
			m.join(p.ours, p.theirs)
		}
	}
}

// bring moves an element of the post's page, with the white space before it.
func (m *merger) bring(n, parent, before *html.Node) {
	next := before
	if next == nil && parent.LastChild != nil && dom.IsBlank(parent.LastChild) {
		next = parent.LastChild
	} else if next != nil && next.PrevSibling != nil && dom.IsBlank(next.PrevSibling) {
		next = next.PrevSibling
	}
	if space := n.PrevSibling; space != nil && space.Type == html.TextNode {
		m.list.Insert(parent, next, m.list.Clone(space))
	}
	dom.Remove(n)
	m.list.Insert(parent, next, n)
	m.restrict(n, "only a post's page has this", hook.OnPost, hook.OnPage)
}

// restrict keeps n to two kinds of page, unless its hooks say already where it lives.
func (m *merger) restrict(n *html.Node, what string, kinds ...string) {
	isSaid := func(name string) bool { return strings.HasPrefix(name, "madness-on-") || name == "madness-sample" }
	if slices.ContainsFunc(hook.On(n), isSaid) {
		return
	}
	for _, kind := range kinds {
		m.list.SetAttr(n, "class", strings.TrimSpace(dom.Attr(n, "class")+" "+kind), "")
	}
	m.list.Decide(n, what+": "+strings.Join(kinds, " "))
}
