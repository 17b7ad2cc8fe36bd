package markdown

import "github.com/yuin/goldmark/ast"

// Tree parses source with none of the options. Its only error is a limit that is passed.
func (c *Converter) Tree(source []byte) (ast.Node, error) { return parse(c.engine(dialect{}), source) }
