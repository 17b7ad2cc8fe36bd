package plan

import (
	"strings"
	"sync/atomic"

	"madness/blog/internal/asset/minify"
	"madness/blog/internal/digest"
)

func (p *Plan) minify() {
	if !p.settings.Minify {
		return
	}
	version := digest.Program()
	for _, o := range p.Outputs {
		failed, plain := new(atomic.Bool), o.Fingerprint
		render := minify.Wrap(o.File, o.Render, func(err error) {
			problem, _, _ := strings.Cut(err.Error(), "\n")
			p.Log.Add(o.blame().Warning("cannot minify this, so it is published as it is: "+problem, "mend its syntax"))
			failed.Store(true)
		})
		if render == nil {
			continue
		}
		o.Render, o.Verbatim = render, false
		o.Fingerprint = func(memory digest.Memory) digest.Sum {
			// One that failed is tried, and warned of, every time.
			if sum := plain(memory); sum.Known() && !failed.Load() {
				return new(digest.Mix).Add(sum).Add(version).Sum()
			}
			return digest.Sum{}
		}
	}
}
