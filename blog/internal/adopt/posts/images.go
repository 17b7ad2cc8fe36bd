package posts

import (
	"strconv"

	"golang.org/x/net/html"

	"madness/blog/internal/dom"
	"madness/blog/internal/mock/hook"
)

func isImage(n *html.Node) bool { return dom.Is(n, "img") || dom.IsElement(n) && hook.HasBackground(n) }

func (p post) hookImages() {
	seen := map[string]*html.Node{}
	for _, n := range shown(p.root, isImage) {
		const icon, portrait = 24, 100
		width, _ := strconv.Atoi(dom.Attr(n, "width"))
		if p.isSpokenFor(n) || width > 0 && width < icon {
			continue
		}
		key := "image"
		if p.avatar.MatchString(p.evidence(n)) || width > 0 && width <= portrait && p.text != nil {
			key = "avatar"
		}
		isSigned := holds(dom.Closest(n, func(n *html.Node) bool { return texts(n) != nil }), hook.Has(authorHook))
		if key == "avatar" && !isSigned && p.text == nil && len(shown(p.root, isImage)) == 1 {
			key = "image"
		}
		isStranger := key == "avatar" && !isSigned && seen["image"] != nil && !p.author.MatchString(p.evidence(n))
		frame := widest(n, func(parent *html.Node) bool {
			return parent != p.root && dom.Contains(p.root, parent) &&
				(texts(parent) == nil || dom.Is(parent, "figure")) &&
				len(shown(parent, isImage)) == 1 && !holds(parent, isHooked)
		})
		if seen[key] != nil && !isSamePicture(seen[key], n) || isStranger || key == "image" && p.isAfterText(n) {
			if !holds(frame, isHooked) {
				p.drop(frame, "a sample picture")
			}
			continue
		}
		seen[key] = n
		p.dropAll(shown(frame, dom.Tagged("figcaption")), "the sample picture's caption")
		p.hook(n, hook.Field+key, key)
		if link := dom.Closest(n, dom.Tagged("a")); key == "avatar" && link != nil && texts(link) == nil {
			dom.RemoveAttr(link, "href")
			p.Decide(link, "the link to the sample author's page is taken off the avatar")
		}
		if frame != n && !isHooked(frame) {
			p.hook(frame, hook.With+key, "frame for the "+key)
		}
	}
}

// isSpokenFor reports whether a hook has the say over a picture. A link to the post leaves what is in it alone.
func (p post) isSpokenFor(picture *html.Node) bool {
	link := dom.Closest(picture.Parent, isHooked)
	if link != nil && link != p.root && hook.Has(hook.ArticleLink)(link) && !isHooked(picture) {
		return isTaken(link.Parent, p.root)
	}
	return isTaken(picture, p.root)
}

// isSamePicture reports whether b draws a again before any words, as over a blurred backdrop.
func isSamePicture(a, b *html.Node) bool {
	return dom.Attr(a, "src") != "" && dom.Attr(a, "src") == dom.Attr(b, "src") && texts(dom.Common(a, b)) == nil
}

func (p post) isAfterText(n *html.Node) bool { return p.text != nil && dom.Precedes(p.text, n) }
