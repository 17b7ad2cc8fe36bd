package markdown

import (
	"bytes"

	"github.com/yuin/goldmark/ast"
	"github.com/yuin/goldmark/parser"
	"github.com/yuin/goldmark/text"
)

// WikiTarget is the attribute that holds what a wikilink names, on an a or an
// img that has no address yet.
const WikiTarget = "data-wikilink"

// wikilinks reads [[target|text]] and ![[target|text]].
type wikilinks struct{}

func (wikilinks) Trigger() []byte { return []byte{'[', '!'} }

func (wikilinks) Parse(parent ast.Node, block text.Reader, context parser.Context) ast.Node {
	line, _ := block.PeekLine()
	line, embeds := bytes.CutPrefix(line, []byte("!"))
	length := wikilinkLength(line)
	if length == 0 || insideTag(codeTag, parent, block, context) {
		return nil
	}
	target, words, _ := bytes.Cut(line[len("[["):length-len("]]")], []byte("|"))
	target = bytes.TrimSpace(bytes.TrimSuffix(target, []byte(`\`))) // a table's pipes are escaped
	if len(bytes.Trim(target, "#")) == 0 {
		return nil
	}
	words = bytes.TrimSpace(words)
	if len(words) == 0 && !embeds {
		words = bytes.ReplaceAll(bytes.TrimPrefix(target, []byte("#")), []byte("#"), []byte(" > "))
	}
	var node ast.Node = ast.NewLink()
	if embeds {
		node = ast.NewImage(ast.NewLink())
		length++
	}
	node.SetAttributeString(WikiTarget, target)
	node.AppendChild(node, ast.NewString(words))
	block.Advance(length)
	return node
}

// wikilinkLength is 0 unless line starts with one. [[1]](address) is an ordinary link.
func wikilinkLength(line []byte) int {
	rest, opens := bytes.CutPrefix(line, []byte("[["))
	if !opens {
		return 0
	}
	end := bytes.IndexAny(rest, "[]\n") // stopping at the next bracket keeps it linear
	if end < 1 || !bytes.HasPrefix(rest[end:], []byte("]]")) || bytes.HasPrefix(rest[end:], []byte("]](")) {
		return 0
	}
	return end + len("[[]]")
}
