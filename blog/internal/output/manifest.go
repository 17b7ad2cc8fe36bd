package output

import (
	"fmt"
	"maps"
	"os"
	"slices"
	"strings"
	"sync"

	"madness/blog/internal/digest"
	"madness/blog/internal/fault"
	"madness/blog/internal/parallel"
	"madness/blog/internal/source"
	"madness/blog/internal/stamp"
)

// manifestHeader is the first line. docs/output.md describes the format.
const manifestHeader = "madness-manifest 1\n"

// record is what is known of a file that madness wrote. One that is about to
// be written has the zero record.
type record struct {
	fingerprint, content digest.Sum
	stamp                stamp.Stamp
}

// manifest is what a build knows of the last one.
type manifest struct {
	guard   sync.RWMutex
	records map[string]record
	notes   map[digest.Sum][]string // from the last build
	kept    map[digest.Sum][]string // those that this build has a use for
	dirty   bool
}

// readManifest takes every line whose checksum holds, so damage costs only the
// lines that it hit, and never adds a file to those that may be deleted.
func readManifest(name string, place fault.Place, log *fault.Log) *manifest {
	m := &manifest{
		records: map[string]record{}, notes: map[digest.Sum][]string{}, kept: map[digest.Sum][]string{}, dirty: true,
	}
	info, err := os.Lstat(name)
	if err != nil || !info.Mode().IsRegular() {
		return m
	}
	whole := source.Salvage(name, info.Size())
	// Git may check it out with CRLF. A path's own \r is quoted, so it is not touched.
	text, intact := strings.CutPrefix(strings.ReplaceAll(whole, "\r", ""), manifestHeader)
	written := slices.Collect(strings.Lines(text))
	lines := make([]line, len(written))
	parallel.Each(len(lines), func(i int) { lines[i] = parseLine(written[i], info.ModTime()) })

	m.records = make(map[string]record, len(lines))
	for _, l := range lines {
		switch l.sort {
		case fileLine:
			m.records[l.path] = l.record
		case noteLine:
			m.notes[l.key] = l.note
		case damagedLine:
			intact = false
		case unsafeLine:
			problem := fmt.Sprintf("the manifest names %q, which is outside the output, so nothing is deleted", l.path)
			log.Add(place.Note(problem, "remove stale files by hand this once"))
			clear(m.records)
			return m
		}
	}
	m.dirty = !intact
	return m
}

func (m *manifest) format() []byte {
	out := append(make([]byte, 0, 200*len(m.records)), manifestHeader...)
	var text []byte
	for _, path := range slices.Sorted(maps.Keys(m.records)) {
		text = appendFile(text[:0], path, m.records[path])
		out = appendLine(out, text)
	}
	byBytes := func(a, b digest.Sum) int { return slices.Compare(a[:], b[:]) }
	for _, key := range slices.SortedFunc(maps.Keys(m.kept), byBytes) {
		text = appendNote(text[:0], key, m.kept[key])
		out = appendLine(out, text)
	}
	return out
}

func (m *manifest) record(path string) (record, bool) {
	m.guard.RLock()
	defer m.guard.RUnlock()
	r, listed := m.records[path]
	return r, listed
}

func (m *manifest) foldedNames() map[string]bool {
	m.guard.Lock()
	defer m.guard.Unlock()
	names := make(map[string]bool, len(m.records))
	for name := range m.records {
		names[Fold(name)] = true
	}
	return names
}

func (m *manifest) setRecord(path string, r record) {
	m.guard.Lock()
	defer m.guard.Unlock()
	if old, listed := m.records[path]; !listed || old != r {
		m.records[path], m.dirty = r, true
	}
}

// Recall returns a note of the last build, and keeps it for the next.
func (m *manifest) Recall(key digest.Sum) []string {
	note := m.notes[key]
	if note != nil {
		m.guard.Lock()
		defer m.guard.Unlock()
		if _, renewed := m.kept[key]; !renewed {
			m.kept[key] = note
		}
	}
	return note
}

// Remember keeps a note for the next build.
func (m *manifest) Remember(key digest.Sum, note []string) {
	if note == nil && m.notes[key] == nil {
		return
	}
	m.guard.Lock()
	defer m.guard.Unlock()
	m.kept[key], m.dirty = note, m.dirty || !slices.Equal(note, m.notes[key])
}
