package outline

import (
	"encoding/json"
	"slices"
	"strings"
)

// This file has what the words of schema.org mean for a blog.

// thing is an object in JSON-LD.
type thing map[string]json.RawMessage

// decoded is the zero value for JSON of another type.
func decoded[T any](drawn json.RawMessage) (value T) {
	if json.Unmarshal(drawn, &value) != nil {
		var none T
		return none
	}
	return value
}

func (t thing) text(key string) string { return decoded[string](t[key]) }

// is reports whether one of the thing's types has one of the endings.
func (t thing) is(endings ...string) bool {
	return slices.ContainsFunc(append(decoded[[]string](t["@type"]), t.text("@type")), func(name string) bool {
		return slices.ContainsFunc(endings, func(ending string) bool { return strings.HasSuffix(name, ending) })
	})
}

func (t thing) isPost() bool { return t.is("Article", "Posting") }
func (t thing) isPage() bool { return t.isPost() || t.is("WebPage", "CollectionPage", "ItemPage") }
func (t thing) isSite() bool { return t.is("WebSite", "Blog") }

// subjects lists what a script is about, as against the things that those refer to.
func subjects(drawn json.RawMessage) (all []thing) {
	for _, item := range decoded[[]json.RawMessage](drawn) {
		all = append(all, subjects(item)...)
	}
	if t := decoded[thing](drawn); t != nil {
		all = slices.Concat([]thing{t}, subjects(t["@graph"]), subjects(t["mainEntity"]))
	}
	return all
}

// shows is the mark for a property of a subject, or "".
func (t thing) shows(key string) string {
	switch {
	case t.isPage():
		return map[string]string{
			"headline": "heading", "name": "heading", "url": "url", "mainEntityOfPage": "url",
			"description": "description", "abstract": "description", "keywords": "keywords", "author": "authors",
			"datePublished": "published", "dateCreated": "published", "dateModified": "modified",
			"image": "preview-image", "thumbnailUrl": "preview-image",
		}[key]
	case t.isSite():
		return map[string]string{
			"headline": "site-title", "name": "site-title", "url": "site-url", "description": "site-description",
		}[key]
	}
	return ""
}

// isOnlySample reports whether a property tells of the sample posts, and has nothing to take its place.
func (t thing) isOnlySample(key string) bool {
	return (t.isPage() || t.isSite()) && slices.Contains([]string{
		"alternativeHeadline", "articleBody", "articleSection", "blogPost", "blogPosts", "comment", "commentCount",
		"copyrightYear", "primaryImageOfPage", "text", "timeRequired", "wordCount",
	}, key)
}

// addresses lists the URLs that a subject gives for itself.
func (t thing) addresses() []string {
	page := decoded[thing](t["mainEntityOfPage"])
	return []string{t.text("url"), t.text("@id"), t.text("mainEntityOfPage"), page.text("@id")}
}
