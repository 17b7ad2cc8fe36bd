package output

import (
	"encoding/hex"
	"hash/crc32"
	"io/fs"
	"path/filepath"
	"strconv"
	"strings"
	"time"

	"madness/blog/internal/digest"
	"madness/blog/internal/stamp"
)

// line is one of the manifest's.
type line struct {
	sort   lineSort
	path   string
	record record
	key    digest.Sum
	note   []string
}

type lineSort int

const (
	damagedLine lineSort = iota
	unsafeLine           // it names a file outside the output
	fileLine
	noteLine
)

// parseLine takes the time when the manifest was written, which no stamp can vouch beyond.
func parseLine(text string, written time.Time) line {
	checksum, text, _ := strings.Cut(strings.TrimSuffix(text, "\n"), " ")
	path, isFile := pathIn(text)
	word, rest, _ := strings.Cut(text, " ")
	key, rest, _ := strings.Cut(rest, " ")
	switch {
	case isFile && !isSafe(path):
		return line{sort: unsafeLine, path: path}
	case checksum != string(appendChecksum(nil, []byte(text))):
	case isFile && !IsOffLimits(Fold(path)):
		content, rest, _ := strings.Cut(rest, " ")
		stamped, _, _ := strings.Cut(rest, " ")
		r := record{digest.Parse(key), digest.Parse(content), stamp.Parse(stamped).SettledBy(written)}
		return line{sort: fileLine, path: path, record: r}
	case word == "note":
		return parseNote(digest.Parse(key), rest)
	}
	return line{}
}

func parseNote(key digest.Sum, texts string) line {
	l := line{sort: noteLine, key: key}
	for texts != "" {
		quoted, err := strconv.QuotedPrefix(texts)
		if err != nil {
			return line{}
		}
		text, _ := strconv.Unquote(quoted) // QuotedPrefix has checked it
		l.note = append(l.note, text)
		texts = strings.TrimPrefix(texts[len(quoted):], " ")
	}
	return l
}

func pathIn(text string) (string, bool) {
	path, err := strconv.Unquote(text[max(strings.IndexByte(text, '"'), 0):])
	return path, err == nil && strings.HasPrefix(text, "file ")
}

func isSafe(path string) bool {
	return fs.ValidPath(strings.ToValidUTF8(path, "?")) && path != "." && filepath.IsLocal(filepath.FromSlash(path))
}

func appendChecksum(out, text []byte) []byte {
	return strconv.AppendUint(out, uint64(crc32.ChecksumIEEE(text)), 16)
}

func appendLine(out, text []byte) []byte {
	out = append(appendChecksum(out, text), ' ')
	out = append(out, text...)
	return append(out, '\n')
}

func appendFile(out []byte, path string, r record) []byte {
	out = hex.AppendEncode(append(out, "file "...), r.fingerprint[:])
	out = hex.AppendEncode(append(out, ' '), r.content[:])
	out = r.stamp.Append(append(out, ' '))
	return strconv.AppendQuote(append(out, ' '), path)
}

func appendNote(out []byte, key digest.Sum, note []string) []byte {
	out = hex.AppendEncode(append(out, "note "...), key[:])
	for _, text := range note {
		out = strconv.AppendQuote(append(out, ' '), text)
	}
	return out
}
