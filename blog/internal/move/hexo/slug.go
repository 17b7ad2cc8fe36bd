package hexo

import (
	"fmt"
	"net/url"
	"regexp"
	"strings"
	"sync"
	"unicode"

	"golang.org/x/text/unicode/norm"
)

// The values of filename_case and of modifyAnchors. Any other keeps the case.
const (
	keepCase = iota
	lowerCase
	upperCase
)

// slugize is Hexo's: Latin letters lose their accents, and ASCII punctuation and spaces become dashes.
func slugize(text string, letterCase int) string {
	var plain strings.Builder
	for _, c := range text {
		if c >= ' ' {
			plain.WriteString(unaccented(c))
		}
	}
	slug := strings.Join(strings.FieldsFunc(plain.String(), func(c rune) bool {
		return unicode.IsSpace(c) || c < unicode.MaxASCII && !unicode.IsLetter(c) && !unicode.IsDigit(c)
	}), "-")
	switch letterCase {
	case lowerCase:
		return strings.ToLower(slug)
	case upperCase:
		return strings.ToUpper(slug)
	}
	return slug
}

func unaccented(c rune) string {
	// Each is a letter that Unicode does not take apart, and then what Hexo writes for it.
	const whole = " ÆAE æae ØO øo ßs ẞS ĐD đd ĦH ħh ıi ĿL ŀl ŁL łl ŉn ŒOE œoe ŦT ŧt ſl ƒf ƎE ǝe ǢAE ǣae ǾO ǿo "
	letter := string(c)
	if c <= unicode.MaxASCII || !unicode.In(c, unicode.Latin) {
		return letter
	}
	if _, rest, isListed := strings.Cut(whole, " "+letter); isListed {
		written, _, _ := strings.Cut(rest, " ")
		return written
	}
	if base := norm.NFD.String(letter)[0]; base <= unicode.MaxASCII {
		return string(rune(base))
	}
	if c >= 'Ａ' && c <= 'ｚ' {
		return norm.NFKD.String(letter)
	}
	return letter
}

// encodeURI escapes an address as JavaScript does.
func encodeURI(address string) string {
	var encoded strings.Builder
	for _, b := range []byte(address) {
		if b <= ' ' || b >= unicode.MaxASCII || strings.IndexByte("\"%<>[\\]^`{|}", b) >= 0 {
			fmt.Fprintf(&encoded, "%%%02X", b)
		} else {
			encoded.WriteByte(b)
		}
	}
	return encoded.String()
}

func unescaped(address string) string {
	plain, err := url.PathUnescape(address)
	if err != nil {
		return address
	}
	return plain
}

func lazy(pattern string) func() *regexp.Regexp {
	return sync.OnceValue(func() *regexp.Regexp { return regexp.MustCompile(pattern) })
}
