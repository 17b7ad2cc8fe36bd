package fragment

import (
	"cmp"
	"fmt"
	"net/url"
	"slices"
	"strings"

	"github.com/PuerkitoBio/goquery"
	"github.com/vanng822/go-premailer/premailer"
	"golang.org/x/net/html"

	"madness/blog/internal/address"
	"madness/blog/internal/dom"
	"madness/blog/internal/fault"
)

// inlineCSS moves a letter's stylesheets into style attributes. What cannot go there stays in one style element.
func (r *renderer) inlineCSS(root *html.Node) {
	sheet := divideCSS(r.takeStylesheets(root))
	for _, rule := range sheet.unread {
		r.warnOfMock(fmt.Sprintf("%q cannot be inlined, so many mail programs will ignore it", rule),
			"use plain selectors, and link each stylesheet from the mock")
	}
	head := dom.First(dom.Below(root), dom.Tagged("head"))
	if head == nil { // the mock is a piece
		head = dom.Element("head")
		root.InsertBefore(head, root.FirstChild)
		defer dom.Unwrap(head)
	}
	dom.Append(head, styleElement(sheet.inlined))
	_, err := premailer.NewPremailer(goquery.NewDocumentFromNode(root), premailer.NewOptions()).Transform()
	if err != nil {
		r.log.AddError(r.destination.File.Name, err)
	}
	if sheet.kept != "" {
		dom.Append(head, styleElement(sheet.kept))
	}
}

func styleElement(css string) *html.Node {
	return dom.Append(dom.Element("style"), dom.TextNode(strings.ReplaceAll(css, "</", `<\/`)))
}

// takeStylesheets removes style elements and links to the theme's stylesheets, and returns their CSS in order.
func (r *renderer) takeStylesheets(root *html.Node) string {
	var all strings.Builder
	isStyle := func(n *html.Node) bool { return n.Data == "style" || n.Data == "link" }
	for _, n := range dom.All(dom.Below(root), isStyle) {
		css, found := dom.RawText(n), true
		switch {
		case n.Type != html.ElementNode:
			continue
		case n.Namespace != "": // a drawing keeps its own
			dom.SetAttr(n, "data-premailer", "ignore")
			continue
		case n.Data == "link":
			css, found = r.linkedCSS(n)
		}
		if !found {
			continue
		}
		if media := cmp.Or(dom.Attr(n, "media"), "all"); media != "all" && media != "screen" {
			css = "@media " + media + "{" + css + "}"
		}
		all.WriteString(css + "\n")
		dom.Remove(n)
	}
	return all.String()
}

func (r *renderer) linkedCSS(link *html.Node) (string, bool) {
	if !slices.Contains(strings.Fields(strings.ToLower(dom.Attr(link, "rel"))), "stylesheet") {
		return "", false
	}
	base := r.plan.Site.Settings.Base
	href, _ := address.Split(dom.Attr(link, "href"))
	name, _ := base.PathOf(strings.TrimPrefix(href, base.Origin))
	file, found := r.plan.Theme.File(strings.TrimPrefix(name, "/"))
	from, err := url.Parse(href)
	if !found || err != nil {
		r.warnOfMock(fmt.Sprintf("the stylesheet %s is not a file of the theme, so it is not inlined", href),
			"put it in the theme, and link it by a relative path")
		return "", false
	}
	css, read := file.Text(r.log)
	return dom.RelinkCSS(css, func(target string) string {
		absolute, err := from.Parse(base.Rebase(target, func(string) bool { return true }))
		if err != nil || address.Scheme(target) != "" {
			return target
		}
		return absolute.String()
	}), read
}

func (r *renderer) warnOfMock(problem, remedy string) {
	r.log.Add(fault.Place{File: r.destination.File.Name}.Warning(problem, remedy))
}
