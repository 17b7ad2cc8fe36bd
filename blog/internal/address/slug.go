package address

import (
	"cmp"
	"fmt"
	"hash/crc32"
	"regexp"
	"strings"
	"unicode"

	"golang.org/x/text/unicode/norm"
)

// maxSlug keeps a slug, in bytes, well within what file systems allow for a name.
const maxSlug = 160

var reservedOnWindows = regexp.MustCompile(`^(con|prn|aux|nul|com\d|lpt\d)(\.|$)`)

// Slug turns a name into one folder name that is safe on any system. It
// depends on that name alone. Hosts hide folders that start with a dot, so
// such a dot is spelled out unless keepDot is set.
func Slug(name string, keepDot bool) string {
	name = norm.NFC.String(strings.ToLower(strings.TrimSpace(name)))
	slug := strings.Trim(dashed(name), "-")
	if slug == "" || slug == "." {
		slug = codePoints(name)
	}
	if rest, dotted := strings.CutPrefix(slug, "."); dotted && !keepDot {
		slug = "dot-" + rest
	}
	if rest, dotted := strings.CutSuffix(slug, "."); dotted {
		slug = strings.TrimSuffix(rest, "-") + "-" + codePoints(".")
	}
	if reservedOnWindows.MatchString(slug) {
		slug = slug[:2] + "-" + codePoints(slug[2:3]) + slug[3:]
	}
	if len(slug) > maxSlug {
		slug = fmt.Sprintf("%s-%x", strings.ToValidUTF8(slug[:maxSlug], ""), crc32.ChecksumIEEE([]byte(slug)))
	}
	return slug
}

func dashed(name string) string {
	var out strings.Builder
	gap := false
	for _, r := range name {
		switch {
		case r == '#':
			out.WriteString("-sharp")
			gap = false
		case unicode.In(r, unicode.L, unicode.M, unicode.Nd) || isEmoji(r) || strings.ContainsRune(".+_-", r):
			if gap {
				out.WriteByte('-')
			}
			out.WriteRune(r)
			gap = false
		default:
			gap = true
		}
	}
	return out.String()
}

func isEmoji(r rune) bool {
	const joiner = 0x200D
	return r == joiner || strings.ContainsRune("©®‼⁉™↔⤴⤵〰〽◻◼◽◾", r) || 0x1F000 <= r && r <= 0x1FAFF ||
		0xE0020 <= r && r <= 0xE007F ||
		0x2190 <= r && r <= 0x3299 && unicode.Is(unicode.So, r)
}

func codePoints(text string) string {
	var points []string
	for _, r := range text {
		points = append(points, fmt.Sprintf("%x", r))
	}
	if points == nil {
		return "0"
	}
	return strings.Join(points, "-")
}

// SlugKey is the same for slugs that name one thing. A capital Σ has two small forms.
func SlugKey(slug string) string { return strings.ReplaceAll(slug, "ς", "σ") }

// TitleSlug is Slug for a sentence, whose punctuation is no part of its words.
func TitleSlug(title string) string {
	var words []string
	plain := strings.NewReplacer("'", "", "’", "", "...", " ", "-", " ").Replace(title)
	for word := range strings.FieldsSeq(plain) {
		if rest, numbered := strings.CutPrefix(word, "#"); numbered {
			word = rest
		}
		for part := range strings.SplitSeq(dashed(word), "-") {
			part = strings.TrimRight(part, ".")
			if part != "" {
				words = append(words, part)
			}
		}
	}
	return Slug(cmp.Or(strings.Join(words, "-"), title), false)
}

// Unportable returns a name in a path that Windows cannot give a file, or "".
func Unportable(path string) string {
	for name := range strings.SplitSeq(path, "/") {
		mayBeReserved := len(name) >= 3 && (len(name) <= 4 || name[3] == '.' || name[4] == '.')
		if strings.ContainsAny(name, `<>:"|?*`) || strings.HasSuffix(name, ".") || strings.HasSuffix(name, " ") ||
			mayBeReserved && !isDigit(name[0]) && reservedOnWindows.MatchString(strings.ToLower(name)) {
			return name
		}
	}
	return ""
}

func isDigit(b byte) bool { return '0' <= b && b <= '9' }
