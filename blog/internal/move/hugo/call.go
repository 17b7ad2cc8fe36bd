package hugo

import (
	"strings"
	"unicode"

	"madness/blog/internal/move/markup"
)

// call is one use of a shortcode, from its opening tag to the end of its closing one.
type call struct {
	markup.Span
	name       string
	arguments  []markup.Attribute // those given by position have no name
	isMarkdown bool               // written {{% so %}}
	inner      markup.Span
	hasInner   bool
	form       form
}

type form int

const (
	opening form = iota
	closing
	selfClosed
	escaped   // written {{</* so */>}}, to be shown
	malformed // only its opening braces
)

// get returns the argument with a name, else the one at a position.
func (c call) get(name string, position int) string {
	for i, argument := range c.arguments {
		if argument.Name == name || argument.Name == "" && i == position {
			return argument.Value
		}
	}
	return ""
}

func (c call) named(name string) string { return c.get(name, -1) }

// calls finds the outermost shortcodes of a text. Hugo looks for them in code too.
func calls(text string) []call {
	var found []call
	open := map[string][]int{} // for each name, the places in found that a closing tag may pair with
	for at := 0; ; {
		skipped := strings.Index(text[at:], "{{")
		if skipped < 0 {
			return found
		}
		at += skipped
		if !strings.HasPrefix(text[at:], "{{<") && !strings.HasPrefix(text[at:], "{{%") {
			at++
			continue
		}
		tag := readTag(text, at)
		at = tag.End
		waiting := open[tag.name]
		if tag.form == opening {
			open[tag.name] = append(waiting, len(found))
		}
		if tag.form != closing || len(waiting) == 0 {
			found = append(found, tag)
			continue
		}
		first := waiting[len(waiting)-1]
		for _, inside := range found[first:] {
			if inside.form == opening && !inside.hasInner {
				open[inside.name] = open[inside.name][:len(open[inside.name])-1]
			}
		}
		found = found[:first+1]
		pair := &found[first]
		pair.inner, pair.hasInner, pair.End = markup.Span{Start: pair.End, End: tag.Start}, true, tag.End
	}
}

// maxTag bounds the search for a tag's end, so that many that have none cost little.
const maxTag = 1 << 16

func readTag(text string, start int) call {
	text = text[:min(len(text), start+maxTag)]
	broken := call{Span: markup.Span{Start: start, End: start + 3}, form: malformed}
	c := call{Span: broken.Span, isMarkdown: text[start+2] == '%'}
	closer := ">}}"
	if c.isMarkdown {
		closer = "%}}"
	}
	rest := text[c.End:]
	if strings.HasPrefix(rest, "/*") {
		_, after, isClosed := strings.Cut(rest[2:], "*/"+closer)
		if !isClosed {
			return broken
		}
		c.End, c.form = len(text)-len(after), escaped
		return c
	}
	if after, isClosing := strings.CutPrefix(trimSpace(rest), "/"); isClosing {
		rest, c.form = after, closing
	}
	c.name, rest = readWord(trimSpace(rest), closer)
	for c.name != "" {
		rest = trimSpace(rest)
		if after, isSlash := strings.CutPrefix(rest, "/"); isSlash && strings.HasPrefix(trimSpace(after), closer) {
			rest, c.form = trimSpace(after), selfClosed
		}
		if after, isEnd := strings.CutPrefix(rest, closer); isEnd {
			c.End = len(text) - len(after)
			return c
		}
		argument, after := readArgument(rest, closer)
		if len(after) == len(rest) || strings.HasPrefix(rest, "{{") {
			break
		}
		c.arguments, rest = append(c.arguments, argument), after
	}
	return broken
}

func readArgument(text, closer string) (argument markup.Attribute, rest string) {
	isOutside := func(c rune) bool { return !unicode.In(c, unicode.L, unicode.N) && c != '_' && c != '-' }
	if length := strings.IndexFunc(text, isOutside); length > 0 {
		if value, isNamed := strings.CutPrefix(trimSpace(text[length:]), "="); isNamed {
			argument.Name, text = text[:length], trimSpace(value)
		}
	}
	argument.Value, rest = readValue(text, closer)
	return argument, rest
}

// readValue reads nothing of a string that never ends.
func readValue(text, closer string) (value, rest string) {
	switch {
	case strings.HasPrefix(text, "`"):
		if value, rest, isClosed := strings.Cut(text[1:], "`"); isClosed {
			return value, rest
		}
	case strings.HasPrefix(text, `"`):
		for i := 1; i < len(text); i++ {
			if text[i] == '"' && text[i-1] != '\\' {
				return strings.ReplaceAll(text[1:i], `\"`, `"`), text[i+1:]
			}
		}
	default:
		return readWord(text, closer)
	}
	return "", text
}

func readWord(text, closer string) (word, rest string) {
	for i, c := range text {
		isEnd := strings.HasPrefix(strings.TrimPrefix(text[i:], "/"), closer)
		if isEnd || unicode.IsSpace(c) || c == '"' {
			return text[:i], text[i:]
		}
	}
	return text, ""
}

func trimSpace(text string) string { return strings.TrimLeftFunc(text, unicode.IsSpace) }
