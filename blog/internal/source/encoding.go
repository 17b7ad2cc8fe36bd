package source

import (
	"cmp"
	"strings"

	"golang.org/x/text/encoding/htmlindex"

	"madness/blog/internal/fault"
)

// Encoding is what a site's files are in, where they are not UTF-8 and do not
// say. The empty one is unknown.
type Encoding string

// EncodingNamed takes the names that browsers know, and Windows' code pages.
func EncodingNamed(name string) (Encoding, bool) {
	name = strings.ToLower(name)
	codePages := map[string]string{
		"cp874": "windows-874", "cp932": "shift_jis", "cp936": "gbk", "cp949": "euc-kr", "cp950": "big5",
	}
	known, err := htmlindex.Get(cmp.Or(codePages[strings.Replace(name, "windows-", "cp", 1)], name))
	if err != nil {
		return "", false
	}
	name, _ = htmlindex.Name(known)
	switch name {
	case "utf-8", "utf-16le", "utf-16be": // these are recognized anyway
		return "", true
	case "replacement", "iso-2022-jp": // these pass for UTF-8
		return "", false
	}
	return Encoding(name), true
}

// ReadAs makes the files that are listed from now on fall back on an encoding.
func (t *Tree) ReadAs(encoding Encoding) { t.encoding = encoding }

// In returns the file, falling back on an encoding.
func (f File) In(encoding Encoding) File {
	f.encoding = encoding
	return f
}

// Encoding is what the file falls back on.
func (f File) Encoding() Encoding { return f.encoding }

// decode is Decode with the file's encoding. Its doubts go to the log.
func (f File) decode(raw []byte, log *fault.Log) string {
	text, guessedAt := Decode(raw)
	if guessedAt == 0 {
		return text
	}
	named, err := htmlindex.Get(string(f.encoding))
	if err != nil || isNearlyUTF8(string(raw)) {
		log.Add(fault.Place{File: f.Name, Line: guessedAt}.Warning("this is not UTF-8, so it was read as Windows-1252",
			`save the file as UTF-8, or name its encoding in the settings, as in "encoding: gbk"`))
		return text
	}
	raw, _ = named.NewDecoder().Bytes(raw) // it replaces what it cannot read
	text, _ = Decode(raw)
	if before, _, damaged := strings.Cut(text, "\uFFFD"); damaged {
		at := fault.Place{File: f.Name, Line: 1 + strings.Count(before, "\n")}
		log.Add(at.Warning("this is neither UTF-8 nor "+string(f.encoding)+", so characters are lost",
			"save the file as UTF-8, or correct the setting encoding"))
	}
	return text
}

// isNearlyUTF8 tells a few pasted bytes from another encoding, which forms UTF-8 only by chance.
func isNearlyUTF8(text string) bool {
	good, bad, _ := countUTF8(text)
	return good > 4*bad
}
