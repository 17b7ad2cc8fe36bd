package content

import (
	"slices"

	"madness/blog/internal/config"
	"madness/blog/internal/content/header"
)

// Taxonomy is the values of one key, such as category.
type Taxonomy struct {
	config.Taxonomy
	Groups []*Group // by name
}

// Values returns what the header has for any of a key's spellings, wherever a
// generator keeps it.
func (s *Source) Values(spellings []string) (values []string) {
	for _, key := range spellings {
		for _, prefix := range []string{"", "taxonomies-", header.OwnPrefix} {
			field, _ := s.Header.FindPrefixed(prefix, key)
			if key == "author" { // one name may have a comma
				values = append(values, field.Values...)
			} else {
				values = append(values, field.Items()...)
			}
		}
	}
	return values
}

func (s *Site) groupByTaxonomy(index int) {
	t := s.Taxonomies[index]
	groups := s.newNamed(t.Each)
	for _, post := range s.Posts {
		names := post.Values(t.Keys)
		if names == nil && t.Singular == "author" && s.Settings.Author != "" {
			names = []string{s.Settings.Author}
		}
		for _, name := range names {
			if group := groups.add(name, post); group != nil {
				post.terms[index] = append(post.terms[index], group)
			}
		}
	}
	t.Groups = groups.sorted()
	s.giveFeeds(t.Groups)
}

// Groups returns the values of a taxonomy, or the tags, series, years or months.
func (s *Site) Groups(key string) []*Group {
	if i := s.Settings.TaxonomyOf(key); i >= 0 {
		return s.Taxonomies[i].Groups
	}
	switch key {
	case "tags", "tag":
		return s.ShownTags()
	case "series":
		return s.Series
	case "years":
		return s.Years
	case "months":
		return s.Months
	}
	return nil
}

// Terms returns a post's values of a key, if that is a taxonomy.
func (d *Doc) Terms(key string) ([]*Group, bool) {
	if len(d.terms) == 0 {
		return nil, false
	}
	if i := d.site.Settings.TaxonomyOf(key); i >= 0 {
		return d.terms[i], true
	}
	return nil, false
}

// Commonest returns the groups with the most posts, those first.
func Commonest(groups []*Group, count int) []*Group {
	sorted := slices.Clone(groups)
	slices.SortStableFunc(sorted, func(a, b *Group) int { return len(b.Posts) - len(a.Posts) })
	return sorted[:min(count, len(sorted))]
}
