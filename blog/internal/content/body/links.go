package body

import (
	"path"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"golang.org/x/net/html"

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

// resolveLinks points links to sources at their pages, and gives the site's
// links the base's path.
func resolveLinks(d *Draft) {
	base := d.renderer.Settings.Base
	has := func(path string) bool { return d.ask(askHas, path).Found }
	dom.Relink(d.Root, func(_ *html.Node, link string) string {
		if address.IsExternal(link) {
			return link
		}
		target, suffix := address.Split(link)
		if marked := foreignMark.FindString(target); marked != "" {
			return d.foreignLink(target[len(marked):], marked == "@/") + suffix
		}
		if kept, literal := strings.CutSuffix(target, LiteralSuffix); literal || target == "" {
			return base.Rebase(kept+suffix, has)
		}
		format, isSource := FormatOf(target)
		name, asWritten := path.Join(path.Dir(d.File), address.Unescape(target)), address.Unescape(address.Resolve(address.Escape(d.Path), target))
		if address.IsRootRelative(link) {
			if name, isSource = address.Unescape(target[1:]), isSource && format == Markdown; !isSource {
				return base.Rebase(link, has)
			}
		}
		if published := d.ask(askPathOf, name); published.Found && published.Path != asWritten {
			return base.Link(published.Path) + suffix
		} else if isSource && !published.Found && !has(asWritten) {
			d.warnf(target, "correct the link; to keep it as it is, write "+target+LiteralSuffix, "%s leads to no published post or page", address.Unescape(target))
		}
		return base.Rebase(link, has)
	})
}

// foreignMark starts a link to a source file in Zola and in Pelican.
var foreignMark = regexp.MustCompile(`^(?:(?i:%7B|\{)(?:filename|static|attach)(?i:%7D|\})|@/)`)

// foreignLink finds such a file, which may have been moved into posts or pages.
func (d *Draft) foreignLink(target string, fromRoot bool) string {
	settings := d.renderer.Settings
	name := address.Unescape(target)
	_, inSection, _ := strings.Cut(strings.TrimPrefix(name, "/"), "/")
	candidates := []string{path.Join(settings.Dirs.Posts, name), path.Join(settings.Dirs.Pages, name), path.Join(settings.Dirs.Static, name),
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

// sizeImages lets a browser lay the page out before the images arrive.
func sizeImages(d *Draft) {
	for i, image := range dom.All(dom.Below(d.Root), dom.Tagged("img")) {
		link := address.Resolve(d.body.link, strings.TrimSpace(dom.Attr(image, "src")))
		if i > 0 {
			loadLazily(image)
		}
		if d.body.Image == "" && dom.Attr(image, "src") != "" && address.Scheme(link) != "data" {
			d.body.Image = strings.Clone(link) // or it would keep the whole text alive
		}
		sitePath, local := d.renderer.Settings.Base.PathOf(link)
		if !local || address.IsExternal(link) {
			continue
		}
		size := d.ask(askImageSize, sitePath)
		if size.Problem != "" {
			d.warnf(path.Base(sitePath), "save it again; it is published as it is", "cannot read the image %s: %s", size.Path, size.Problem)
		}
		if size.Width > 0 && size.Height > 0 {
			setSize(image, size.Width, size.Height)
		}
	}
}

func loadLazily(image *html.Node) {
	if !dom.HasAttr(image, "loading") {
		dom.SetAttr(image, "loading", "lazy")
	}
}

// setSize fills in what the author left out, in proportion to what is there.
func setSize(image *html.Node, width, height int) {
	names, natural := []string{"width", "height"}, []int{width, height}
	if !slices.ContainsFunc(names, func(name string) bool { return dom.HasAttr(image, name) }) {
		dom.SetAttr(image, "width", strconv.Itoa(width))
	}
	for i, name := range names {
		given, err := strconv.Atoi(strings.TrimSuffix(dom.Attr(image, name), "px"))
		if err == nil && !dom.HasAttr(image, names[1-i]) {
			dom.SetAttr(image, names[1-i], strconv.Itoa((given*natural[1-i]+natural[i]/2)/natural[i]))
		}
	}
}
