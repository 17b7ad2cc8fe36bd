package dom

import (
	"fmt"
	"strconv"
	"strings"

	"golang.org/x/net/html"
)

// SizesFor is the sizes attribute of an image that has a width, where the window has room for it.
func SizesFor(width int) string { return fmt.Sprintf("(max-width: %[1]dpx) 100vw, %[1]dpx", width) }

// Width is an element's width attribute in pixels, or 0.
func Width(n *html.Node) int {
	width, _ := strconv.Atoi(strings.TrimSuffix(Attr(n, "width"), "px"))
	return max(width, 0)
}

// DrawnSizes tells how wide an image says that it is drawn, or returns "".
func DrawnSizes(image *html.Node) string {
	if sizes := Attr(image, "sizes"); sizes != "" || Width(image) == 0 {
		return sizes
	}
	return SizesFor(Width(image))
}

// SizeLike gives a sample's sizes to the images in some markup that have only
// those of their own width, unless they are drawn narrower than the sample.
func SizeLike(markup string, sample *html.Node) string {
	if sample == nil || !strings.Contains(markup, " srcset=") {
		return markup
	}
	root, err := Parse(markup)
	if err != nil {
		return markup
	}
	for _, image := range All(Below(root), Tagged("img")) {
		width := Width(image)
		if Attr(image, "sizes") == SizesFor(width) && width > Width(sample) && width >= widestSource(image) {
			SetAttr(image, "sizes", DrawnSizes(sample))
		}
	}
	return Inner(root)
}

func widestSource(image *html.Node) int {
	set := Attr(image, "srcset")
	width, _ := strconv.Atoi(strings.TrimSuffix(set[strings.LastIndex(set, " ")+1:], "w"))
	return width
}
