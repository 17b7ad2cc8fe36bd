package posts

import (
	"net/url"
	"path"
	"path/filepath"
	"strings"

	"golang.org/x/net/html"

	"madness/blog/internal/adopt/page"
	"madness/blog/internal/dom"
	"madness/blog/internal/mock/hook"
)

// samples is what is known of a design's posts, so that they can be told wherever else they are drawn.
type samples struct {
	titles  map[string]bool
	targets map[string]bool // where their links lead
	folders map[string]bool // those of the targets, digits aside
}

func samplesOf(pages []*page.Page, cards []*html.Node) samples {
	s := samples{map[string]bool{}, map[string]bool{}, map[string]bool{}}
	list := read(pages[0])
	for _, card := range cards {
		s.add(list.Page, list.titleIn(card))
		s.add(list.Page, dom.First(dom.Tree(card), hook.Has(hook.ReadMore)))
	}
	for _, p := range pages {
		for _, title := range dom.All(dom.Tree(p.Root), hook.Has(hook.ArticleTitle)) {
			s.add(p, title)
		}
	}
	for _, p := range pages[1:] {
		s.targets[pageAt(filepath.ToSlash(p.Name))] = true
	}
	home := pageAt(filepath.ToSlash(list.Name))
	for _, general := range []string{"", "/", home, path.Dir(filepath.ToSlash(list.Name))} {
		delete(s.targets, general)
		delete(s.folders, withoutDigits(general))
	}
	return s
}

func (s samples) add(p *page.Page, n *html.Node) {
	if n == nil {
		return
	}
	if words(n) > 1 && !hook.Has(hook.ReadMore)(n) {
		s.titles[strings.ToLower(dom.Text(n))] = true
	}
	if to := targetOf(p, n); to != "" {
		s.targets[to], s.folders[withoutDigits(path.Dir(to))] = true, true
	}
}

// targetOf returns the page that the link in or around n leads to, or "".
func targetOf(p *page.Page, n *html.Node) string {
	address, err := url.Parse(strings.TrimSpace(href(n)))
	if err != nil || address.Path == "" || address.Path == "." {
		return ""
	}
	to := address.Path
	if !path.IsAbs(to) {
		to = path.Join(path.Dir(filepath.ToSlash(p.Name)), to)
	}
	if address.RawQuery != "" {
		return pageAt(to) + "?" + address.RawQuery
	}
	return pageAt(to)
}

func pageAt(file string) string { return path.Clean(strings.TrimSuffix(file, "index.html")) }

// areNamedBy reports whether n repeats a sample's title, or is a link to a sample.
func (s samples) areNamedBy(p *page.Page, n *html.Node) bool {
	if n.Type == html.TextNode {
		return s.titles[strings.ToLower(dom.Text(n))]
	}
	if !dom.Is(n, "a") {
		return false
	}
	to := targetOf(p, n)
	isBeside := to != "" && words(n) > 2 && s.folders[withoutDigits(path.Dir(to))]
	isHeadline := words(n) > phrase && !strings.Contains(href(n), ":") && strings.Count(path.Base(to), "-") > 1
	return s.targets[to] || isBeside || isHeadline
}
