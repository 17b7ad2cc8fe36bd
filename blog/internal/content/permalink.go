package content

import (
	"path"
	"strconv"
	"strings"

	"golang.org/x/text/unicode/norm"

	"madness/blog/internal/address"
)

// expand fills a pattern for this source. unknown is a placeholder that it left.
func (s *Source) expand(pattern, slug string) (expanded, unknown string) {
	expanded = address.Fill(pattern, func(name string) (string, bool) {
		value, known := s.placeholder(name, slug)
		if !known && strings.Contains(pattern, "/"+name) {
			unknown = name
		}
		return value, known
	})
	tidy, safe := address.PagePath(expanded)
	if safe && (strings.Contains(expanded, "//") || strings.Contains(slug, "/")) {
		expanded = tidy
	}
	return expanded, unknown
}

func (s *Source) placeholder(name, slug string) (string, bool) {
	year, month, day := s.Date.Date()
	switch name {
	case ":slug", ":title": // Jekyll's name for it
		return slug, true
	case ":year":
		return padded(year, 4), true
	case ":month":
		return padded(int(month), 2), true
	case ":day":
		return padded(day, 2), true
	case ":i_month":
		return strconv.Itoa(int(month)), true
	case ":i_day":
		return strconv.Itoa(day), true
	case ":title_slug":
		return address.Slug(s.Title, false), true
	case ":filename":
		return norm.NFC.String(path.Base(s.Stem)), true
	case ":folder":
		folder, _ := path.Split(norm.NFC.String(s.Stem))
		return strings.TrimSuffix(folder, "/"), true
	case ":categories":
		return s.categoryPath(), true
	}
	return "", false
}

func (s *Source) categoryPath() string {
	var folders []string
	for _, name := range s.Values([]string{"category", "categories"}) {
		folders = append(folders, address.Slug(name, false))
	}
	return strings.Join(folders, "/")
}

func padded(number, width int) string {
	digits := strconv.Itoa(number)
	return "000"[:max(width-len(digits), 0)] + digits
}
