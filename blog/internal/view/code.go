package view

import (
	"madness/blog/internal/content/body"
	"madness/blog/internal/view/bind"
)

// madness-with-code-X is also madness-with-KEY for a header's key code-X, so either keeps its element.
const codeKeys = "code-"

func ifPageHasCode(language string) bind.Transformation[*Page] {
	hasKey := func(p *Page) bool {
		own, found := ownPost(p)
		return found && hasValue(own.values(codeKeys+language))
	}
	// The rules for the passages have read them already.
	reads := func(p *Page, into bind.Reading) { into.Flag(hasKey(p)) }
	hasCode := bind.Costly(reads, func(p *Page) bool {
		for passage := range p.template.Passages(p) {
			if body.HasCode(string(passage.HTML), language) {
				return true
			}
		}
		return hasKey(p)
	})
	return func(s bind.Selection[*Page]) { s.KeepIf(hasCode) }
}

func ifPostHasCode(language string) bind.Transformation[shown] {
	hasKey := func(s shown) bool { return hasValue(s.values(codeKeys + language)) }
	reads := func(s shown, into bind.Reading) { into.Flag(hasKey(s)).Add(s.Digest(into.Memory)) }
	hasCode := bind.Costly(reads, func(s shown) bool {
		return hasKey(s) || body.HasCode(string(s.wholeText().HTML), language)
	})
	return func(s bind.Selection[shown]) { s.KeepIf(hasCode) }
}
