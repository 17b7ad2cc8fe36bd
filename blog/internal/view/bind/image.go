package bind

import (
	"cmp"

	"madness/blog/internal/dom"
)

// Sources is the files that a browser may choose among, and the width of the original.
type Sources struct {
	Srcset string
	Width  int
}

// Link is Text for a link. Where that is an image's, the image gets its sources too.
func (s Selection[T]) Link(link Value[T, string], sources func(T) Sources) {
	s.Text(link)
	r := s.rules
	for _, m := range s.marks {
		if m.Attribute != "src" || !dom.Is(m.Node, "img") {
			continue
		}
		srcset := func(data T) string { return sources(data).Srcset }
		drawn, fill := dom.DrawnSizes(m.Node), r.rules[m]
		sizes := func(data T) string { return cmp.Or(drawn, dom.SizesFor(sources(data).Width)) }
		hasChoice := func(data T) bool { return srcset(data) != "" }
		r.reads = append(r.reads, func(data T, into Reading) { into.Text(srcset(data), sizes(data)) })
		r.rules[m] = func() {
			fill()
			image := r.engine.Select(m.Node)
			image.SetAttr("srcset", srcset).KeepAttrIf("srcset", hasChoice)
			image.SetAttr("sizes", sizes).KeepAttrIf("sizes", hasChoice)
		}
	}
}
