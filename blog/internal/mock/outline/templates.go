package outline

import (
	"golang.org/x/net/html"

	"madness/blog/internal/dom"
	"madness/blog/internal/mock/hook"
)

// sealTemplates keeps guesses out of the templates of scripts, by having markup stand in for their elements until
// unseal is called. Hooks that are written there still work.
func (r *reader) sealTemplates() (unseal func()) {
	sealed := map[*html.Node]*html.Node{}
	for _, template := range dom.All(dom.Below(r.root), hook.IsForScript) {
		for _, n := range unhookedIn(template) {
			standIn := &html.Node{Type: html.RawNode, Data: dom.Outer(n)}
			dom.Replace(n, standIn)
			sealed[standIn] = n
		}
	}
	return func() {
		for standIn, n := range sealed {
			if standIn.Parent != nil {
				dom.Replace(standIn, n)
			}
		}
	}
}

// openLiveItems unwraps a menu's item that is for the site only, so that it is read along with the items beside it.
func (r *reader) openLiveItems() {
	for _, template := range dom.All(dom.Below(r.root), dom.Tagged("template")) {
		if hook.Has(hook.Live)(template) && len(hook.On(template)) == 1 && hook.Has(hook.Menu)(template.Parent) {
			r.excuse(template)
			dom.Unwrap(template)
		}
	}
}

// unhookedIn returns the outermost nodes below parent that hold no hook, and could be no sample of one that does.
func unhookedIn(parent *html.Node) (found []*html.Node) {
	isHooked := func(n *html.Node) bool { return len(hook.On(n)) > 0 }
	hookedTags := map[string]bool{}
	for n := range parent.ChildNodes() {
		switch {
		case isHooked(n):
			hookedTags[n.Data] = true
		case dom.IsBlank(n), n.Type == html.ElementNode && hookedTags[n.Data]:
		case dom.First(dom.Below(n), isHooked) != nil:
			found = append(found, unhookedIn(n)...)
		default:
			found = append(found, n)
		}
	}
	return found
}
