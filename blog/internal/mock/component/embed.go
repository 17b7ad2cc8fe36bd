package component

import (
	"cmp"
	"path"

	"golang.org/x/net/html"

	"madness/blog/internal/dom"
	"madness/blog/internal/mock/hook"
	"madness/blog/internal/mock/outline"
)

func isEmbed(n *html.Node) bool {
	return dom.Is(n, "iframe", "video", "audio", "source", "track", "embed", "object") ||
		dom.Is(n, "script") && dom.HasAttr(n, "src")
}

// setLink gives an address to the embed or the link that n is or holds. An image takes it only if it is in no link.
func (e *expansion) setLink(n, use *html.Node, address string) {
	address = e.safeLink(use, address)
	link := outline.LinkIn(n)
	if dom.Is(n, "img") {
		link = dom.First(n.Ancestors(), dom.Tagged("a"))
	}
	if link != nil {
		dom.SetAttr(link, "href", address)
	}
	switch inner := dom.First(dom.Below(n), isEmbed); {
	case isEmbed(n), dom.Is(n, "script"), link == nil && dom.Is(n, "img") && !hook.Has(hook.Field)(n):
		setSource(n, address)
	case link == nil && inner != nil:
		setSource(inner, address)
	}
}

// setSource makes n load an address, and takes away all else that would load the sample.
func setSource(n *html.Node, address string) {
	attribute := "src"
	switch {
	case dom.Is(n, "object"):
		attribute = "data"
	case dom.Is(n, "source") && dom.Is(n.Parent, "picture"):
		attribute = "srcset"
	case dom.Is(n, "video", "audio"):
		dom.Remove(dom.All(n.ChildNodes(), isSampleSource)...)
	}
	drawn := cmp.Or(dom.Attr(n, attribute), address)
	if dom.Is(n, "source", "embed", "object") && path.Ext(drawn) != path.Ext(address) {
		dom.RemoveAttr(n, "type")
	}
	dom.RemoveAttr(n, "srcset")
	dom.RemoveAttr(n, "srcdoc")
	dom.SetAttr(n, attribute, address)
	if dom.HasAttr(n, "data-src") {
		dom.SetAttr(n, "data-src", address)
	}
}

func isSampleSource(n *html.Node) bool { return dom.Is(n, "source") && len(hook.On(n)) == 0 }
