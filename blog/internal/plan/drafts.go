package plan

import (
	"fmt"
	"strings"
	"time"

	"madness/blog/internal/content"
	"madness/blog/internal/fault"
)

// sift parts the sources into those that are published and the drafts, and
// leaves out the posts of the future and the unusable.
func (p *Plan) sift(sources []*content.Source) (published, drafts []*content.Source) {
	now := time.Now()
	published = make([]*content.Source, 0, len(sources))
	for _, s := range sources {
		if s.Draft && !p.options.Drafts {
			drafts = append(drafts, s)
			continue
		}
		p.Log.Add(s.Faults...)
		if !p.settings.Future && !s.IsPage && s.Due().After(now) && !p.options.Drafts {
			p.Log.Add(fault.Place{File: s.Name}.Note("held back until "+s.Due().Format("2006-01-02 15:04 -07:00"),
				"to publish it now, change its date or set future: true"))
		} else if s.Usable() {
			published = append(published, s)
		}
	}
	if drafts != nil {
		p.Log.Add(noteOn(drafts))
	}
	return published, drafts
}

func noteOn(drafts []*content.Source) fault.Fault {
	const named = 3
	var names []string
	for _, s := range drafts[:min(len(drafts), named)] {
		names = append(names, strings.TrimSuffix(s.Name+" ("+s.HeldBy+")", " ()"))
	}
	if len(drafts) > named {
		names = append(names, fmt.Sprintf("and %d more", len(drafts)-named))
	}
	count := fmt.Sprintf("%d drafts are", len(drafts))
	if len(drafts) == 1 {
		count = "1 draft is"
	}
	problem := count + " not published: " + strings.Join(names, ", ")
	return fault.Place{}.Note(problem, "serve shows drafts, and --drafts publishes them")
}
