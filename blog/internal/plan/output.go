package plan

import (
	"io"

	"madness/blog/internal/asset"
	"madness/blog/internal/digest"
	"madness/blog/internal/fault"
	"madness/blog/internal/view"
)

// Output is one file of the site.
type Output struct {
	File   string
	Part   Part
	Origin fault.Place // what to blame for it
	Render func(io.Writer) error

	// Fingerprint covers all that it is made from, or is unknown.
	Fingerprint func(digest.Memory) digest.Sum

	Page     *view.Page   // if it is made from a mock
	Sort     string       // of such a page, in words
	Asset    *asset.Asset // if it is made from one file
	Verbatim bool         // it is that file, byte for byte

	isNeeded func(digest.Memory) bool // if not nil, only a build can tell whether it is

	placedBy fault.Place // the setting that gave a list its address
	folded   string      // its name without regard to case
	redirect bool
	leadsTo  string // the file that an old address stands for
	optional bool   // it gives way to anything else with its name
	lost     bool   // another output has its name
}

// SafeRender is Render, with a panic turned into an error.
func (o *Output) SafeRender(w io.Writer) (err error) {
	defer fault.Recover(o.blame().File, func(f fault.Fault) { err = f })
	return o.Render(w)
}

// rework has it rendered in another way, which this program's version of a named step decides.
func (o *Output) rework(step string, render func(io.Writer) error) {
	plain := o.Fingerprint
	o.Render, o.Verbatim = render, false
	o.Fingerprint = func(memory digest.Memory) digest.Sum {
		sum := plain(memory)
		if !sum.Known() {
			return sum
		}
		return new(digest.Mix).Add(sum).Add(digest.Program()).Text(step).Sum()
	}
}
