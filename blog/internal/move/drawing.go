package move

import (
	"fmt"
	"path"
	"slices"
	"strings"
	"unicode"

	"golang.org/x/net/html"

	"madness/blog/internal/address"
	"madness/blog/internal/config"
	"madness/blog/internal/fault"
)

// use is how the texts use one component.
type use struct {
	first            string // the source
	attributes       []string
	values           map[string][]string
	hasBody, isBlock bool
}

func (u *use) note(tag html.Token, after string) {
	for _, a := range tag.Attr {
		if a.Key == "class" || strings.HasPrefix(a.Key, "data-") || strings.HasPrefix(a.Key, "aria-") {
			continue // these pass to the root
		}
		if u.values[a.Key] == nil {
			u.attributes = append(u.attributes, a.Key)
		}
		u.values[a.Key] = append(u.values[a.Key], a.Val)
	}
	line, _, _ := strings.Cut(after, "\n")
	u.hasBody = u.hasBody || !strings.HasPrefix(after, "</"+tag.Data+">")
	u.isBlock = u.isBlock || !strings.Contains(line, "</"+tag.Data+">")
}

// The forms of an attribute in a plain drawing.
const (
	asWords   = `<span class="madness-with-%[1]s madness-field-%[1]s">%[1]s</span>`
	asLink    = `<a class="madness-with-%[1]s madness-link-%[1]s madness-field-%[1]s" href="#">%[1]s</a>`
	asPicture = `<img class="madness-with-%[1]s madness-field-%[1]s" alt="">`
	asPlayer  = `<iframe class="madness-with-%[1]s madness-link-%[1]s" ` + playerRest
	asSetting = `<span class="madness-with-%[1]s madness-field-%[1]s" hidden>%[1]s</span>`
)

// form shows readers what was meant for them, and hides what only steered the old template.
func (u *use) form(key string) string {
	all := func(is func(string) bool) bool {
		return !slices.ContainsFunc(u.values[key], func(value string) bool { return value != "" && !is(value) })
	}
	settings := strings.Fields("alt style width height size align id type layout loading target ratio")
	switch {
	case strings.Join(u.values[key], "") == "":
		return asSetting
	case all(isPicture):
		return asPicture
	case all(isPlayer):
		return asPlayer
	case key == "src" || key == "href" || key == "url" || key == "link":
		return asLink
	case key == "title" || key == "caption":
		return asWords
	case u.hasBody || slices.Contains(settings, key) || all(isSetting):
		return asSetting
	}
	return asWords
}

// isPicture is false for a bare name, whose folder only the old template knew.
func isPicture(value string) bool {
	target, _ := address.Split(value)
	endings := strings.Fields(".avif .gif .jpeg .jpg .png .svg .webp")
	isPlaced := strings.HasPrefix(value, "/") || address.IsExternal(value)
	return isPlaced && !strings.Contains(value, ",/") && slices.Contains(endings, strings.ToLower(path.Ext(target)))
}

// isSetting reports whether a value is a number, a flag, or the names of files.
func isSetting(value string) bool {
	ext := strings.TrimPrefix(path.Ext(value), ".")
	isFile := len(ext) >= 2 && len(ext) <= 4 && !strings.Contains(strings.ReplaceAll(value, ", ", ""), " ")
	hasLetters := strings.ContainsFunc(strings.TrimSuffix(value, "px"), unicode.IsLetter)
	return value == "true" || value == "false" || isFile && !address.IsExternal(value) ||
		!hasLetters && strings.ContainsFunc(value, unicode.IsDigit)
}

func isPlayer(value string) bool {
	players := strings.Fields("//www.youtube.com/embed/ //www.youtube-nocookie.com/embed/ //player.vimeo.com/video/")
	return slices.ContainsFunc(players, func(start string) bool {
		return strings.HasPrefix(strings.TrimPrefix(value, "https:"), start)
	})
}

const (
	playerDrawing = `<iframe class="madness-component-%s madness-link-src" ` + playerRest
	playerRest    = `title="Video" loading="lazy" allowfullscreen ` +
		`style="display: block; width: 100%%; aspect-ratio: 16 / 9; border: 0"></iframe>`
)

// draw makes a place for the body and for each attribute.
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
		parts = append(parts, fmt.Sprintf(u.form(key), html.EscapeString(key)))
	}
	if u.hasBody {
		parts = append(parts, fmt.Sprintf(`<%s class="madness-slot">Sample text.</%[1]s>`, element))
	}
	name = html.EscapeString(name)
	const root = `<%s class="component-%s madness-component-%[2]s">%s</%[1]s>`
	return fmt.Sprintf(root, element, name, strings.Join(parts, " ")), false
}

// report says what a plain drawing keeps from readers.
func (u *use) report(name string) fault.Fault {
	hidden := slices.DeleteFunc(slices.Clone(u.attributes), func(key string) bool { return u.form(key) != asSetting })
	at, remedy := fault.Place{File: u.first}, "design it in "+config.DefaultTheme+"/default.html"
	problem := "the component <madness-" + name + "> has only a plain drawing"
	if len(hidden) > 0 {
		problem += ", which hides its " + strings.Join(hidden, ", ")
	}
	if !u.hasBody && len(hidden) == len(u.attributes) {
		return at.Warning(problem+", so readers see nothing of it", remedy)
	}
	return at.Note(problem, remedy)
}
