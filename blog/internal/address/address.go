// Package address knows URLs: the site's base, its paths, and slugs.
//
// A path, such as /blog/tags/crème/, starts at the site's root and is not
// encoded. A link is what goes into markup: encoded once, with the base's path.
package address

import (
	"errors"
	"net/url"
	"regexp"
	"strings"
)

// Base is where a site is published.
type Base struct {
	Origin string // https://example.org
	Prefix string // /~ann, encoded; empty at a host's root
}

// ParseBase reads a base URL, with or without a final slash.
func ParseBase(text string) (Base, error) {
	parsed, err := url.Parse(strings.TrimSpace(text))
	if err != nil || parsed.Scheme != "http" && parsed.Scheme != "https" || parsed.Hostname() == "" {
		return Base{}, errors.New("an address that starts with http:// or https://")
	}
	if parsed.RawQuery != "" || parsed.Fragment != "" {
		return Base{}, errors.New("an address with no ? or # in it")
	}
	return Base{parsed.Scheme + "://" + parsed.Host, strings.TrimRight(Escape(parsed.Path), "/")}, nil
}

// Link is the link to a path from within the site.
func (b Base) Link(path string) string { return b.Prefix + Escape(path) }

// Absolute is the link to a path from anywhere.
func (b Base) Absolute(path string) string { return b.Origin + b.Prefix + Escape(path) }

// Under returns the base of a site that is published in a folder of this one.
func (b Base) Under(folder string) Base {
	return Base{b.Origin, b.Prefix + Escape("/"+strings.Trim(folder, "/"))}
}

// Host is the name of the base's machine, without a port.
func (b Base) Host() string {
	_, host, _ := strings.Cut(b.Origin, "://")
	return (&url.URL{Host: host}).Hostname()
}

// PathOf returns the path that a root-relative link leads to, unless it leaves the site.
func (b Base) PathOf(link string) (string, bool) {
	target, _ := Split(link)
	rest, ok := strings.CutPrefix(Unescape(target), Unescape(b.Prefix))
	if ok && rest == "" {
		return "/", true
	}
	return rest, ok && strings.HasPrefix(rest, "/")
}

var generated = regexp.MustCompile(`^/blog/(archives|tags|series|atom\.xml$|rss\.xml$|\d{4}/)`)

// Rebase gives a root-relative link that a person wrote the base's path,
// unless it has it already. A site at /blog/ has a /blog/ of its own, so a
// link that exists reports as one of the site's paths gets it regardless.
func (b Base) Rebase(link string, exists func(path string) bool) string {
	if b.Prefix == "" || !IsRootRelative(link) {
		return link
	}
	target, _ := Split(link)
	target = Unescape(target)
	if rest, has := b.PathOf(link); has && (rest == "/" || !generated.MatchString(target) && !exists(target)) {
		return link
	}
	return b.Prefix + link
}
