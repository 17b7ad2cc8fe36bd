package liquid

import (
	"slices"
	"strings"
	"unicode"
)

// A node is text, an {{ output }} or a {% tag %}. A block's parts are itself and each later branch.
type node struct {
	name     string // of a tag; else plain or output
	args     string
	written  string
	line     int
	children []node
	end      string // the closing tag as written
}

const (
	plain  = ""
	output = "{{"
	// deepest bounds the nesting of blocks, as Liquid does.
	deepest = 100
)

// scan cuts text into a flat list of nodes. What is in a raw block becomes one piece of plain text.
func scan(text string, line int) []node {
	var nodes []node
	for text != "" {
		before, tag, rest := cutTag(text)
		start := line
		line += strings.Count(before, "\n")
		if strings.HasPrefix(tag[min(2, len(tag)):], "-") {
			before = strings.TrimRightFunc(before, unicode.IsSpace)
		}
		nodes = append(nodes, node{written: before, line: start})
		if tag == "" {
			break
		}
		n := readTag(tag, line)
		if n.name == "raw" {
			n, tag, rest = cutRaw(n, rest)
		}
		if strings.HasSuffix(tag[:len(tag)-2], "-") {
			rest = strings.TrimLeftFunc(rest, unicode.IsSpace)
		}
		nodes = append(nodes, n)
		line = start + strings.Count(text[:len(text)-len(rest)], "\n")
		text = rest
	}
	return nodes
}

// cutTag finds the first tag or output. tag is empty if there is none.
func cutTag(text string) (before, tag, rest string) {
	for i := 0; i+1 < len(text); i++ {
		if text[i] != '{' || text[i+1] != '{' && text[i+1] != '%' {
			continue
		}
		closer := "%}"
		if text[i+1] == '{' {
			closer = "}}"
		}
		length := strings.Index(text[i+2:], closer)
		if length < 0 {
			break
		}
		return text[:i], text[i : i+length+4], text[i+length+4:]
	}
	return text, "", ""
}

func readTag(tag string, line int) node {
	inside := strings.TrimSpace(strings.TrimSuffix(strings.TrimPrefix(tag[2:len(tag)-2], "-"), "-"))
	if strings.HasPrefix(tag, output) {
		return node{name: output, args: inside, written: tag, line: line}
	}
	name, args := CutWord(inside)
	return node{name: name, args: args, written: tag, line: line}
}

// CutWord parts the first word of a text from the rest.
func CutWord(text string) (word, rest string) {
	text = strings.TrimSpace(text)
	if i := strings.IndexFunc(text, unicode.IsSpace); i >= 0 {
		return text[:i], strings.TrimSpace(text[i:])
	}
	return text, ""
}

// cutRaw reads up to endraw. Without one, the opening tag stays a tag.
func cutRaw(opening node, text string) (n node, closing, rest string) {
	for from := 0; ; {
		i := strings.Index(text[from:], "endraw")
		if i < 0 {
			return opening, opening.written, text
		}
		before := strings.TrimSuffix(strings.TrimRightFunc(text[:from+i], unicode.IsSpace), "-")
		from += i + len("endraw")
		after := strings.TrimPrefix(strings.TrimLeftFunc(text[from:], unicode.IsSpace), "-")
		if strings.HasSuffix(before, "{%") && strings.HasPrefix(after, "%}") {
			inside := node{written: before[:len(before)-2], line: opening.line}
			return inside, text[len(before)-2 : len(text)-len(after)+2], after[2:]
		}
	}
}

// nest gives each tag that has a matching end tag the nodes between the two.
func nest(flat []node) []node {
	var nodes []node
	var open []int // places in nodes
	ends := map[string]bool{}
	for _, n := range flat {
		ends[n.name] = true
	}
	for _, n := range flat {
		name, isEnd := strings.CutPrefix(n.name, "end")
		level := len(open) - 1
		for isEnd && level >= 0 && nodes[open[level]].name != name {
			level--
		}
		if isEnd && level >= 0 {
			at := open[level]
			nodes[at].children, nodes[at].end = slices.Clone(nodes[at+1:]), n.written
			nodes, open = nodes[:at+1], open[:level]
			continue
		}
		if n.name != plain && ends["end"+n.name] && len(open) < deepest {
			open = append(open, len(nodes))
		}
		nodes = append(nodes, n)
	}
	return nodes
}
