package hugo

import (
	"strings"

	"github.com/yuin/goldmark/util"

	"madness/blog/internal/content/markdown"
)

// colourMark follows a sign that could also be drawn as plain text.
const colourMark = "\uFE0F"

// emoji is the one that a name such as :tea: stands for, or "".
func (r *reader) emoji(name string) string {
	rendered, err := r.converter.HTML(name, markdown.Options{Emoji: true})
	if err != nil || strings.Contains(rendered, ":") {
		return ""
	}
	return strings.TrimSuffix(strings.TrimPrefix(rendered, "<p>"), "</p>\n")
}

// reportEmoji points at the names that Hugo read and madness does not. Before 0.120 it knew more, and read code too.
func (t passage) reportEmoji(text string) {
	if !t.page.lang.is("enableEmoji") || !t.r.emojiName.MatchString(text) {
		return
	}
	code := t.r.markdown.Code(text)
	for _, at := range t.r.emojiName.FindAllStringIndex(text, -1) {
		start, end := at[0], at[1]
		name := text[start:end]
		emoji := t.r.emoji(name)
		isKnown := emoji != ""
		opensWord := start == 0 || strings.ContainsRune(" \t\n(*_", rune(text[start-1]))
		isInWord := start > 0 && util.IsAlphaNumeric(text[start-1]) || end < len(text) && util.IsAlphaNumeric(text[end])
		switch {
		case isKnown && code.Has(start):
			t.r.log.Add(t.At(start).Note(name+" stays as text in this code, where Hugo before 0.120 made an emoji", ""))
		case isKnown && isInWord:
			t.r.log.Add(t.At(start).Note(name+" touches a word, so it stays as text where Hugo may have made an emoji",
				"if one is meant, type the emoji itself"))
		case strings.Contains(emoji, colourMark):
			t.r.log.Add(t.At(start).Note(
				name+" has the mark that asks for colour, which Hugo before 0.120 may have left out", ""))
		case !isKnown && opensWord && strings.ToUpper(name) != name && !code.Has(start):
			t.r.log.Add(t.At(start).Warning("the emoji "+name+" is unknown, so it stays as text",
				"type the emoji itself"))
		}
	}
}
