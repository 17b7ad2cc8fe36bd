package markdown

import (
	"regexp"
	"strings"

	"github.com/yuin/goldmark/ast"
	"github.com/yuin/goldmark/parser"
	"github.com/yuin/goldmark/text"

	"madness/blog/internal/data"
)

// shallow stops a container from opening once it is past the limit, since the
// parser's time grows with the square of the depth.
type shallow struct{ parser.BlockParser }

func (s shallow) Open(parent ast.Node, reader text.Reader, context parser.Context) (ast.Node, parser.State) {
	depth := 0
	for n := parent; n != nil; n = n.Parent() {
		depth++
	}
	if depth > data.MaxDepth+2 {
		line, _ := reader.Position()
		panic(data.TooDeep(line + 1)) // goldmark has no other way out; parse recovers
	}
	return s.BlockParser.Open(parent, reader, context)
}

func checkDepth(document ast.Node, source []byte) error {
	if n := deeperThan(data.MaxDepth+1, document); n != nil {
		for n.Pos() < 0 && n.Parent() != nil {
			n = n.Parent()
		}
		return data.TooDeep(lineAt(source, n.Pos()))
	}
	return nil
}

func deeperThan(limit int, n ast.Node) ast.Node {
	if limit < 0 {
		return n
	}
	for child := n.FirstChild(); child != nil; child = child.NextSibling() {
		if found := deeperThan(limit-1, child); found != nil {
			return found
		}
	}
	return nil
}

var (
	containers = regexp.MustCompile(`^ *(>|[-+*] |\d{1,9}[.)] )`)
	nestingTag = regexp.MustCompile(`^<(/?)(div|span|section|article|blockquote|ul|ol|` +
		`table|details|b|i|em|strong)[\s>]`)
)

// refuseEarly finds plainly hopeless nesting in a large text, which the parser
// would take seconds to get through. In a small one, the parser has the say.
func refuseEarly(source string) error {
	const large = 256 << 10
	if len(source) < large {
		return nil
	}
	number, openTags, fenced := 0, 0, false
	for line := range strings.Lines(source) {
		number++
		if start := strings.TrimLeft(line, " "); strings.HasPrefix(start, "```") || strings.HasPrefix(start, "~~~") {
			fenced = !fenced
		}
		if fenced || strings.HasPrefix(line, "    ") || strings.Contains(line, "`") {
			continue
		}
		openTags = openAfter(line, openTags)
		if openTags > 2*data.MaxDepth || opensTooMany(line) {
			return data.TooDeep(number)
		}
	}
	return nil
}

func openAfter(line string, open int) int {
	for i := strings.IndexByte(line, '<'); i >= 0 && open <= 2*data.MaxDepth; i = strings.IndexByte(line, '<') {
		if tag := nestingTag.FindStringSubmatch(line[i:min(i+16, len(line))]); tag != nil {
			open = max(open+1-2*len(tag[1]), 0)
		}
		line = line[i+1:]
	}
	return open
}

func opensTooMany(line string) bool {
	if len(line) <= data.MaxDepth || strings.Trim(line, "-*_ \n") == "" { // a rule
		return false
	}
	for _, mark := range []string{"*", "_"} {
		run := strings.Repeat(mark, 2*data.MaxDepth+2)
		if _, rest, found := strings.Cut(line, run); found && strings.Contains(strings.TrimLeft(rest, mark), run) {
			return true
		}
	}
	for range data.MaxDepth + 1 {
		marker := containers.FindString(line[:min(16, len(line))])
		line = line[len(marker):]
		if marker == "" {
			return false
		}
	}
	return true
}
