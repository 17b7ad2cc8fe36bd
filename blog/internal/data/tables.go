package data

import "strings"

// tomlTable is a TOML document, or one table of a list such as [[menu]].
type tomlTable struct {
	line   int
	items  []Value
	lists  []*tomlList
	byName map[string]*tomlList
}

type tomlList struct {
	keys   []string // from the table around it
	tables []*tomlTable
}

// find follows keys into the last table of each list on their way, and returns those that are left.
func (t *tomlTable) find(keys []string) (*tomlTable, []string) {
	for i := 0; i < len(keys) && t.byName != nil; i++ {
		if list := t.byName[listName(keys[:i+1])]; list != nil {
			return list.tables[len(list.tables)-1].find(keys[i+1:])
		}
	}
	return t, keys
}

// add starts a further table in the list that keys name.
func (t *tomlTable) add(keys []string, line int) *tomlTable {
	around, rest := t.find(keys[:len(keys)-1])
	keys = keys[len(keys)-1-len(rest):]
	if around.byName == nil {
		around.byName = map[string]*tomlList{}
	}
	list := around.byName[listName(keys)]
	if list == nil {
		list = &tomlList{keys: keys}
		around.byName[listName(keys)] = list
		around.lists = append(around.lists, list)
	}
	table := &tomlTable{line: line}
	list.tables = append(list.tables, table)
	return table
}

func listName(keys []string) string { return strings.Join(keys, "\x00") }

func (t *tomlTable) value() Value {
	v := Value{Kind: Map, Line: t.line, Items: t.items}
	for _, list := range t.lists {
		tables := Value{Kind: List, Line: list.tables[0].line}
		for _, table := range list.tables {
			tables.Items = append(tables.Items, table.value())
		}
		v.Items = append(v.Items, nested(list.keys, tables))
	}
	return v
}
