// Package markup has what the readers of all generators need to convert a text:
// edits that keep every other byte, where the code is, and how madness spells things.
package markup

import (
	"slices"
	"strings"

	"madness/blog/internal/fault"
)

// Editor changes parts of a text. Offsets are always those of the text as it was.
type Editor struct {
	Text  string
	start fault.Place
	edits []edit
}

type edit struct {
	Span
	with string
}

// Span is the bytes from Start up to End.
type Span struct{ Start, End int }

// Edit starts on a text whose first line is at a place.
func Edit(text string, start fault.Place) *Editor { return &Editor{Text: text, start: start} }

// At is the file and line of an offset.
func (e *Editor) At(offset int) fault.Place {
	return fault.Place{File: e.start.File, Line: e.start.Line + strings.Count(e.Text[:offset], "\n")}
}

// Replace puts a text in place of some bytes. Of edits that overlap, the one that starts first counts.
func (e *Editor) Replace(start, end int, with string) {
	e.edits = append(e.edits, edit{Span{start, end}, with})
}

// ReplaceBlock is Replace for a fence, a figure or another block. It gets lines of
// its own with blank ones around them, and stays in the list or quotation that it is in.
func (e *Editor) ReplaceBlock(start, end int, block string) {
	lineStart := strings.LastIndexByte(e.Text[:start], '\n') + 1
	before := e.Text[lineStart:start]
	margin, isFirst := marginOf(before)
	block = strings.Trim(block, "\n")
	switch {
	case !isFirst:
		block = "\n\n" + block
	case lineStart > 0 && margin == before && !isBlank(lastLine(e.Text[:lineStart-1])):
		block = "\n" + block
	}
	rest, below, _ := strings.Cut(e.Text[end:], "\n")
	next, _, _ := strings.Cut(below, "\n")
	switch {
	case strings.TrimSpace(rest) != "":
		block += "\n\n"
		end += len(rest) - len(strings.TrimLeft(rest, " \t"))
	case !isBlank(next):
		block += "\n"
	}
	e.Replace(start, end, strings.ReplaceAll(block, "\n", "\n"+margin))
}

// marginOf tells what a line must start with to stay in the lists and quotations
// that another opens with, and whether that is all there is to the other.
func marginOf(line string) (margin string, isAll bool) {
	for {
		rest := strings.TrimLeft(line, " \t>")
		margin += line[:len(line)-len(rest)]
		marker, after, found := strings.Cut(rest, " ")
		sign := strings.TrimLeft(marker, "0123456789")
		isBullet := marker == "-" || marker == "*" || marker == "+"
		if !found || !isBullet && (sign == marker || sign != "." && sign != ")") {
			return margin, rest == ""
		}
		margin += strings.Repeat(" ", len(marker)+1)
		line = after
	}
}

func lastLine(text string) string { return text[strings.LastIndexByte(text, '\n')+1:] }

func isBlank(line string) bool { return strings.Trim(line, " \t>") == "" }

// String is the text with its edits.
func (e *Editor) String() string {
	slices.SortStableFunc(e.edits, func(a, b edit) int { return a.Start - b.Start })
	var out strings.Builder
	done := 0
	for _, change := range e.edits {
		if change.Start >= done {
			out.WriteString(e.Text[done:change.Start])
			out.WriteString(change.with)
			done = change.End
		}
	}
	return out.String() + e.Text[done:]
}
