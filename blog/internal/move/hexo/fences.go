package hexo

import (
	"strings"

	"github.com/yuin/goldmark/ast"

	"madness/blog/internal/move/markup"
)

// fence is a block of code as Hexo finds it: at any depth, whatever Markdown is around it.
type fence struct {
	markup.Span             // from its first line's start to its last line's end
	info        markup.Span // the words after the opening marks
	code        markup.Span
	margin      string
	marks       string
}

var opening = lazy("^((?:(?:[ \\t]*>){0,3}|[-*+]|[0-9]+\\.)[ \\t]*)(`{3,}|~{3,})[ \\t]*([^`]*?)[ \\t]*\\n")

func findFences(text string) []fence {
	var fences []fence
	var open *fence
	isInComment := false
	at := 0
	for line := range strings.Lines(text) {
		start := at
		at += len(line)
		switch {
		case open != nil:
			if strings.TrimSpace(strings.TrimLeft(line, " \t>")) == open.marks {
				open.code.End, open.End = start, start+len(strings.TrimSuffix(line, "\n"))
				fences, open = append(fences, *open), nil
			}
		case isInComment || strings.HasPrefix(line, "<!--"):
			isInComment = !strings.Contains(line, "-->")
		case strings.Contains(line, "```") || strings.Contains(line, "~~~"):
			if found := opening().FindStringSubmatchIndex(line); found != nil {
				open = &fence{margin: line[:found[3]], marks: line[found[4]:found[5]]}
				open.Start, open.code.Start = start, at
				open.info = markup.Span{Start: start + found[6], End: start + found[7]}
			}
		}
	}
	return fences
}

var falseFence = lazy("(?m)^```[^`\\n]+```")

// reportFalseFences finds spans of code that start a line, as a fence does, and have a fence below them.
func (p *passage) reportFalseFences() {
	for _, found := range falseFence().FindAllStringIndex(p.Text, -1) {
		if !p.sealed.Has(found[0]) && strings.Contains(p.Text[found[1]:], "\n```\n") {
			p.log.Add(p.At(found[0]).Note("Hexo may have taken this span of code for the start of a block",
				"see that the code below it reads well"))
		}
	}
}

// maxMends bounds how often a text is parsed for its fences.
const maxMends = 200

// mendFences indents the fences that Hexo found so that Markdown finds them too.
// One that is misread spoils those after it, so they are mended one at a time.
func (r *reader) mendFences(e *entry, text string) string {
	for mends, done := 0, 0; mends < maxMends; mends++ {
		fences := findFences(text)
		if done >= len(fences) {
			return text
		}
		read := r.fencedLines(text)
		for done < len(fences) && fences[done].isReadAs(read, text) {
			done++
		}
		if done == len(fences) {
			return text
		}
		f := fences[done]
		mended := f.mended(text, read[f.code.Start] > 0)
		if mended == text[f.Start:f.End] {
			done++
		}
		text = text[:f.Start] + mended + text[f.End:]
	}
	r.log.Add(e.place("").Warning("too many fences here are indented oddly to mend them all",
		"check its blocks of code"))
	return text
}

// fencedLines counts the lines of each fenced block that Markdown finds, by where its first line starts.
func (r *reader) fencedLines(text string) map[int]int {
	counts := map[int]int{}
	r.markdown.Walk(text, func(n ast.Node) {
		if n.Kind() == ast.KindFencedCodeBlock && n.Lines().Len() > 0 {
			counts[strings.LastIndexByte(text[:n.Lines().At(0).Start], '\n')+1] = n.Lines().Len()
		}
	})
	return counts
}

func (f fence) isReadAs(counts map[int]int, text string) bool {
	closing := text[f.code.End:f.End]
	isClosedInside := len(closing)-len(strings.TrimLeft(closing, " \t>")) >= len(f.margin) || len(f.margin) < 2
	return counts[f.code.Start] == strings.Count(text[f.code.Start:f.code.End], "\n") && isClosedInside
}

// mended lines the block up with its opening. If that is all that was wrong with it already, it
// moves the block out of indented code by a step, or parts it from the HTML above.
func (f fence) mended(text string, isOpened bool) string {
	margin := strings.Map(func(c rune) rune {
		if c == '>' || c == '\t' {
			return c
		}
		return ' '
	}, f.margin)
	if mended := f.linedUp(text, f.margin, margin); isOpened || mended != text[f.Start:f.End] {
		return mended
	}
	if indent := strings.ReplaceAll(f.margin, "\t", "    "); strings.HasSuffix(indent, "    ") {
		less := strings.TrimSuffix(indent, "    ")
		return f.linedUp(text, less, less)
	}
	if f.Start > 0 && !strings.HasSuffix(text[:f.Start], "\n\n") {
		return "\n" + text[f.Start:f.End]
	}
	return text[f.Start:f.End]
}

func (f fence) linedUp(text, first, margin string) string {
	var code strings.Builder
	for line := range strings.Lines(text[f.code.Start:f.code.End]) {
		for range strings.Count(f.margin, ">") {
			line = quoteMark().ReplaceAllString(line, "")
		}
		code.WriteString(line)
	}
	block := first + text[f.Start+len(f.margin):f.code.Start]
	for line := range strings.Lines(dedent(code.String())) {
		block += margin + line
	}
	return block + margin + f.marks
}

var quoteMark = lazy(`^[ \t]*> ?`)
