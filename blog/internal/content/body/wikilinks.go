package body

import (
	"cmp"
	"fmt"
	"path"
	"regexp"
	"strings"

	"golang.org/x/net/html"

	"madness/blog/internal/content/markdown"
	"madness/blog/internal/dom"
)

// resolveWikilinks gives each [[link]] and ![[embed]] its address. One that leads nowhere leaves its words.
func resolveWikilinks(d *Draft) {
	if !d.renderer.Settings.Wikilinks {
		return
	}
	links := dom.All(dom.Below(d.Root), func(n *html.Node) bool { return dom.HasAttr(n, markdown.WikiTarget) })
	if len(links) > maxLinks {
		d.refuse("[[", fmt.Sprintf("there are more links within the site than the limit of %d", maxLinks),
			"divide the text into several")
		return
	}
	for _, n := range links {
		target := dom.Attr(n, markdown.WikiTarget)
		dom.RemoveAttr(n, markdown.WikiTarget)
		link, found := d.wikiAddress(target)
		if dom.Is(n, "img") && (!found || !imageName.MatchString(link)) {
			if found {
				d.warnf("[["+target, "remove the !", "only images are embedded, so ![[%s]] becomes a link", target)
			}
			words := dom.Append(dom.Element("a"), dom.TextNode(cmp.Or(dom.Attr(n, "alt"), target)))
			dom.Replace(n, words)
			n = words
		}
		switch {
		case !found:
			dom.Unwrap(n)
		case dom.Is(n, "img"):
			dom.SetAttr(n, "src", link)
			takeSize(n)
		default:
			dom.SetAttr(n, "href", link)
		}
	}
}

var (
	imageName = regexp.MustCompile(`(?i)\.(png|jpe?g|gif|webp|avif|svg|bmp)(#|$)`)
	embedSize = regexp.MustCompile(`(?:^|\|)\s*(\d+)(?:x(\d+))?$`)
)

// takeSize reads the end of ![[pot.png|A pot|300x200]].
func takeSize(image *html.Node) {
	words := dom.Attr(image, "alt")
	if size := embedSize.FindStringSubmatch(words); size != nil {
		dom.SetAttr(image, "alt", strings.TrimRight(strings.TrimSuffix(words, size[0]), ` \`))
		dom.SetAttr(image, "width", size[1])
		if size[2] != "" {
			dom.SetAttr(image, "height", size[2])
		}
	}
}

// wikiAddress warns of a target that it does not find.
func (d *Draft) wikiAddress(target string) (link string, found bool) {
	clue, name, part := "[["+target, target, ""
	note := d.findNamed(target) // a title may have a # in it
	if !note.Found && strings.Contains(target, "#") {
		name, _, _ = strings.Cut(target, "#")
		part = target[strings.LastIndex(target, "#")+1:]
		note = d.findNamed(strings.TrimSpace(name))
	}
	switch {
	case name == "":
	case !note.Found:
		d.warnf(clue, "correct the name, or publish what it names", "[[%s]] leads to no published post, page or file",
			target)
		return "", false
	default:
		link = d.renderer.Settings.Base.Link(note.Path)
	}
	if note.Problem != "" {
		d.warnf(clue, "write the file's name with its folder", "[[%s]] %s", target, note.Problem)
	}
	if strings.HasPrefix(part, "^") {
		d.warnf(clue, "link to a heading", "[[%s]] names a block, and leads to the top of its page", target)
	} else if part != "" {
		link += "#" + AnchorFor(part)
	}
	return link, true
}

// findNamed prefers a file beside the text.
func (d *Draft) findNamed(name string) Answer {
	if name == "" {
		return Answer{}
	}
	if beside := d.ask(askNamed, "/"+path.Join(path.Dir(d.File), name)); beside.Found {
		return beside
	}
	return d.ask(askNamed, name)
}
