package content

import (
	"path"
	"strings"

	"madness/blog/internal/address"
	"madness/blog/internal/content/header"
	"madness/blog/internal/data"
)

// Image finds the field that names a picture for link previews. It has at least one value.
func (s *Source) Image() (header.Field, bool) {
	keys := []string{"image", "image-path", "image-src", "images", "cover", "cover-image", "cover-src", "cover_image"}
	for _, key := range keys {
		field, _ := s.Header.Find(key)
		if len(field.Values) == 0 || field.Values[0] == "" {
			continue
		}
		link := field.Values[0]
		_, isFlag := data.Bool(link)
		// Some themes take a cover to be a colour or a word.
		if !isFlag && (key == "image" || path.Ext(link) != "" || address.IsExternal(link)) {
			return field, true
		}
	}
	return header.Field{}, false
}

func (s *Source) imageLink() string {
	if field, ok := s.Image(); ok {
		return field.Values[0]
	}
	return ""
}

// ShunsSitemap reports whether the header keeps it out of the sitemap, in Jekyll's or Hugo's words.
func (s *Source) ShunsSitemap() bool {
	listed, said := data.Bool(s.Header.Text("sitemap"))
	disabled, _ := data.Bool(s.Header.Text("sitemap-disable", "sitemap_exclude", "noindex"))
	return said && !listed || disabled || strings.Contains(strings.ToLower(s.Header.Text("robots")), "noindex")
}
