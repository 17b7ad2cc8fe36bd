package move

import (
	"maps"
	"slices"
	"strings"

	"golang.org/x/net/html"

	"madness"
	"madness/blog/internal/config"
	"madness/blog/internal/mock/hook"
	"madness/blog/internal/move/markup"
	"madness/blog/internal/source"
)

// writeTheme writes the built-in theme, in the blog's language and with its components.
func (m *mover) writeTheme() error {
	for _, file := range source.BuiltIn(madness.Starter, config.DefaultTheme) {
		render := file.CopyTo
		if file.Path == "default.html" {
			mock, _ := file.Text(m.log)
			render = writing(m.dress(mock))
		}
		if err := m.stage.create(config.DefaultTheme+"/"+file.Path, render); err != nil {
			return err
		}
	}
	return nil
}

func (m *mover) dress(mock string) string {
	if language := strings.ReplaceAll(m.Settings.Language, "_", "-"); language != "" {
		mock = strings.Replace(mock, `<html lang="en">`, `<html lang="`+html.EscapeString(language)+`">`, 1)
	}
	uses, drawings := m.uses(), ""
	for _, name := range slices.Sorted(maps.Keys(uses)) {
		if strings.Contains(mock, hook.Component+name+`"`) {
			continue
		}
		drawing, works := uses[name].draw(name)
		drawings += "    " + drawing + "\n"
		if !works {
			m.log.Add(uses[name].report(name))
		}
	}
	if drawings == "" {
		return mock
	}
	const heading, end = "\n    <!-- The components that the posts use. -->\n", "  </main>"
	return strings.Replace(mock, end, heading+drawings+end, 1)
}

func (m *mover) uses() map[string]*use {
	uses := map[string]*use{}
	var markdown markup.Markdown
	for _, doc := range m.Docs {
		if !strings.Contains(doc.Text, "<"+hook.Prefix) {
			continue
		}
		var code markup.Code
		if !doc.IsHTML {
			code = markdown.Code(doc.Text)
		}
		_, rest, found := strings.Cut(doc.Text, "<"+hook.Prefix)
		for ; found; _, rest, found = strings.Cut(rest, "<"+hook.Prefix) {
			start := len(doc.Text) - len(rest) - len("<"+hook.Prefix)
			tags := html.NewTokenizer(strings.NewReader(doc.Text[start:]))
			if code.Has(start) || tags.Next() == html.ErrorToken {
				continue
			}
			after := doc.Text[start+len(tags.Raw()):]
			tag := tags.Token()
			name := strings.TrimPrefix(tag.Data, hook.Prefix)
			if uses[name] == nil {
				uses[name] = &use{first: doc.Source, values: map[string][]string{}}
			}
			uses[name].note(tag, after)
		}
	}
	return uses
}
