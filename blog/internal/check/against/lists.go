package against

import (
	"bytes"
	"compress/gzip"
	"encoding/xml"
	"errors"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"strings"

	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/transform"

	"madness/blog/internal/address"
	"madness/blog/internal/fault"
)

// lists reads sitemaps, their indexes, and plain lists of addresses.
type lists struct {
	log  *fault.Log
	seen map[string]bool // an index may name itself
}

func (l *lists) read(name string) []oldAddress {
	name = filepath.ToSlash(filepath.Clean(name))
	if l.seen[name] {
		return nil
	}
	l.seen[name] = true
	text, err := readText(name)
	switch {
	case err != nil:
		l.log.AddError(name, err)
		return nil
	case bytes.HasPrefix(bytes.TrimSpace(text), []byte("<")):
		return l.sitemap(name, text)
	}
	return l.plain(name, string(text))
}

// readText unpacks and decodes a file, as needed.
func readText(name string) ([]byte, error) {
	const most = 256 << 20
	raw, err := os.ReadFile(name)
	if err != nil {
		return nil, err
	}
	var text io.Reader = bytes.NewReader(raw)
	if unpacked, err := gzip.NewReader(bytes.NewReader(raw)); err == nil {
		text = io.LimitReader(unpacked, most)
	}
	return io.ReadAll(transform.NewReader(text, unicode.BOMOverride(transform.Nop)))
}

func (l *lists) plain(name, text string) (found []oldAddress) {
	for i, line := range strings.Split(text, "\n") {
		place, link := fault.Place{File: name, Line: i + 1}, strings.TrimSpace(line)
		switch {
		case link == "" || link[0] == '#':
		case link[0] == '/' || strings.HasPrefix(address.Scheme(link), "http"):
			found = append(found, oldAddress{Place: place, link: link})
		default:
			l.log.Add(place.Error(fmt.Sprintf("%.60q is no address", link), "start each line with / or https://"))
			return nil
		}
	}
	return found
}

func (l *lists) sitemap(name string, text []byte) (found []oldAddress) {
	decoder := newDecoder(text)
	var parent string
	for {
		token, err := decoder.Token()
		if errors.Is(err, io.EOF) {
			return found
		}
		line, _ := decoder.InputPos()
		place := fault.Place{File: name, Line: line}
		var link string
		switch tag, _ := token.(xml.StartElement); tag.Name.Local {
		case "url", "sitemap":
			parent = tag.Name.Local
		case "loc":
			err = decoder.DecodeElement(&link, &tag)
		}
		link = strings.TrimSpace(link)
		switch {
		case err != nil:
			l.log.Add(place.Error("this is no sitemap: "+err.Error(), "name the old site's sitemap.xml, or its folder"))
			return nil
		case link != "" && parent == "sitemap":
			found = append(found, l.part(place, link)...)
		case link != "" && parent == "url":
			found = append(found, oldAddress{Place: place, link: link})
		}
	}
}

// part reads a sitemap that an index names. It is looked for from the index's
// folder, by ever less of its path.
func (l *lists) part(index fault.Place, link string) []oldAddress {
	_, target, _ := splitLink(link)
	for rest, more := address.Unescape(target), true; more; _, rest, more = strings.Cut(rest, "/") {
		name := filepath.Join(filepath.Dir(index.File), rest)
		info, err := os.Stat(name)
		if err == nil && info.Mode().IsRegular() && filepath.IsLocal(rest) && filepath.ToSlash(name) != index.File {
			return l.read(name)
		}
	}
	l.log.Add(index.Error("the sitemap "+link+" is not here, and madness fetches nothing", "save it beside this file"))
	return nil
}

// newDecoder takes any declared encoding, as addresses and tags' names are ASCII.
func newDecoder(text []byte) *xml.Decoder {
	decoder := xml.NewDecoder(bytes.NewReader(text))
	decoder.Strict = false
	decoder.CharsetReader = func(_ string, input io.Reader) (io.Reader, error) { return input, nil }
	return decoder
}

func splitLink(link string) (host, target, query string) {
	link, _, _ = strings.Cut(link, "#")
	target, query, _ = strings.Cut(link, "?")
	if address.IsExternal(target) {
		_, rest, _ := strings.Cut(target, "//")
		host, rest, _ = strings.Cut(rest, "/")
		target = "/" + rest
	}
	return host, target, query
}
