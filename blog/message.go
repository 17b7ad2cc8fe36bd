package blog

import (
	"strings"

	"madness/blog/internal/fault"
	"madness/blog/internal/source"
)

// Message is one thing that is wrong with a site.
type Message struct {
	File     string `json:"file"`     // from the site's folder
	Line     int    `json:"line"`     // 0 for the file as a whole
	Severity string `json:"severity"` // "error", "warning" or "note"
	Problem  string `json:"problem"`
	Remedy   string `json:"remedy"`
	Source   string `json:"source"` // the text of that line
}

// String formats the message as the program prints it.
func (m Message) String() string {
	place := fault.Place{File: m.File, Line: m.Line}
	f := fault.Fault{Place: place, Severity: fault.Severity(m.Severity), Problem: m.Problem, Remedy: m.Remedy}
	return f.Format(m.Source)
}

// Messages is all that a run has to say, sorted by file and line.
type Messages []Message

func (all Messages) Error() string {
	lines := make([]string, len(all))
	for i, m := range all {
		lines[i] = m.String()
	}
	return strings.Join(lines, "\n")
}

func messages(tree *source.Tree, faults []fault.Fault) Messages {
	all := make(Messages, len(faults))
	for i, excerpt := range tree.Excerpts(faults) {
		f := faults[i]
		all[i] = Message{f.File, f.Line, string(f.Severity), f.Problem, f.Remedy, excerpt}
	}
	return all
}

// UsageError is a fault in what was asked for, rather than in the site.
type UsageError struct{ Problem, Remedy string }

func (e *UsageError) Error() string {
	return fault.Place{}.Error(e.Problem, e.Remedy).Format("")
}

func usageError(err error) error {
	f := fault.From("", err)
	return &UsageError{f.Problem, f.Remedy}
}

func refusal(file, problem, remedy string) error {
	return failure(fault.Place{File: file}.Error(problem, remedy))
}

// failure describes an error of the system as Messages.
func failure(err error) error {
	if err == nil {
		return nil
	}
	f := fault.From("", err)
	return Messages{{File: f.File, Severity: string(f.Severity), Problem: f.Problem, Remedy: f.Remedy}}
}
