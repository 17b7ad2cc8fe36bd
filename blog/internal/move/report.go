package move

import (
	"fmt"
	"slices"
	"strings"

	"madness/blog/internal/fault"
)

// ReportFile lies beside the settings, where nothing is published.
const ReportFile = "import-report.txt"

func (m *mover) result(generator string, inSite []fault.Fault) *Result {
	r := &Result{Generator: generator, Files: len(m.copies), InSource: m.log.Faults()}
	r.InSite = slices.DeleteFunc(inSite, func(f fault.Fault) bool { return f.Severity == fault.Note })
	for _, doc := range m.Docs {
		switch {
		case doc.Draft:
			r.Drafts++
		case doc.IsPage:
			r.Pages++
		default:
			r.Posts++
		}
	}
	return r
}

func (r *Result) report() string {
	var out strings.Builder
	fmt.Fprintf(&out, "Imported from %s. This file is not published; delete it when you are done.\n", r.Generator)
	section := func(heading string, faults []fault.Fault) {
		fmt.Fprintf(&out, "\n%s: %d\n\n", heading, len(faults))
		for _, f := range faults {
			fmt.Fprintln(&out, f.Format(""))
		}
	}
	section("To look at, by file and line of the old blog", r.InSource)
	section("To look at, by file and line of this site", r.InSite)
	return out.String()
}
