package liquid

import (
	"slices"
	"strconv"
	"strings"

	"madness/blog/internal/data"
)

// mostRounds bounds the loops of a text, all together.
const mostRounds = 20_000

// Loop is one over a list that a build would make.
type Loop struct {
	Variable string
	List     []string // a path such as site, tags, tea
	Limit    int      // 0 is all
}

// FirstLoop finds the first such loop that a text comes to. It is empty if there is none.
func FirstLoop(text string, host Host) Loop {
	r := renderer{host: host, variables: map[string]variable{}}
	r.text(nest(scan(text, 1)))
	return r.first
}

// loop writes out a for over a fixed list, unless it may end early.
func (r *renderer) loop(out *strings.Builder, n node) (done bool) {
	head := words(n.args)
	if len(head) < 3 || head[1] != "in" || n.end == "" {
		return false
	}
	items, fixed := r.items(head[2])
	limit, limitFixed := r.option(head, "limit")
	offset, offsetFixed := r.option(head, "offset")
	if !fixed && r.first.Variable == "" {
		r.first = Loop{head[0], r.origin(head[2]), max(limit, 0)}
	}
	r.rounds += len(items)
	r.produced += len(items) * length(n) // before it is written, since one loop can be enough
	if !fixed || !limitFixed || !offsetFixed || r.rounds > mostRounds || r.produced > 16*longest || jumps(n) {
		return false
	}
	items = items[min(max(offset, 0), len(items)):]
	if limit >= 0 {
		items = items[:min(limit, len(items))]
	}
	if slices.Contains(head[3:], "reversed") {
		slices.Reverse(items)
	}
	body, otherwise := n.children, []node(nil)
	if i := slices.IndexFunc(body, func(n node) bool { return n.name == "else" }); i >= 0 {
		body, otherwise = body[:i], body[i+1:]
	}
	if len(items) == 0 {
		r.write(out, otherwise)
	}
	defer r.restorer(head[0])()
	defer r.restorer("forloop")()
	for i, item := range items {
		r.variables[head[0]] = variable{value: item, fixed: true}
		r.variables["forloop"] = variable{value: round(i, len(items)), fixed: true}
		r.write(out, body)
	}
	return true
}

// restorer returns what gives a variable its present value again.
func (r *renderer) restorer(name string) func() {
	outer, had := r.variables[name]
	return func() {
		delete(r.variables, name)
		if had {
			r.variables[name] = outer
		}
	}
}

// items lists what a loop goes over. Those of a map are pairs, and an unknown name may be a plugin's list.
func (r *renderer) items(word string) (items []data.Value, fixed bool) {
	list, fixed := r.term(word)
	for _, item := range list.Items {
		if list.Kind == data.Map {
			item = data.Value{Kind: data.List, Items: []data.Value{scalar(item.Key), item}}
		}
		items = append(items, item)
	}
	if list.Kind == data.Scalar && list.Text != "" {
		items = append(items, list)
	}
	return items, fixed && (list.Kind != data.Empty || strings.HasPrefix(word, "page."))
}

// option is -1 if a loop lacks it.
func (r *renderer) option(head []string, name string) (number int, fixed bool) {
	i := slices.Index(head[3:], name) + 3
	if i < 3 || i+2 >= len(head) {
		return -1, true
	}
	value, fixed := r.term(head[i+2])
	number, err := strconv.Atoi(value.Text)
	if err != nil {
		return -1, fixed && value.Kind == data.Empty && head[i+2] != "continue"
	}
	return number, fixed
}

func length(n node) int {
	sum := len(n.written)
	for _, child := range n.children {
		sum += length(child)
	}
	return sum
}

func jumps(n node) bool {
	return n.name == "break" || n.name == "continue" || slices.ContainsFunc(n.children, jumps)
}

func round(i, count int) data.Value {
	all := data.Value{Kind: data.Map}
	values := map[string]string{
		"index": strconv.Itoa(i + 1), "index0": strconv.Itoa(i), "length": strconv.Itoa(count),
		"rindex": strconv.Itoa(count - i), "rindex0": strconv.Itoa(count - i - 1),
		"first": strconv.FormatBool(i == 0), "last": strconv.FormatBool(i == count-1),
	}
	for key, text := range values {
		all.Items = append(all.Items, data.Value{Kind: data.Scalar, Key: key, Text: text})
	}
	return all
}

// origin is the path that an expression starts from, through the variables that were assigned.
func (r *renderer) origin(expression string) []string {
	all := words(expression)
	if len(all) == 0 {
		return nil
	}
	path, _ := r.path(all[0])
	if len(path) == 1 && r.variables[path[0]].origin != nil {
		return r.variables[path[0]].origin
	}
	return path
}
