package body

import (
	"fmt"
	"path"
	"regexp"
	"slices"
	"strings"

	"golang.org/x/net/html"
	"golang.org/x/text/unicode/norm"

	"madness/blog/internal/address"
	"madness/blog/internal/dom"
)

// LiteralSuffix ends a link that is to be left as it is, and not checked.
const LiteralSuffix = ".literal"

// FormatOf tells a source's format from its name.
func FormatOf(name string) (Format, bool) {
	switch strings.ToLower(path.Ext(name)) {
	case ".md", ".markdown", ".mdwn", ".mdown", ".mkd":
		return Markdown, true
	case ".html", ".htm":
		return HTML, true
	}
	return 0, false
}

// maxLinks bounds the links that are looked up in the site, and remembered for a rebuild.
const maxLinks = 15_000

// resolveLinks points links to sources at their pages, and gives the site's
// links the base's path.
func resolveLinks(d *Draft) {
	base := d.renderer.Settings.Base
	has := func(path string) bool { return d.ask(askHas, path).Found }
	count := 0
	dom.Relink(d.Root, func(_ *html.Node, link string) string {
		if address.IsExternal(link) {
			return link
		}
		target, suffix := address.Split(link)
		if target != "" {
			count++
		}
		if count > maxLinks {
			d.refuse(link, fmt.Sprintf("there are more links within the site than the limit of %d", maxLinks),
				"divide the text into several")
			return link
		}
		if marked := foreignMark.FindString(target); marked != "" {
			return d.foreignLink(target[len(marked):], marked == "@/") + suffix
		}
		if kept, literal := strings.CutSuffix(target, LiteralSuffix); literal || target == "" {
			return base.Rebase(kept+suffix, has)
		}
		format, isSource := FormatOf(target)
		name := path.Join(path.Dir(d.File), address.Unescape(target))
		asWritten := address.Unescape(address.Resolve(address.Escape(d.Path), target))
		if spelled, differs := d.respell(asWritten); differs {
			return base.Link(spelled) + suffix
		}
		if address.IsRootRelative(link) {
			name, isSource = address.Unescape(target[1:]), isSource && format == Markdown
			if !isSource {
				return base.Rebase(link, has)
			}
		}
		if !isSource && d.isShadowed(name, asWritten) {
			return link
		}
		if published := d.ask(askPathOf, name); published.Found && published.Path != asWritten {
			return base.Link(published.Path) + suffix
		} else if isSource && !published.Found && !has(asWritten) {
			d.warnf(target, "correct the link; to keep it as it is, write "+target+LiteralSuffix,
				"%s leads to no published post or page", address.Unescape(target))
		}
		return base.Rebase(link, has)
	})
}

// isShadowed reports whether a link to a file among the posts works as it is written.
func (d *Draft) isShadowed(name, asWritten string) bool {
	return strings.HasPrefix(name, path.Clean(d.renderer.Settings.Dirs.Posts)+"/") &&
		d.ask(askSpelling, asWritten).Found
}

// respell finds a path that the site has in the other Unicode form, as names from a Mac often are.
func (d *Draft) respell(written string) (spelled string, differs bool) {
	if norm.NFC.String(written) == norm.NFD.String(written) {
		return written, false
	}
	answer := d.ask(askSpelling, written)
	return answer.Path, answer.Found && answer.Path != written
}

// foreignMark starts a link to a source file in Zola and in Pelican.
var foreignMark = regexp.MustCompile(`^(?:(?i:%7B|\{)(?:filename|static|attach)(?i:%7D|\})|@/)`)

// foreignLink finds such a file, which may have been moved into posts or pages.
func (d *Draft) foreignLink(target string, fromRoot bool) string {
	settings := d.renderer.Settings
	name := address.Unescape(target)
	_, inSection, _ := strings.Cut(strings.TrimPrefix(name, "/"), "/")
	candidates := []string{path.Join(settings.Dirs.Posts, name), path.Join(settings.Dirs.Pages, name),
		path.Join(settings.Dirs.Static, name),
		path.Join(settings.Dirs.Posts, inSection), path.Join(settings.Dirs.Pages, inSection)}
	if !fromRoot && !strings.HasPrefix(name, "/") {
		candidates = slices.Insert(candidates, 0, path.Join(path.Dir(d.File), name))
	}
	for _, candidate := range candidates {
		if published := d.ask(askPathOf, candidate); published.Found {
			return settings.Base.Link(published.Path)
		}
	}
	d.warnf(name, "correct the link", "%s leads to no published file", name)
	return settings.Base.Link(path.Join("/", name))
}
