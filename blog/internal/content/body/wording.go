package body

import "madness/blog/internal/dom"

// Wording is what a reader sees of the whole body, on one line, and of each of its headings.
func (b *Body) Wording() (text string, headings []string) {
	root, _ := dom.Parse(b.Page) // it has been parsed once already
	for n := range dom.Below(root) {
		if dom.IsHeading(n) {
			headings = append(headings, wording(n))
		}
	}
	return wording(root), headings
}
