package view

import (
	"slices"

	"madness/blog/internal/content"
	"madness/blog/internal/view/hook"
)

// mathScripts keeps them on the pages that need them.
func mathScripts(r on[*Page]) {
	r.anywhere(hook.Math).KeepIf(func(p *Page) bool {
		if p.Doc != nil && (p.Doc.Body().Summary.Math || p.Kind != Index && p.Doc.Body().Math) {
			return true
		}
		return r.cardBodies && slices.ContainsFunc(p.Cards, func(card *content.Doc) bool {
			return card.Body().Summary.Math || r.wholeCards && card.Body().Math
		})
	})
}
