package plan

import (
	"bytes"
	"io"

	"madness/blog/internal/asset/location"
)

// eraseLocations covers every published photograph, shown or not, and those of mounted sites.
func (p *Plan) eraseLocations() {
	if len(p.settings.Images.Widths) == 0 {
		return
	}
	for _, o := range p.Outputs {
		isCopy := o.isNeeded != nil // the original stands in for one that cannot be made
		if o.Asset == nil && !isCopy || !location.MayHave(o.File) {
			continue
		}
		render := o.Render
		o.rework("no location", func(w io.Writer) error {
			var file bytes.Buffer
			if err := render(&file); err != nil {
				return err
			}
			location.Erase(file.Bytes())
			_, err := file.WriteTo(w)
			return err
		})
	}
}
