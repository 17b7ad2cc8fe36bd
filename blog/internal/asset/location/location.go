// Package location takes the GPS position out of a photograph, without
// encoding it again. Nothing moves in the file, so the offsets that formats
// keep stay true, and the rest of the metadata stays as it is.
package location

import (
	"bytes"
	"path"
	"regexp"
	"slices"
	"strings"
	"sync"
)

// MayHave reports whether a file's name is that of a photograph.
func MayHave(name string) bool {
	endings := []string{
		".jpg", ".jpeg", ".jpe", ".jfif", ".png", ".webp", ".heic", ".heif", ".avif", ".tif", ".tiff", ".dng",
	}
	return slices.Contains(endings, strings.ToLower(path.Ext(name)))
}

// Erase overwrites every position in a file, and reports whether there was one.
func Erase(file []byte) bool {
	if bytes.HasPrefix(file, []byte(pngSignature)) {
		return eraseInPNG(file)
	}
	return eraseAnywhere(file)
}

// eraseAnywhere goes by marks and not by structure, as a phone appends further
// pictures and a film to a photograph, each with metadata of its own.
func eraseAnywhere(file []byte) bool {
	found := false
	for _, header := range []string{"MM\x00*\x00\x00", "II*\x00"} {
		for _, rest := range from(file, header) {
			found = eraseInExif(rest) || found
		}
	}
	for _, rest := range from(file, "\xa9xyz") {
		found = blank(rest[:min(len(rest), 64)], inFilm(), ' ') || found
	}
	for _, rest := range from(file, "<rdf:Description") {
		packet, _, _ := bytes.Cut(rest[1:], []byte("<rdf:Description"))
		found = blank(packet[:min(len(packet), longestPacket)], inXMP(), ' ') || found
	}
	return found
}

const longestPacket = 1 << 17

// from returns the rest of the file from each mark on.
func from(file []byte, mark string) (rests [][]byte) {
	for len(rests) < mostBlocks {
		at := bytes.Index(file, []byte(mark))
		if at < 0 {
			break
		}
		rests, file = append(rests, file[at:]), file[at+1:]
	}
	return rests
}

// mostBlocks bounds the work on a file that is all marks.
const mostBlocks = 256

var inXMP = sync.OnceValue(func() *regexp.Regexp {
	const name = `[\w-]+:(?:GPS\w*|Gps\w*|Latitude|Longt?itude)`
	return regexp.MustCompile(`\s` + name + `\s*=\s*(?:"[^"]*"|'[^']*')|<` + name + `>[^<]*</` + name + `>`)
})

var inFilm = sync.OnceValue(func() *regexp.Regexp { return regexp.MustCompile(`(?:[+-]\d+\.\d+){2,3}`) })

func blank(text []byte, pattern *regexp.Regexp, with byte) bool {
	matches := pattern.FindAll(text, -1)
	for _, match := range matches {
		copy(match, bytes.Repeat([]byte{with}, len(match)))
	}
	return matches != nil
}
