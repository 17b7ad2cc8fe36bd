package jekyll

import (
	"encoding/json"
	"strings"

	"madness/blog/internal/move/old"
)

// keepAliases serves a document that becomes a list, a feed or a file, and so has no header to hold them.
func (s *site) keepAliases(d *document) {
	for _, alias := range d.Aliases {
		s.redirect(old.Redirect{From: alias, To: d.Address})
	}
}

// listRedirects keeps the list that jekyll-redirect-from publishes, as it stands at the move.
func (s *site) listRedirects() {
	const name = "redirects.json"
	isListed := s.uses("jekyll-redirect-from") && old.Flag(s.setting("redirect_from", "json"), true)
	if !isListed || old.Exists(s.files, name) {
		return
	}
	targets := map[string]string{}
	for _, doc := range s.blog.Docs {
		for _, alias := range doc.Aliases {
			if !doc.Draft {
				targets[alias] = strings.TrimSuffix(s.blog.Settings.BaseURL, "/") + doc.Address
			}
		}
	}
	list, _ := json.Marshal(targets) // strings cannot fail
	s.blog.Files = append(s.blog.Files, old.File{Address: "/" + name, Text: string(list)})
}
