package content

import (
	"fmt"

	"madness/blog/internal/content/header"
)

// Each tag is a page and a feed that may repeat the whole post, and each old address is a page.
const (
	mostTags, maxAliases = 1000, 1000
	longText             = 50 << 10
)

// refuseCrowds keeps a short header from asking for thousands of files.
func (r keyReader) refuseCrowds() {
	refuse := func(field header.Field, what string, limit int) {
		problem := fmt.Sprintf("there are more %s than the limit of %d", what, limit)
		r.log.Add(r.At(field).Error(problem, "keep only those that matter"))
	}
	maxTags := mostTags
	if r.Size() > longText {
		maxTags = mostTags / 10
	}
	if len(r.TagNames) > maxTags {
		field, _ := r.Header.Find("tags", "tag", "category", "categories", "taxonomies-tags", "taxonomies-categories")
		refuse(field, "tags", maxTags)
		r.TagNames = nil
	}
	for _, t := range r.settings.Taxonomies {
		if len(r.Values(t.Keys)) > maxTags {
			field, _ := r.Header.Find(t.Keys...)
			refuse(field, t.Plural, maxTags)
		}
	}
	for _, key := range []string{"aliases", "alias", "redirect_from"} {
		if field, _ := r.Header.Find(key); len(field.Items()) > maxAliases {
			refuse(field, "old addresses", maxAliases)
		}
	}
}
