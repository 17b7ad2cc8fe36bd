package plan

import (
	"io"

	"madness/blog/internal/asset"
	"madness/blog/internal/fault"
)

func (p *Plan) addAssets() {
	commands := asset.Commands{Allowed: p.options.AllowCommands, Dir: p.tree.Root()}
	for i, a := range p.catalog.assets {
		p.add(&Output{File: a.File, Part: a.part, Origin: fault.Place{File: a.Source.Name},
			Asset: &p.catalog.assets[i].Asset, Verbatim: a.Converter == nil,
			Render: func(w io.Writer) error { return a.Write(w, commands) }, Fingerprint: a.Digest})
	}
}
