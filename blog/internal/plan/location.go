package plan

import (
	"bytes"
	"io"

	"madness/blog/internal/asset/location"
	"madness/blog/internal/digest"
)

// eraseLocations covers every published photograph, shown or not, and those of mounted sites.
func (p *Plan) eraseLocations() {
	if len(p.settings.Images.Widths) == 0 {
		return
	}
	version := digest.Program()
	for _, o := range p.Outputs {
		isCopy := o.isNeeded != nil // the original stands in for one that cannot be made
		if o.Asset == nil && !isCopy || !location.MayHave(o.File) {
			continue
		}
		render, fingerprint := o.Render, o.Fingerprint
		o.Verbatim = false
		o.Render = func(w io.Writer) error {
			var file bytes.Buffer
			if err := render(&file); err != nil {
				return err
			}
			location.Erase(file.Bytes())
			_, err := file.WriteTo(w)
			return err
		}
		o.Fingerprint = func(memory digest.Memory) digest.Sum {
			if sum := fingerprint(memory); sum.Known() {
				return new(digest.Mix).Add(sum).Add(version).Text("no location").Sum()
			}
			return digest.Sum{}
		}
	}
}
