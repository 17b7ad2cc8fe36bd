package check

import (
	"slices"

	"madness/blog/internal/fault"
	"madness/blog/internal/plan"
	"madness/blog/internal/view"
)

// design judges what the mocks make of the site.
func (c *checker) design() {
	var rendered []view.Rendered
	for _, p := range c.ownPages() {
		rendered = append(rendered, view.Rendered{Page: p.Page, Hollows: p.hollows})
	}
	findings := c.plan.View.Judge(rendered, c.plan.Theme.Assets())
	c.log.Add(slices.DeleteFunc(findings, c.isWarnedOf)...)
	c.log.Add(c.plan.View.UnplacedKeys()...)
	c.reach()
}

// ownPages lists what is made from the site's mocks, and not from those of a site that it mounts.
func (c *checker) ownPages() (own []*page) {
	for _, o := range c.plan.Outputs {
		if p := c.pages[o.File]; p != nil && o.Page != nil && o.Part != plan.Assets {
			own = append(own, p)
		}
	}
	return own
}

// isWarnedOf reports whether a build warns of that line already. A mistyped hook leaves a sample, but is one fault.
func (c *checker) isWarnedOf(finding fault.Fault) bool {
	return slices.ContainsFunc(c.planned, func(f fault.Fault) bool {
		return f.Place == finding.Place && f.Severity != fault.Note
	})
}
