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
	for _, o := range p.Outputs {
		failed := new(atomic.Bool)
		render := minify.Wrap(o.File, o.Render, func(err error) {
			problem, _, _ := strings.Cut(err.Error(), "\n")
			p.Log.Add(o.blame().Warning("cannot minify this, so it is published as it is: "+problem, "mend its syntax"))
			failed.Store(true)
		})
		if render == nil {
			continue
		}
		o.rework("minified", render)
		minified := o.Fingerprint
		o.Fingerprint = func(memory digest.Memory) digest.Sum {
			if failed.Load() { // it is tried, and warned of, every time
				return digest.Sum{}
			}
			return minified(memory)
		}
	}
}
