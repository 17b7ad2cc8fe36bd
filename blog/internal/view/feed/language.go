package feed

import (
	"regexp"
	"strings"

	"madness/blog/internal/content"
)

// languageTag is the site's language as feeds may spell it, or "".
func (s Site) languageTag() string {
	tag := strings.ReplaceAll(strings.TrimSpace(s.Language), "_", "-")
	if valid, _ := regexp.MatchString(`^[A-Za-z]{1,8}(-[A-Za-z0-9]{1,8})*$`, tag); !valid {
		return ""
	}
	return tag
}

// directed puts the site's direction in a post's markup, since neither format has a place for it.
func (s Site) directed(markup func(*content.Doc) string) func(*content.Doc) string {
	direction := strings.ToLower(s.Direction)
	if direction != "rtl" && direction != "auto" {
		return markup
	}
	return func(post *content.Doc) string {
		text := markup(post)
		if text == "" {
			return ""
		}
		return `<div dir="` + direction + `">` + text + "</div>"
	}
}
