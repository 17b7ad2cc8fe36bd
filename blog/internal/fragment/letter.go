package fragment

import (
	"cmp"
	"fmt"
	"strconv"
	"strings"

	"golang.org/x/net/html"

	"madness/blog/internal/address"
	"madness/blog/internal/content"
	"madness/blog/internal/content/highlight"
	"madness/blog/internal/dom"
	"madness/blog/internal/fault"
)

const (
	letterMock  = "email"
	letterWidth = 620     // in pixels, where the mock gives none
	clippedSize = 100_000 // in bytes of HTML

	// plainBox sets apart a callout or a component that the letter's CSS does not know.
	plainBox = "margin:1em 0;padding:0.5em 1em;border-left:3px solid #999"
)

// isLetter reports whether the result is HTML for a mail program.
func (r *renderer) isLetter() bool {
	return r.Format == EML || r.Format == HTML && r.Destination == letterMock
}

// fitForMail rewrites a post in its mock for programs that run nothing, and may drop stylesheets.
func (r *renderer) fitForMail(root *html.Node, doc *content.Doc) {
	linkEmbeds(root, r.url(doc))
	r.inlineCSS(root)
	highlight.InlineStyles(root) // where the designer gave code no look
	for _, box := range dom.All(dom.Below(root), isBox) {
		if !dom.HasAttr(box, "style") && !dom.Is(box.Parent, "blockquote") {
			dom.SetAttr(box, "style", plainBox)
		}
	}
	for _, image := range dom.All(dom.Below(root), dom.Tagged("img")) {
		fitImage(image)
	}
	r.declareLanguage(root)
}

func (r *renderer) declareLanguage(root *html.Node) {
	page := dom.First(dom.Below(root), dom.Tagged("html"))
	if page == nil || dom.HasAttr(page, "lang") {
		return
	}
	site := r.plan.Theme.Main()
	dom.SetAttr(page, "lang", site.Language())
	direction := site.Document().ChildrenFiltered("html").AttrOr("dir", "")
	if direction != "" && !dom.HasAttr(page, "dir") {
		dom.SetAttr(page, "dir", direction)
	}
}

// linkEmbeds leads to the original where an embed has no address that a reader could open.
func linkEmbeds(root *html.Node, original string) {
	for _, n := range dom.All(dom.Below(root), dom.Tagged("iframe", "video", "audio", "object", "embed", "script")) {
		// A script that is loaded among the text draws something there, such as a gist.
		if dom.Is(n, "script") && (!dom.HasAttr(n, "src") || dom.Is(n.Parent, "head")) {
			dom.Remove(n)
			continue
		}
		target := cmp.Or(dom.Attr(n, "src"), dom.Attr(n, "data"))
		if source := dom.First(dom.Below(n), dom.Tagged("source")); source != nil {
			target = cmp.Or(target, dom.Attr(source, "src"))
		}
		if dom.Is(n, "script") || !strings.HasPrefix(address.Scheme(target), "http") {
			target = original
		}
		link := dom.Element("a", "class", "embed", "href", target)
		if poster := dom.Attr(n, "poster"); poster != "" {
			dom.Append(link, dom.Element("img", "src", poster, "alt", ""), dom.Element("br"))
		}
		label := cmp.Or(dom.Attr(n, "title"), dom.Attr(n, "aria-label"), target)
		dom.Replace(n, dom.Append(link, dom.TextNode(label)))
	}
}

// fitImage sets attributes for Outlook, which reads no max-width, and a style for narrow screens.
func fitImage(image *html.Node) {
	for _, name := range []string{"srcset", "sizes", "loading", "decoding"} {
		dom.RemoveAttr(image, name)
	}
	width, height := pixels(dom.Attr(image, "width")), pixels(dom.Attr(image, "height"))
	if room := roomFor(image); width > room {
		dom.SetAttr(image, "width", strconv.Itoa(room))
		if height > 0 {
			dom.SetAttr(image, "height", strconv.Itoa(max(1, height*room/width)))
		}
	}
	fit := "max-width:100%"
	if width > 0 { // a height that stands alone is the image's only size
		fit += ";height:auto"
	}
	dom.SetAttr(image, "style", strings.TrimSuffix(fit+";"+dom.Attr(image, "style"), ";"))
}

// roomFor is the narrowest width in pixels that the elements around an image state.
func roomFor(image *html.Node) int {
	room := 0
	for n := range image.Ancestors() {
		widths := []string{dom.Attr(n, "width")}
		for declaration := range strings.SplitSeq(dom.Attr(n, "style"), ";") {
			name, value, _ := strings.Cut(declaration, ":")
			if strings.TrimPrefix(strings.TrimSpace(name), "max-") == "width" {
				widths = append(widths, value)
			}
		}
		for _, text := range widths {
			if width := pixels(text); width > 0 && (room == 0 || width < room) {
				room = width
			}
		}
	}
	return cmp.Or(room, letterWidth)
}

// pixels is 0 for a length in any other unit.
func pixels(length string) int {
	number, _ := strconv.ParseUint(strings.TrimSuffix(strings.TrimSpace(length), "px"), 10, 24)
	return int(number)
}

func (r *renderer) warnOfClipping(size int, doc *content.Doc) {
	problem := fmt.Sprintf("the letter is %d KB, and Gmail clips one above %d KB", (size+999)/1000, clippedSize/1000)
	r.log.Add(fault.Place{File: doc.Name}.Warning(problem, "pass --summary, or send less in one letter"))
}
