package body

import (
	"path"
	"slices"
	"strconv"
	"strings"

	"golang.org/x/net/html"

	"madness/blog/internal/address"
	"madness/blog/internal/dom"
)

// sizeImages lets a browser lay the page out before the images arrive.
func sizeImages(d *Draft) {
	for i, image := range dom.All(dom.Below(d.Root), dom.Tagged("img")) {
		link := address.Resolve(d.body.link, strings.TrimSpace(dom.Attr(image, "src")))
		if i > 0 {
			loadLazily(image)
		}
		if d.body.Image == "" && dom.Attr(image, "src") != "" && address.Scheme(link) != "data" {
			d.body.Image = encoded(link)
		}
		sitePath, local := d.renderer.Settings.Base.PathOf(link)
		if !local || address.IsExternal(link) {
			continue
		}
		size := d.ask(askImageSize, sitePath)
		if size.Problem != "" {
			d.warnf(path.Base(sitePath), "save it again; it is published as it is", "cannot read the image %s: %s",
				size.Path, size.Problem)
		}
		if size.Width > 0 && size.Height > 0 && !isSizedOtherwise(image) {
			setSize(image, size.Width, size.Height)
		}
	}
}

// isSizedOtherwise finds an image that a width and a height could stretch:
// its style sets a side, or a browser may choose a file of another size.
func isSizedOtherwise(image *html.Node) bool {
	style := strings.ToLower(dom.Attr(image, "style"))
	setsSide := func(property string) bool { return strings.Contains(style, property) }
	return slices.ContainsFunc([]string{"width", "height", "-size", "aspect-ratio"}, setsSide) ||
		dom.HasAttr(image, "srcset") || dom.Is(image.Parent, "picture")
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
