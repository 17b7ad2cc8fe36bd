package config

import (
	"fmt"
	"slices"
	"strings"

	"madness/blog/internal/address"
	"madness/blog/internal/data"
	"madness/blog/internal/fault"
)

// The lists of posts that every site has.
const (
	Newest  = "newest"
	Pinned  = "pinned"
	Related = "related"
)

// List chooses posts for madness-list-NAME.
type List struct {
	Name  string
	Where []Param // a post must have one of the values of each
	Order string  // "" is the list's own
	Skip  int
	Limit int // 0 is as many as are drawn; it may be All
}

// Param is a key with its values.
type Param struct {
	fault.Place
	Key    string
	Values []string
}

// ListNamed returns a list of the settings, or else a plain one of that name.
func (s *Settings) ListNamed(name string) List {
	if i := slices.IndexFunc(s.Lists, func(l List) bool { return l.Name == name }); i >= 0 {
		return s.Lists[i]
	}
	return List{Name: name}
}

func (r *reader) postList(v data.Value) {
	l := List{Name: strings.ToLower(v.Key)}
	if !plainName.MatchString(l.Name) {
		problem := fmt.Sprintf("a list cannot be called %q", v.Key)
		r.log.Add(r.place(v).Error(problem, "use letters, digits and dashes, as in a class"))
	}
	keys := table{
		"skip":  r.number(0, func(n int) { l.Skip = n }),
		"limit": r.number(0, func(n int) { l.Limit = positiveOrAll(n) }),
	}
	if l.Name != Related {
		keys["where"] = r.entries(func(v data.Value) { l.Where = append(l.Where, r.condition(v)) })
		keys["order"] = r.oneOf(&l.Order, "newest", "oldest", "updated", "title")
	}
	r.strictSection(keys)(v)
	r.Lists = append(r.Lists, l)
}

func (r *reader) condition(v data.Value) Param {
	p := Param{Place: r.place(v), Key: strings.ToLower(v.Key), Values: []string{data.Clean(v.Text)}}
	if v.Kind != data.Scalar {
		p.Values = nil
		r.list(&p.Values)(v)
	}
	if isUnset(v) {
		r.wrong(v, "a value, or a list of values")
	}
	return p
}

func (r *reader) oneOf(into *string, choices ...string) setter {
	return r.scalar(func(v data.Value) {
		if slices.Contains(choices, v.Text) {
			*into = v.Text
		} else {
			r.wrong(v, "one of "+strings.Join(choices, ", "))
		}
	})
}

// param names a nested key with a dash, as headers do.
func (r *reader) param(v data.Value) {
	p := Param{Place: r.place(v), Key: strings.ToLower(v.Key)}
	switch {
	case v.Kind == data.Map:
		for _, item := range v.Items {
			item.Key = v.Key + "-" + item.Key
			r.param(item)
		}
		return
	case v.Kind == data.List:
		r.list(&p.Values)(v)
	case !isUnset(v) && v.Text != "":
		p.Values = []string{data.Clean(v.Text)}
	}
	if slices.ContainsFunc(p.Values,
		func(value string) bool { return address.RunsCode(value) && !strings.Contains(value, ": ") }) {
		problem := v.Key + " is a javascript: URL, which would run in the reader's browser"
		r.log.Add(p.Error(problem, "use an http:// or https:// address"))
	}
	if slices.Contains([]string{"title", "description", "author"}, p.Key) {
		problem := fmt.Sprintf("madness-site-%[1]s shows the setting %[1]s, and not this", p.Key)
		r.log.Add(p.Warning(problem, "move it out of params, or rename it"))
	}
	r.Params = append(r.Params, p)
}

// IsAddress reports whether the value is one that a link could lead to.
func (p Param) IsAddress() bool {
	if len(p.Values) == 0 || strings.Contains(p.Values[0], " ") {
		return false
	}
	return address.IsExternal(p.Values[0]) || address.IsRootRelative(p.Values[0])
}
