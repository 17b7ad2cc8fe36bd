package content

import (
	"cmp"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"madness/blog/internal/address"
	"madness/blog/internal/config"
	"madness/blog/internal/data"
	"madness/blog/internal/fault"
)

// Choose returns the posts of a list, before its skip and its limit.
func (s *Site) Choose(list config.List, log *fault.Log) []*Doc {
	posts := slices.Clone(s.Posts)
	for _, condition := range list.Where {
		has := func(post *Doc) bool { return post.meets(condition) }
		if !slices.ContainsFunc(s.Posts, has) && len(s.Posts) > 0 {
			problem := fmt.Sprintf("no post has %s: %s, so the list %s is empty", condition.Key,
				strings.Join(condition.Values, ", "), list.Name)
			log.Add(condition.Note(problem, "if that is not meant, correct the key or the value"))
		}
		posts = slices.DeleteFunc(posts, func(post *Doc) bool { return !has(post) })
	}
	if list.Name == config.Pinned {
		posts = slices.DeleteFunc(posts, func(post *Doc) bool { return post.pin() <= 0 })
	}
	switch cmp.Or(list.Order, list.Name) {
	case config.Pinned:
		slices.SortStableFunc(posts, func(a, b *Doc) int { return cmp.Compare(b.pin(), a.pin()) })
	case "oldest":
		slices.Reverse(posts)
	case "updated":
		slices.SortStableFunc(posts, func(a, b *Doc) int { return b.Changed().Compare(a.Changed()) })
	case "title":
		slices.SortStableFunc(posts, func(a, b *Doc) int { return strings.Compare(sortKey(a.Title), sortKey(b.Title)) })
	}
	return posts
}

// pin is above 0 for a pinned post. Hexo's themes put a higher number first.
func (d *Doc) pin() (highest int) {
	for _, key := range []string{"pinned", "pin", "sticky", "featured"} {
		text := d.Header.Text(key)
		if number, err := strconv.Atoi(text); err == nil {
			highest = max(highest, number)
		} else if on, _ := data.Bool(text); on {
			highest = max(highest, 1)
		}
	}
	return highest
}

// meets compares names as tags are compared. A missing flag is false.
func (d *Doc) meets(condition config.Param) bool {
	own := d.valuesFor(condition.Key)
	return slices.ContainsFunc(condition.Values, func(wanted string) bool {
		if wanted == "true" || wanted == "false" {
			on, isFlag := data.Bool(strings.Join(own, ""))
			return (on || !isFlag && own != nil) == (wanted == "true")
		}
		slug := address.SlugKey(address.Slug(wanted, false))
		return slices.ContainsFunc(own, func(value string) bool {
			return value == wanted || address.SlugKey(address.Slug(value, false)) == slug
		})
	})
}

func (d *Doc) valuesFor(key string) (values []string) {
	terms, isTaxonomy := d.Terms(key)
	switch {
	case key == "tag" || key == "tags":
		return d.TagNames
	case key == "year":
		return []string{strconv.Itoa(d.Date.Year())}
	case !isTaxonomy:
		return d.Values(config.Spellings(key))
	}
	for _, term := range terms {
		values = append(values, term.Name)
	}
	return values
}
