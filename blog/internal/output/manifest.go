package output

import (
	"fmt"
	"hash/crc32"
	"io/fs"
	"maps"
	"os"
	"path/filepath"
	"slices"
	"strconv"
	"strings"
	"sync"
	"time"

	"madness/blog/internal/digest"
	"madness/blog/internal/fault"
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
	guard   sync.Mutex
	records map[string]record
	notes   map[digest.Sum][]string // from the last build
	kept    map[digest.Sum][]string // those that this build has a use for
	dirty   bool
}

// readManifest takes every line whose checksum holds, so damage costs only the
// lines that it hit, and never adds a file to those that may be deleted.
func readManifest(name string, place fault.Place, log *fault.Log) *manifest {
	m := &manifest{records: map[string]record{}, notes: map[digest.Sum][]string{}, kept: map[digest.Sum][]string{}, dirty: true}
	info, err := os.Lstat(name)
	if err != nil || !info.Mode().IsRegular() {
		return m
	}
	raw, _ := os.ReadFile(name) // as good as missing if it fails
	// Git may check it out with CRLF. A path's own \r is quoted, so it is not touched.
	text := strings.ReplaceAll(string(raw), "\r", "")
	lines, intact := strings.CutPrefix(text, manifestHeader)
	m.records = make(map[string]record, strings.Count(lines, "\n"))
	for line := range strings.Lines(lines) {
		checksum, rest, _ := strings.Cut(strings.TrimSuffix(line, "\n"), " ")
		if path, isFile := pathIn(rest); isFile && !isSafe(path) {
			log.Add(place.Note(fmt.Sprintf("the manifest names %q, which is outside the output, so nothing is deleted", path), "remove stale files by hand this once"))
			clear(m.records)
			return m
		}
		intact = checksum == checksumOf(rest) && m.parse(rest, info.ModTime()) && intact
	}
	m.dirty = !intact
	return m
}

func checksumOf(line string) string {
	return strconv.FormatUint(uint64(crc32.ChecksumIEEE([]byte(line))), 16)
}

func pathIn(line string) (string, bool) {
	_, quoted, _ := strings.Cut(line, `"`)
	path, err := strconv.Unquote(line[len(line)-min(len(quoted)+1, len(line)):])
	return path, err == nil && strings.HasPrefix(line, "file ")
}

func isSafe(path string) bool {
	return fs.ValidPath(strings.ToValidUTF8(path, "?")) && path != "." && filepath.IsLocal(filepath.FromSlash(path))
}

func (m *manifest) parse(line string, written time.Time) bool {
	kind, rest, _ := strings.Cut(line, " ")
	key, rest, _ := strings.Cut(rest, " ")
	if path, isFile := pathIn(line); isFile {
		if IsOffLimits(Fold(path)) {
			return false
		}
		content, rest, _ := strings.Cut(rest, " ")
		stamped, _, _ := strings.Cut(rest, " ")
		m.records[path] = record{digest.Parse(key), digest.Parse(content), stamp.Parse(stamped).SettledBy(written)}
		return true
	}
	var note []string
	for kind == "note" && rest != "" {
		quoted, err := strconv.QuotedPrefix(rest)
		if err != nil {
			return false
		}
		text, _ := strconv.Unquote(quoted) // QuotedPrefix has checked it
		note, rest = append(note, text), strings.TrimPrefix(rest[len(quoted):], " ")
	}
	m.notes[digest.Parse(key)] = note
	return kind == "note"
}

func (m *manifest) format() []byte {
	out := append(make([]byte, 0, 200*len(m.records)), manifestHeader...)
	add := func(line string) { out = append(append(append(append(out, checksumOf(line)...), ' '), line...), '\n') }
	for _, path := range slices.Sorted(maps.Keys(m.records)) {
		r := m.records[path]
		add("file " + r.fingerprint.String() + " " + r.content.String() + " " + r.stamp.String() + " " + strconv.Quote(path))
	}
	for _, key := range slices.SortedFunc(maps.Keys(m.kept), func(a, b digest.Sum) int { return slices.Compare(a[:], b[:]) }) {
		line := []byte("note " + key.String())
		for _, text := range m.kept[key] {
			line = strconv.AppendQuote(append(line, ' '), text)
		}
		add(string(line))
	}
	return out
}

func (m *manifest) record(path string) (record, bool) {
	m.guard.Lock()
	defer m.guard.Unlock()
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
