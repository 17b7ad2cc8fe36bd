package hugo

import (
	"cmp"
	"path"
	"strings"
	"unicode"

	"golang.org/x/text/unicode/norm"

	"madness/blog/internal/address"
	"madness/blog/internal/move/old"
)

// sanitized is what Hugo leaves of a text in a path.
func (l *language) sanitized(text string) string {
	if l.is("removePathAccents") {
		text = withoutAccents(text)
	}
	var kept strings.Builder
	afterSpace, afterDash := false, false
	for i, c := range text {
		code := text[i:min(i+3, len(text))]
		isEscape := c == '%' && address.Unescape(code) != code
		if !isEscape && !strings.ContainsRune(`./\_#+~-@`, c) && !unicode.In(c, unicode.L, unicode.Nd, unicode.M) {
			afterSpace = afterSpace || unicode.IsSpace(c) && kept.Len() > 0 && !afterDash
			continue
		}
		if afterSpace && c != '-' {
			kept.WriteByte('-')
		}
		kept.WriteRune(c)
		afterSpace, afterDash = false, c == '-'
	}
	if l.is("disablePathToLower") {
		return kept.String()
	}
	return strings.ToLower(kept.String())
}

func withoutAccents(text string) string {
	return norm.NFC.String(strings.Map(func(c rune) rune {
		if unicode.Is(unicode.Mn, c) {
			return -1
		}
		return c
	}, norm.NFD.String(text)))
}

func (l *language) isUgly(section string) bool { return l.is("uglyURLs") || l.is("uglyURLs", section) }

// ended makes an address of a path that has no ending.
func ended(bare string, isUgly bool) string {
	bare = path.Join("/", bare)
	switch {
	case bare == "/":
		return bare
	case isUgly:
		return shortest(bare + ".html")
	}
	return bare + "/"
}

func shortest(file string) string {
	if path.Base(file) == "index.html" {
		return path.Join("/", file)[:len(path.Join("/", file))-len("index.html")]
	}
	return file
}

// place gives a page its address.
func (r *reader) place(p *page) {
	l := p.lang
	if p.kind == home {
		p.address = l.prefix + "/"
		return
	}
	if own := p.get("url").Text; own != "" {
		p.address = r.ownAddress(p, own)
		return
	}
	bare := p.logical()
	if pattern := l.permalink(p.kind, p.section()); pattern != "" {
		bare = r.expand(pattern, p)
	} else if p.kind == single && p.slug != "" {
		bare = path.Join(path.Dir(bare), p.slug)
	}
	p.address = ended(l.prefix+path.Join("/", l.sanitized(bare)), l.isUgly(p.section()))

	// A name of which nothing is left, such as "?", leaves two slashes in Hugo's links.
	link := l.prefix + l.sanitized(path.Join("/", bare)+"/")
	if strings.Contains(link, "//") && !l.isUgly(p.section()) {
		p.feedID = r.base.Absolute(link)
	}
}

// ownAddress reads the key url, which Hugo takes as it is.
func (r *reader) ownAddress(p *page, url string) string {
	if strings.Contains(url, ":") {
		url = r.expand(strings.TrimPrefix(url, r.base.Origin+r.base.Prefix), p)
	}
	bare := path.Join("/", address.Unescape(url))
	if !strings.HasPrefix(url, "/") {
		bare = p.lang.prefix + bare
	}
	if path.Ext(url) != "" {
		return shortest(bare)
	}
	return ended(bare, false)
}

// permalink is the pattern for a kind of page in a section, or "".
func (l *language) permalink(k kind, section string) string {
	section = cmp.Or(section, "/")
	pattern := l.get("permalinks", string(k), section).Text
	if k == single || k == term {
		return cmp.Or(pattern, l.get("permalinks", section).Text)
	}
	return pattern
}

// folder is where a page's files, feeds and later pages are.
func (p *page) folder() string {
	switch {
	case strings.HasSuffix(p.address, "/"):
		return p.address
	case p.get("url").Text != "":
		return ended(path.Dir(p.address), false)
	}
	return stem(p.address) + "/"
}

func (p *page) aliases() []string {
	given := p.get("aliases")
	written := strings.Fields(given.Text)
	if len(written) == 0 {
		written = old.Strings(given)
	}
	var aliases []string
	for _, alias := range written {
		if !strings.HasPrefix(alias, "/") {
			alias = path.Join(p.folder(), "..", alias)
		}
		bare, isFile := strings.CutSuffix(address.Unescape(alias), ".html")
		aliases = append(aliases, ended(bare, isFile || p.lang.is("uglyURLs")))
	}
	return aliases
}
