package markdown

import (
	"bytes"

	"github.com/yuin/goldmark/parser"

	"madness/blog/internal/fault"
)

// A step is about the work of looking at one byte. Prose takes fewer than ten
// for each of its bytes, and a longer text is allowed more.
const (
	freeSteps    = 100_000_000
	stepsPerByte = 50
)

// The prices of dearer work. What is built also costs memory and later work, which is paid for here.
const (
	nodeSteps     = 600
	patternSteps  = 150 // for a byte that a regular expression reads
	repeatedSteps = 50  // for a byte that a reference copies into the page
)

// chore is a kind of work, as a refusal names it.
type chore struct{ what, remedy string }

const divide = "put it in a code fence, or divide it with blank lines"

var (
	building  = chore{"reading so much markup", "put it in a code fence, or divide the text into several"}
	matching  = chore{"reading so many marks of emphasis that match nothing", divide}
	searching = chore{"reading so many brackets or other marks in one paragraph", divide}
	repeating = chore{"repeating the addresses and titles of references", "shorten them, or refer to them less often"}
	unclosed  = chore{"searching for the end of what is left open", "close it, or put it in a code fence"}
	nesting   = chore{"reading so many deeply nested lines", "flatten the lists and quotations"}
	numbering = chore{"numbering or marking so many lines of code", "leave the numbers and marks out"}
	unpiping  = chore{`reading so many \| in tables`, "write the tables in HTML"}
)

// meter counts the work on one text. goldmark takes time that grows with the
// square of many things, and only a count gives every machine the same result.
type meter struct {
	source []byte
	steps  int // left

	brackets []int // the offsets of those that are open
	reader   meteredReader
	tables   tableCounts
}

var meterKey = parser.NewContextKey()

func meteredContext(source []byte) parser.Context {
	context := parser.NewContext()
	context.Set(meterKey, &meter{source: source, steps: freeSteps + stepsPerByte*len(source)})
	return context
}

func meterOf(context parser.Context) *meter { return context.Get(meterKey).(*meter) }

// spend pays for work at an offset in the source.
func (m *meter) spend(steps, offset int, on chore) {
	m.steps -= steps
	if m.steps < 0 {
		m.refuse(offset, on.what+" takes more work than the limit for one text", on.remedy)
	}
}

func (m *meter) refuse(offset int, problem, remedy string) {
	panic(fault.Place{Line: lineAt(m.source, offset)}.Error(problem,
		remedy)) // goldmark has no other way out; parse recovers
}

func lineAt(source []byte, offset int) int {
	return 1 + bytes.Count(source[:min(max(offset, 0), len(source))], []byte("\n"))
}
