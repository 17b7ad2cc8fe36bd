package against

import (
	"bytes"
	"path"
	"slices"
	"strings"
	"unicode"

	"golang.org/x/net/html"
	"golang.org/x/text/unicode/norm"

	"madness/blog/internal/content"
	"madness/blog/internal/dom"
)

// heirs finds the post or page that has taken an old page's place.
type heirs map[string][]*content.Doc // by the letters of each of its names

func heirsAmong(docs []*content.Doc) heirs {
	h := heirs{}
	for _, doc := range docs {
		for _, name := range []string{doc.Slug, doc.Title, path.Base(doc.Stem), lastName(doc.Path)} {
			if key := letters(name); key != "" && key != "index" && !slices.Contains(h[key], doc) {
				h[key] = append(h[key], doc)
			}
		}
	}
	return h
}

// of goes by the path's last name, then by the old page's title. It names none
// rather than one of several.
func (h heirs) of(old oldAddress, sitePath string) *content.Doc {
	for _, name := range append([]string{lastName(sitePath)}, titles(old.opening())...) {
		docs := h[letters(name)]
		if len(docs) > 1 {
			docs = slices.DeleteFunc(slices.Clone(docs), func(doc *content.Doc) bool {
				return !strings.Contains(sitePath, doc.Date.Format("/2006/"))
			})
		}
		if len(docs) == 1 {
			return docs[0]
		}
	}
	return nil
}

// titles are the page's title, and the same without the site's name at either end.
func titles(page []byte) []string {
	root, err := html.Parse(bytes.NewReader(page))
	if err != nil {
		return nil
	}
	title := dom.First(dom.Below(root), dom.Tagged("title"))
	if title == nil || title.FirstChild == nil {
		return nil
	}
	whole := title.FirstChild.Data
	found := []string{whole}
	for _, joint := range []string{" | ", " - ", " – ", " — ", " · ", " :: "} {
		if parts := strings.Split(whole, joint); len(parts) > 1 {
			found = append(found, strings.Join(parts[:len(parts)-1], joint), strings.Join(parts[1:], joint))
		}
	}
	return found
}

func lastName(sitePath string) string {
	name := path.Base(strings.TrimSuffix(sitePath, "index.html"))
	if strings.HasSuffix(sitePath, "/") {
		return name
	}
	return strings.TrimSuffix(name, path.Ext(name))
}

// letters is what generators' slugs of one name have in common.
func letters(name string) string {
	return strings.Map(func(r rune) rune {
		if unicode.IsLetter(r) || unicode.IsDigit(r) {
			return unicode.ToLower(r)
		}
		return -1
	}, norm.NFD.String(name))
}
