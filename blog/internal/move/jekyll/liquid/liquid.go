// Package liquid works out the Liquid in a text whose result is fixed: values, filters, assignments, conditions
// and loops over data. What would change with the site, such as a loop over posts, stays as written and is reported.
package liquid

import (
	"strings"

	"madness/blog/internal/data"
)

// Host is what a text's Liquid can reach.
type Host interface {
	// Variable returns the value at a path such as site, title. It is not fixed if a build would make it.
	Variable(path []string) (value data.Value, fixed bool)
	// Filter applies one that depends on the site.
	Filter(name, input string) (result string, known bool)
	// Tag returns what stands for a tag that is not Liquid's own.
	Tag(tag Tag) (text string, known bool)
	// Kept hears of what stays as written.
	Kept(line int, written string)
	// Blank hears of an output that names nothing, and so is left out.
	Blank(line int, written string)
}

// Tag is one for the host to convert.
type Tag struct {
	Name, Args string // Args has its {{ outputs }} worked out
	Body       string
	IsBlock    bool
	Line       int
	// Value works out an expression among the arguments.
	Value func(expression string) (data.Value, bool)
}

// longest bounds a value, which a few assignments could double without end.
const longest = 1 << 20

type variable struct {
	value  data.Value
	fixed  bool
	origin []string // the path that it was made from
}

type renderer struct {
	host      Host
	variables map[string]variable
	produced  int // bytes
	rounds    int // of loops
	first     Loop
}

// Render works out a text that starts at a line of its file.
func Render(text string, line int, host Host) string {
	r := renderer{host: host, variables: map[string]variable{}}
	return r.text(nest(scan(text, line)))
}

func (r *renderer) text(nodes []node) string {
	var out strings.Builder
	r.write(&out, nodes)
	return out.String()
}

func (r *renderer) write(out *strings.Builder, nodes []node) {
	for _, n := range nodes {
		done := r.node(out, n)
		if !done {
			r.host.Kept(n.line, n.written)
			r.keep(out, n)
		}
	}
}

func (r *renderer) node(out *strings.Builder, n node) (done bool) {
	isBlock := n.end != ""
	switch {
	case n.name == plain:
		out.WriteString(n.written)
		return true
	case n.name == output:
		return r.output(out, n)
	case n.name == "comment" && isBlock, strings.HasPrefix(n.name, "#"):
		return true
	case n.name == "assign":
		name, expression, _ := strings.Cut(n.args, "=")
		value, fixed := r.value(expression)
		r.variables[strings.TrimSpace(name)] = variable{value, fixed, r.origin(expression)}
		return fixed
	case n.name == "capture" && isBlock:
		text := r.text(n.children)
		r.variables[strings.Trim(n.args, `"'`)] = variable{value: scalar(text), fixed: true}
		return true
	case (n.name == "if" || n.name == "unless" || n.name == "case") && isBlock:
		branch, fixed := r.choose(n)
		r.write(out, branch)
		return fixed
	case n.name == "for":
		return r.loop(out, n)
	case n.name == "tablerow":
		return false
	}
	text, known := r.host.Tag(Tag{
		Name: n.name, Args: r.text(scan(n.args, n.line)), Body: r.text(n.children), IsBlock: isBlock,
		Line: n.line, Value: r.value,
	})
	out.WriteString(text)
	return known
}

func (r *renderer) output(out *strings.Builder, n node) (done bool) {
	value, fixed := r.value(n.args)
	text := Text(value)
	r.produced += len(text)
	if !fixed || value.Kind == data.Map || r.produced > 16*longest {
		return false
	}
	if value.Kind == data.Empty && n.args != "site.baseurl" {
		r.host.Blank(n.line, n.written)
	}
	out.WriteString(text)
	return true
}

// keep writes a node as it was, but for its comments, which were never published. What it assigns is unknown.
func (r *renderer) keep(out *strings.Builder, n node) {
	if n.name == "comment" && n.end != "" {
		return
	}
	if n.name == "assign" || n.name == "capture" {
		name, expression, _ := strings.Cut(n.args, "=")
		r.variables[strings.TrimSpace(name)] = variable{origin: r.origin(expression)}
	}
	out.WriteString(n.written)
	for _, child := range n.children {
		r.keep(out, child)
	}
	out.WriteString(n.end)
}

// choose returns the nodes of the branch that an if, an unless or a case takes.
func (r *renderer) choose(block node) (branch []node, fixed bool) {
	heads, branches := []node{block}, [][]node{nil}
	for _, n := range block.children {
		if n.name == "elsif" || n.name == "else" || n.name == "when" {
			heads, branches = append(heads, n), append(branches, nil)
			continue
		}
		branches[len(heads)-1] = append(branches[len(heads)-1], n)
	}
	for i, head := range heads {
		holds, fixed := false, true
		switch head.name {
		case "else":
			holds = true
		case "when":
			holds, fixed = r.isAmong(block.args, head.args)
		case "if", "elsif", "unless":
			holds, fixed = r.condition(words(head.args))
			holds = holds != (head.name == "unless")
		}
		if !fixed {
			return nil, false
		}
		if holds {
			return branches[i], true
		}
	}
	return nil, true
}
