// Package fault holds messages as data: a place, a problem and a remedy.
package fault

import (
	"cmp"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"slices"
	"sync"

	"madness/transform"
)

// Severity says whether a fault stops a build.
type Severity string

// An Error stops a build, a Warning only a strict one, and a Note none.
const (
	Error   Severity = "error"
	Warning Severity = "warning"
	Note    Severity = "note"
)

// Place is a file, named as the user would from the site's folder, and a line
// in it. Line is 0 for the file as a whole.
type Place struct {
	File string
	Line int
}

// Fault is one message to the user.
type Fault struct {
	Place
	Severity Severity
	Problem  string
	Remedy   string
}

func (f Fault) Error() string { return f.Problem + "; " + f.Remedy }

// Error makes an error at the place.
func (p Place) Error(problem, remedy string) Fault { return Fault{p, Error, problem, remedy} }

// Warning makes a warning at the place.
func (p Place) Warning(problem, remedy string) Fault { return Fault{p, Warning, problem, remedy} }

// Note makes a note at the place.
func (p Place) Note(problem, remedy string) Fault { return Fault{p, Note, problem, remedy} }

// Log gathers the faults of a run. It is safe for concurrent use.
type Log struct {
	lock   sync.Mutex
	faults []Fault
}

// Add records faults.
func (l *Log) Add(faults ...Fault) {
	l.lock.Lock()
	defer l.lock.Unlock()
	l.faults = append(l.faults, faults...)
}

// AddError records err, and each error joined in it. One that names no place
// is blamed on file.
func (l *Log) AddError(file string, err error) {
	if joined, ok := err.(interface{ Unwrap() []error }); ok {
		for _, one := range joined.Unwrap() {
			l.AddError(file, one)
		}
	} else if err != nil {
		l.Add(From(file, err))
	}
}

// From describes any error as a fault. One that names no place is blamed on file.
func From(file string, err error) Fault {
	if f, ok := errors.AsType[Fault](err); ok {
		f.File = cmp.Or(f.File, file)
		return f
	}
	if e, ok := errors.AsType[*transform.Error](err); ok {
		return Place(e.Position).Error(e.Problem, e.Remedy)
	}
	const systemRemedy = "check that the path exists, that you may use it, and that the disk has room"
	if e, ok := errors.AsType[*fs.PathError](err); ok {
		return Place{File: cmp.Or(file, e.Path)}.Error(fmt.Sprintf("cannot %s: %v", e.Op, e.Err), systemRemedy)
	}
	if e, ok := errors.AsType[*os.LinkError](err); ok {
		return Place{File: e.New}.Error(fmt.Sprintf("cannot %s: %v", e.Op, e.Err), systemRemedy)
	}
	return Place{File: file}.Error(err.Error(), "mend the cause and run again")
}

// Faults returns each distinct fault once, sorted by place.
func (l *Log) Faults() []Fault {
	l.lock.Lock()
	defer l.lock.Unlock()
	sorted := slices.Clone(l.faults)
	slices.SortFunc(sorted, func(a, b Fault) int {
		return cmp.Or(cmp.Compare(a.File, b.File), cmp.Compare(a.Line, b.Line), cmp.Compare(a.Problem, b.Problem),
			cmp.Compare(a.Severity, b.Severity), cmp.Compare(a.Remedy, b.Remedy))
	})
	return slices.Compact(sorted)
}

// Has reports whether there is a fault of that severity.
func (l *Log) Has(severity Severity) bool {
	l.lock.Lock()
	defer l.lock.Unlock()
	return slices.ContainsFunc(l.faults, func(f Fault) bool { return f.Severity == severity })
}

// Recover is deferred to turn a panic into an error about file, so that a
// library's crash on one input reads like any other fault.
func Recover(file string, into func(Fault)) {
	if cause := recover(); cause != nil {
		problem := fmt.Sprintf("madness could not process this: %v", cause)
		into(Place{File: file}.Error(problem, "this is a bug; report it along with the file"))
	}
}
