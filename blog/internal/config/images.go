package config

import (
	"slices"

	"madness/blog/internal/data"
)

// Images says which smaller copies photographs get.
type Images struct {
	Widths []int // ascending; with none, photographs are published as they are
}

func (r *reader) imageWidths(v data.Value) {
	if v.Kind != data.List && !isUnset(v) {
		r.wrong(v, "a list of widths in pixels, as in [480, 960, 1600]")
		return
	}
	add := r.number(1, func(width int) { r.Images.Widths = append(r.Images.Widths, width) })
	for _, item := range v.Items {
		item.Key = "a width"
		add(item)
	}
	slices.Sort(r.Images.Widths)
	r.Images.Widths = slices.Compact(r.Images.Widths)
}
