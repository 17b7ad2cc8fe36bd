package adopt

import (
	"cmp"
	"maps"
	"path"
	"slices"
	"strings"

	"madness/blog/internal/adopt/page"
	"madness/blog/internal/fault"
)

// draft is one way to write the theme.
type draft struct {
	files     map[string]content // by path in the theme
	needed    []setting
	settings  string
	decisions []Decision
	unsure    []fault.Fault
}

// bestDraft is one mock if that makes the same site as two, with no new kind of finding.
func (s *site) bestDraft(d *design) (*draft, error) {
	apart := s.draft(d, d.post)
	tried, err := s.try(apart)
	if err != nil || d.post == nil || s.settings.Mocks.Post.Text != "" || !merge(d.list, d.post) {
		return apart.with(tried), err
	}
	joined := s.draft(d, nil)
	triedJoined, err := s.try(joined)
	if triedJoined.isAsGoodAs(tried) {
		return joined.with(triedJoined), err
	}
	return apart.with(tried), err
}

// draft gives the mocks the names that the settings have for them. post is nil if one serves for all.
func (s *site) draft(from *design, post *page.Page) *draft {
	d := &draft{files: maps.Clone(from.assets.files), needed: s.needs(from)}
	names := s.settings.Mocks
	d.addMock(s, names.Default.Text, from.list)
	postName := cmp.Or(names.Post.Text, "post.html")
	for _, kind := range []struct{ key, name string }{{"page", names.Page.Text}, {"post", names.Post.Text}} {
		if kind.name == "" && post != nil {
			d.needed = append(d.needed, setting{"template", kind.key, postName, "the two pages do not fit in one mock"})
		}
		if kind.name != "" || post != nil {
			d.addMock(s, cmp.Or(kind.name, postName), cmp.Or(post, from.list))
		}
	}
	d.settle(s, d.needed)
	return d
}

func (d *draft) addMock(s *site, name string, p *page.Page) {
	name = path.Clean("/" + name)[1:]
	if path.Ext(name) == "" {
		name += ".html"
	}
	if d.files[name] != nil {
		return
	}
	d.files[name] = holding(string(p.Source()))
	lines := p.Lines()
	for _, note := range p.Notes {
		line, isThere := lines[note.Node]
		switch place := (fault.Place{File: path.Join(s.folder, name), Line: line}); {
		case note.Remedy != "":
			d.unsure = append(d.unsure, place.Warning(note.Text, note.Remedy))
		case isThere:
			d.decisions = append(d.decisions, Decision{place, note.Text})
		}
	}
}

// with adds a trial's findings, but none about a link that a doubt names already.
func (d *draft) with(t trial) *draft {
	doubts := slices.Clone(d.unsure)
	for _, finding := range t.findings {
		at := slices.IndexFunc(doubts, func(doubt fault.Fault) bool { return isSameLink(doubt, finding) })
		if at >= 0 {
			doubts = slices.Delete(doubts, at, at+1)
			continue
		}
		d.unsure = append(d.unsure, finding)
	}
	return d
}

func isSameLink(doubt, finding fault.Fault) bool {
	if doubt.File != finding.File || doubt.Line != finding.Line {
		return false
	}
	if strings.HasPrefix(doubt.Problem, "this link leads to ") {
		return strings.HasPrefix(finding.Problem, "broken link")
	}
	return strings.HasPrefix(doubt.Problem, "this link ") && strings.Contains(finding.Problem, " still leads to ")
}

func (d *draft) result(s *site) *Result {
	r := &Result{Dir: s.dir}
	for _, name := range slices.Sorted(maps.Keys(d.files)) {
		r.Written = append(r.Written, path.Join(s.folder, name))
	}
	seen := map[Decision]bool{}
	for _, decision := range d.decisions {
		if !seen[decision] {
			r.Decisions, seen[decision] = append(r.Decisions, decision), true
		}
	}
	slices.SortStableFunc(r.Decisions, func(a, b Decision) int {
		return cmp.Or(cmp.Compare(a.File, b.File), cmp.Compare(a.Line, b.Line))
	})
	var unsure fault.Log
	unsure.Add(d.unsure...)
	r.Unsure = unsure.Faults()
	return r
}
