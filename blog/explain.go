package blog

import (
	"slices"
	"strings"

	"madness/blog/internal/fault"
	"madness/blog/internal/mock/outline"
	"madness/blog/internal/plan"
)

// Reading tells how one mock was read for one kind of page.
type Reading struct {
	Mock  string `json:"mock"`
	Kind  Kind   `json:"kind"`
	Notes []Note `json:"notes"` // by line
}

// Note tells what becomes of one part of a mock.
type Note struct {
	File      string `json:"file"` // the mock, or one of its includes
	Line      int    `json:"line"`
	Action    string `json:"action"`              // "fill", "repeat", "keep-if", "remove" or "stay"
	Element   string `json:"element"`             // its tag, with an id or a class
	Attribute string `json:"attribute,omitempty"` // if it is about one
	Shows     string `json:"shows,omitempty"`     // the data, after the lists that it is in: "cards/title"
	Text      string `json:"text,omitempty"`      // as it was drawn
	Holder    string `json:"holder,omitempty"`    // the element that goes when there is nothing to show
	Samples   []int  `json:"samples,omitempty"`   // the lines of a list's further items
	Separator string `json:"separator,omitempty"` // the markup between a list's items
	Reason    string `json:"reason,omitempty"`    // for a removal
}

// Words says a note as the explain command and the board do: what it is about, and the rest.
func (n Note) Words() (subject, detail string) {
	note := outline.Note{Action: outline.Action(n.Action), Element: n.Element, Attribute: n.Attribute, Shows: n.Shows,
		Text: n.Text, Holder: n.Holder, Samples: n.Samples, Separator: n.Separator, Reason: n.Reason}
	return note.Subject(), note.Detail()
}

// Explain tells how the site's mocks are read for some kinds of page, or for
// all four. A mock that has faults is explained too, along with the messages.
func Explain(options Options, kinds ...Kind) ([]Reading, Messages, error) {
	if len(kinds) == 0 {
		kinds = []Kind{IndexKind, PostKind, PageKind, ArchiveKind}
	}
	site, err := options.open()
	if err != nil {
		return nil, nil, err
	}
	p := plan.Prepare(site, site.ReadAll(nil), options.forPlan())
	if p.View == nil {
		return nil, nil, messages(site.Tree, p.Faults())
	}
	var readings []Reading
	for _, k := range kinds {
		finer, err := k.kinds()
		if err != nil {
			return nil, nil, err
		}
		for _, e := range p.View.Explain(finer[0]) {
			readings = append(readings, Reading{e.Mock, k, notes(e.Notes)})
		}
	}
	p.View.Inspect(nil)
	return readings, messages(site.Tree, ofTheme(p)), nil
}

func notes(read []outline.Note) []Note {
	all := make([]Note, len(read))
	for i, n := range read {
		all[i] = Note{n.File, n.Line, string(n.Action), n.Element, n.Attribute, n.Shows, n.Text, n.Holder,
			n.Samples, n.Separator, n.Reason}
	}
	return all
}

// ofTheme leaves out the faults of posts, which say nothing of a mock.
func ofTheme(p *plan.Plan) []fault.Fault {
	settings := p.Site.Settings
	return slices.DeleteFunc(p.Faults(), func(f fault.Fault) bool {
		return f.File != settings.File && !strings.HasPrefix(f.File, settings.Dirs.Theme+"/")
	})
}
