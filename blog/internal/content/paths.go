package content

import (
	"fmt"
	"path"
	"strings"

	"golang.org/x/text/unicode/norm"

	"madness/blog/internal/address"
	"madness/blog/internal/config"
	"madness/blog/internal/content/header"
	"madness/blog/internal/fault"
)

// PublishedAt works out the path of a post or a page.
func (s *Source) PublishedAt(settings *config.Settings) (string, error) {
	slug := strings.Trim(s.Slug, "/")
	if _, safe := address.PagePath(slug); !safe || slug == "" || slug == "." {
		field, _ := s.Header.Find("slug")
		return "", s.leaves(header.Field{Key: "slug", Line: field.Line}, s.Slug)
	}
	for _, key := range []string{"path", "permalink", "url"} {
		if field, ok := s.Header.Find(key); ok && !isOff(field.Text()) {
			if written, local := ownPath(field.Text(), settings); local {
				written, unknown := s.expand(written, slug)
				if unknown != "" {
					problem := fmt.Sprintf("unknown placeholder %s in the %s", unknown, key)
					return "", s.At(field).Error(problem, "use those of the setting permalink, or write the path out")
				}
				return s.checked(field, written)
			}
		}
	}
	if !s.IsPage {
		expanded, _ := s.expand(settings.Permalink, slug)
		return expanded, nil
	}
	folder, name := path.Split(norm.NFC.String(s.Stem))
	if strings.EqualFold(name, "index") && slug != name { // the slug names the folder
		folder, slug = path.Join(path.Dir(path.Clean(folder)), slug), "index"
	}
	return address.PathFor(path.Join(folder, strings.TrimSuffix(slug, ".html")+".html")), nil
}

// ownPath reads a link in a header as a path, unless it leads to another site.
func ownPath(link string, settings *config.Settings) (string, bool) {
	if rest, ok := strings.CutPrefix(link, settings.Base.Absolute("/")); ok {
		link = "/" + rest
	}
	return norm.NFC.String(address.Unescape(link)), !address.IsExternal(link) && !strings.HasPrefix(link, "www.")
}

func (s *Source) checked(field header.Field, written string) (string, error) {
	if clean, safe := address.PagePath(written); safe {
		return clean, nil
	}
	return "", s.leaves(field, written)
}

func (s *Source) leaves(field header.Field, written string) error {
	problem := fmt.Sprintf("the %s %q could lead outside the output folder", field.Key, written)
	return s.At(field).Error(problem, `write it without "..", backslashes or control characters`)
}

// Alias is an old path of a post or a page.
type Alias struct {
	fault.Place
	Path string
}

func (s *Source) aliases(settings *config.Settings, log *fault.Log) (aliases []Alias) {
	for _, key := range []string{"aliases", "alias", "redirect_from"} {
		field, _ := s.Header.Find(key)
		for _, link := range field.Items() {
			written, local := ownPath(link, settings)
			clean, err := s.checked(header.Field{Key: "alias", Line: field.Line}, written)
			switch {
			case !local:
				problem := fmt.Sprintf("the alias %q is on another site, so it is skipped", link)
				log.Add(s.At(field).Warning(problem, "write a path, such as /old/name/"))
			case strings.ContainsAny(link, "?#"):
				problem := fmt.Sprintf("the alias %q is not a file's path, so it is skipped", link)
				log.Add(s.At(field).Warning(problem, "redirect it in the web server"))
			case err != nil:
				log.AddError(s.Name, err)
			default:
				aliases = append(aliases, Alias{s.At(field), clean})
			}
		}
	}
	return aliases
}
