package check

import (
	"bytes"

	"madness/blog/internal/asset/location"
	"madness/blog/internal/parallel"
)

// locations finds the photographs that would be published with the place where they were taken.
func (c *checker) locations() {
	outputs := c.plan.Outputs
	parallel.Each(len(outputs), func(i int) {
		o := outputs[i]
		if !o.Verbatim || !location.MayHave(o.File) {
			return
		}
		var file bytes.Buffer
		if o.SafeRender(&file) == nil && location.Erase(file.Bytes()) {
			c.log.Add(o.Origin.Warning("this photograph holds the GPS position where it was taken, and is published so",
				"set images: {widths: [480, 960, 1600]}, which also takes positions out"))
		}
	})
}
