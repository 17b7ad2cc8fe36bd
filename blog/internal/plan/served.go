package plan

import (
	"strings"

	"madness/blog/internal/address"
)

// ServedAt returns the output that the common hosts answer a path with, or nil.
// For /about that may be about.html.
func (p *Plan) ServedAt(sitePath string) *Output {
	found := p.Find(address.File(sitePath))
	if found != nil || strings.HasSuffix(sitePath, "/") {
		return found
	}
	return p.Find(address.File(sitePath + ".html"))
}
