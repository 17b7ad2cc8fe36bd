package address

import (
	"net/url"
	"path"
	"strings"
)

// Escape percent-encodes a path for use in a link.
func Escape(text string) string {
	plain := func(b byte) bool {
		return isLetter(b) || '0' <= b && b <= '9' || b == '/' || b == '-' || strings.IndexByte("._~+@=!$", b) >= 0
	}
	first := 0
	for first < len(text) && plain(text[first]) {
		first++
	}
	if first == len(text) {
		return text
	}
	const hex = "0123456789ABCDEF"
	out := []byte(text[:first])
	for _, b := range []byte(text[first:]) {
		if plain(b) {
			out = append(out, b)
		} else {
			out = append(out, '%', hex[b>>4], hex[b&15])
		}
	}
	return string(out)
}

// Unescape decodes a link's path. Text that is not validly encoded stays as it is.
func Unescape(text string) string {
	if decoded, err := url.PathUnescape(text); err == nil {
		return decoded
	}
	return text
}

func isLetter(b byte) bool { return 'a' <= b|0x20 && b|0x20 <= 'z' }

// Split parts a link before its query or anchor.
func Split(link string) (target, suffix string) {
	if i := strings.IndexAny(link, "?#"); i >= 0 {
		return link[:i], link[i:]
	}
	return link, ""
}

// Scheme returns a link's scheme in lower case, or "".
func Scheme(link string) string {
	for i := range len(link) {
		switch b := link[i]; {
		case b == ':':
			return strings.ToLower(link[:i])
		case !isLetter(b) && (i == 0 || strings.IndexByte("0123456789+-.", b) < 0):
			return ""
		}
	}
	return ""
}

// IsExternal reports whether a link names its own scheme or host.
func IsExternal(link string) bool { return strings.HasPrefix(link, "//") || Scheme(link) != "" }

// IsRootRelative reports whether a link starts at the host's root.
func IsRootRelative(link string) bool {
	return strings.HasPrefix(link, "/") && !strings.HasPrefix(link, "//")
}

// RunsCode reports whether a browser would run the link as a script.
func RunsCode(link string) bool {
	visible := strings.Map(func(r rune) rune {
		if r <= ' ' {
			return -1
		}
		return r
	}, link)
	scheme := Scheme(visible)
	return scheme == "javascript" || scheme == "vbscript"
}

// Resolve makes link root-relative, as a browser would on the page at the
// root-relative link from. Unlike net/url, it takes any text and re-encodes none.
func Resolve(from, link string) string {
	if IsExternal(link) || IsRootRelative(link) {
		return link
	}
	target, suffix := Split(link)
	if target == "" {
		return from + suffix
	}
	folder, _ := path.Split(from)
	resolved := path.Clean("/" + folder + target)
	if _, last := path.Split(target); resolved != "/" && (last == "" || last == "." || last == "..") {
		resolved += "/"
	}
	return resolved + suffix
}

// File is the file in the output that serves a path.
func File(sitePath string) string {
	if strings.HasSuffix(sitePath, "/") {
		sitePath += "index.html"
	}
	return strings.TrimPrefix(sitePath, "/")
}

// PathFor is the shortest path that a file in the output is served at.
func PathFor(file string) string {
	if folder, name := path.Split(file); name == "index.html" {
		return "/" + folder
	}
	return "/" + file
}

// PagePath tidies a path that a person wrote for a page: it is a folder unless
// it ends in .html. It reports false for one that could leave the output.
func PagePath(text string) (string, bool) {
	for segment := range strings.SplitSeq(text, "/") {
		if segment == ".." || strings.ContainsFunc(segment, func(r rune) bool { return r < ' ' || r == '\\' }) {
			return "", false
		}
	}
	clean := path.Clean("/" + text)
	ext := strings.ToLower(path.Ext(clean))
	if clean != "/" && (ext != ".html" && ext != ".htm" || strings.HasSuffix(text, "/")) {
		return clean + "/", true
	}
	return PathFor(clean[1:]), true
}
