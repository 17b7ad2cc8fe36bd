package move

import (
	"fmt"
	"maps"
	"slices"
	"strings"

	"golang.org/x/net/html"

	"madness"
	"madness/blog/internal/config"
	"madness/blog/internal/fault"
	"madness/blog/internal/mock/hook"
	"madness/blog/internal/move/markup"
	"madness/blog/internal/source"
)

// use is how the texts use one component.
type use struct {
	first            string // the source
	attributes       []string
	hasBody, isBlock bool
}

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
			m.log.Add(fault.Place{File: uses[name].first}.Note("the component <madness-"+name+"> has only a plain drawing",
				"design it in "+config.DefaultTheme+"/default.html"))
		}
	}
	if drawings == "" {
		return mock
	}
	return strings.Replace(mock, "  </main>", "\n    <!-- The components that the posts use. -->\n"+drawings+"  </main>", 1)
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
				uses[name] = &use{first: doc.Source}
			}
			uses[name].note(tag, after)
		}
	}
	return uses
}

func (u *use) note(tag html.Token, after string) {
	for _, a := range tag.Attr {
		isPassed := a.Key == "class" || strings.HasPrefix(a.Key, "data-") || strings.HasPrefix(a.Key, "aria-")
		if !isPassed && !slices.Contains(u.attributes, a.Key) {
			u.attributes = append(u.attributes, a.Key)
		}
	}
	line, _, _ := strings.Cut(after, "\n")
	u.hasBody = u.hasBody || !strings.HasPrefix(after, "</"+tag.Data+">")
	u.isBlock = u.isBlock || !strings.Contains(line, "</"+tag.Data+">")
}

const playerDrawing = `<iframe class="madness-component-%s madness-link-src" title="Video" loading="lazy" allowfullscreen ` +
	`style="display: block; width: 100%%; aspect-ratio: 16 / 9; border: 0"></iframe>`

// draw shows what an author wrote: the body with its title, or else the attributes.
func (u *use) draw(name string) (drawing string, works bool) {
	hasSource := slices.Contains(u.attributes, "src") && !u.hasBody
	switch {
	case hasSource && (name == "youtube" || name == "vimeo"):
		return fmt.Sprintf(playerDrawing, name), true
	case hasSource && name == "gist":
		return `<div class="madness-component-gist"><script class="madness-link-src"></script>` +
			`<noscript><a class="madness-link-href" href="#">See the gist</a></noscript></div>`, true
	}
	element, parts := "span", []string{}
	if u.isBlock {
		element = "div"
	}
	for _, key := range u.attributes {
		key = html.EscapeString(key)
		form := `<span class="madness-with-%[1]s madness-field-%[1]s">%[1]s</span>`
		switch {
		case key == "src" || key == "href" || key == "url" || key == "link":
			form = `<a class="madness-with-%[1]s madness-link-%[1]s madness-field-%[1]s" href="#">%[1]s</a>`
		case u.hasBody && key != "title" && key != "caption":
			form = strings.Replace(form, ">", " hidden>", 1)
		}
		parts = append(parts, fmt.Sprintf(form, key))
	}
	if u.hasBody {
		parts = append(parts, fmt.Sprintf(`<%s class="madness-slot">Sample text.</%[1]s>`, element))
	}
	name = html.EscapeString(name)
	const root = `<%s class="component-%s madness-component-%[2]s">%s</%[1]s>`
	return fmt.Sprintf(root, element, name, strings.Join(parts, " ")), false
}
