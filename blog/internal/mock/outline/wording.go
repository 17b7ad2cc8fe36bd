package outline

import (
	"strconv"
	"strings"
)

// Subject names the element that a note is about, and the attribute if there is one.
func (note Note) Subject() string {
	if note.Attribute != "" {
		return note.Element + " @" + note.Attribute
	}
	return note.Element
}

// Detail says the rest of a note in words.
func (note Note) Detail() string {
	var parts []string
	add := func(when bool, part string) {
		if when {
			parts = append(parts, part)
		}
	}
	add(note.Shows != "", note.Shows)
	add(note.Reason != "", note.Reason)
	add(note.Text != "" && note.Action == "fill", "drawn as "+shortened(note.Text))
	add(note.Text != "" && note.Action != "fill", shortened(note.Text))
	add(len(note.Samples) > 0, "samples on line "+listOf(note.Samples))
	add(note.Separator != "", "separator "+strconv.Quote(note.Separator))
	add(note.Holder == note.Element, "with none, it goes")
	add(note.Holder != note.Element && note.Holder != "", "with none, "+note.Holder+" goes")
	return strings.Join(parts, "; ")
}

func shortened(text string) string {
	const longest = 48
	if letters := []rune(text); len(letters) > longest {
		text = string(letters[:longest-1]) + "…"
	}
	return strconv.Quote(text)
}

func listOf(numbers []int) string {
	texts := make([]string, len(numbers))
	for i, number := range numbers {
		texts[i] = strconv.Itoa(number)
	}
	return strings.Join(texts, ", ")
}
