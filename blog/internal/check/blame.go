package check

import (
	"cmp"
	"path"
	"slices"
	"strings"

	"golang.org/x/net/html"

	"madness/blog/internal/address"
	"madness/blog/internal/content"
	"madness/blog/internal/content/body"
	"madness/blog/internal/fault"
)

// report blames a broken link on the source file that holds it.
func (c *checker) report(from *page, l link, problem, remedy string) {
	resolved := c.absolute(from, l.written)
	place, found := fault.Place{}, false
	switch {
	case from.Asset != nil:
		text, _ := from.Asset.Source.Text(new(fault.Log))
		place, found = fault.Place{File: from.Origin.File, Line: body.LineOf(text, 1, l.written)}, true
	case from.OwnDoc() && !c.maySearch(from.Page.Doc):
		if _, drawn := inMock(from, l.written); !drawn {
			place, found, c.blamed[resolved] = fault.Place{File: from.Origin.File}, true, true
			if c.search.isLiteral(l.written) {
				return
			}
		}
	case from.OwnDoc():
		place, found = c.inDoc(from.Page.Doc, l.written)
		if found {
			place.File, c.blamed[resolved] = from.Origin.File, true
			if c.isExcused(from.Page.Doc, l.written) {
				return
			}
		}
	}
	if !found {
		place, found = inMock(from, l.written)
		if found && c.isKnown(place, resolved) {
			return
		}
	}
	if found || !c.blamed[resolved] {
		c.log.Add(cmp.Or(place, from.Origin, fault.Place{File: c.plan.Theme.Main().File.Name}).Warning(problem, remedy))
	}
}

// isKnown reports whether the build has warned of a link's target already.
func (c *checker) isKnown(place fault.Place, link string) bool {
	target, _ := c.base.PathOf(link)
	return slices.ContainsFunc(c.planned, func(f fault.Fault) bool {
		return f.Place == place && strings.HasPrefix(f.Problem, target+" ")
	})
}

// spellings lists how an author may have written a link, the likeliest first.
func (c *checker) spellings(written string) []string {
	target, suffix := address.Split(written)
	return slices.DeleteFunc([]string{written, strings.TrimPrefix(written, c.base.Prefix), suffix, path.Base(target)},
		func(clue string) bool { return len(clue) < 2 })
}

func (c *checker) inDoc(doc *content.Doc, written string) (fault.Place, bool) {
	if page := doc.Body().Page; strings.Contains(page, written) || strings.Contains(page, html.EscapeString(written)) {
		for _, clue := range c.spellings(written) {
			// As a whole link if possible, so that /a is not found in /about.
			for _, end := range []string{")", `"`, "\n", ""} {
				if line := body.LineOf(c.search.prose, doc.Text().Line, clue+end); line > 0 {
					return fault.Place{Line: line}, true
				}
			}
		}
	}
	for _, field := range doc.Header {
		namesIt := func(value string) bool {
			return strings.ContainsAny(value, "./") &&
				strings.HasSuffix(address.Unescape(written), strings.TrimLeft(value, "."))
		}
		if slices.ContainsFunc(field.Values, namesIt) {
			return fault.Place{Line: field.Line}, true
		}
	}
	return fault.Place{}, false
}

// isExcused reports whether the author asked for no check, or has been warned already.
func (c *checker) isExcused(doc *content.Doc, written string) bool {
	target, _ := address.Split(written)
	return body.LineOf(doc.Text().Content, 1, path.Base(target)+body.LiteralSuffix) > 0 ||
		body.LineOf(doc.Text().Content, 1, path.Base(target)+"/"+body.LiteralSuffix) > 0 ||
		slices.ContainsFunc(doc.Body().Faults, func(f fault.Fault) bool {
			return target != "" && strings.HasPrefix(f.Problem, address.Unescape(target)+" ")
		})
}

// inMock finds a link among those that the page's mock keeps as drawn.
func inMock(from *page, written string) (fault.Place, bool) {
	if from.Page == nil {
		return fault.Place{}, false
	}
	return from.Page.Drawn(written)
}
