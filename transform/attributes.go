package transform

import (
	"slices"
	"strings"

	"golang.org/x/net/html"
)

type attribute struct {
	name       string
	values     []Value
	conditions []condition
}

func attributesOf(n *html.Node) []attribute {
	attributes := make([]attribute, len(n.Attr))
	for i, a := range n.Attr {
		attributes[i] = attribute{name: a.Key, values: []Value{Text(a.Val)}}
		if a.Namespace != "" {
			attributes[i].name = a.Namespace + ":" + a.Key
		}
	}
	return attributes
}

// SetAttr sets an attribute to text.
func (s Selection[T]) SetAttr(name string, text func(T) string) Selection[T] {
	return s.FillAttr(name, s.rules.Text(text))
}

// FillAttr sets an attribute to the values, which must be text. In a URL,
// data that follows a fixed "?" is encoded as a query parameter.
func (s Selection[T]) FillAttr(name string, values ...Value) Selection[T] {
	return s.changeAttr(name, true, func(a *attribute) { a.values = values })
}

// RemoveAttr drops attributes.
func (s Selection[T]) RemoveAttr(names ...string) Selection[T] {
	return s.changeAttrs(func(all []attribute) []attribute {
		return slices.DeleteFunc(all, func(a attribute) bool { return slices.Contains(names, a.name) })
	})
}

// KeepAttrIf writes an attribute only for data that passes the test.
func (s Selection[T]) KeepAttrIf(name string, test func(T) bool) Selection[T] {
	return s.changeAttr(name, false, func(a *attribute) {
		a.conditions = append(a.conditions, s.rules.condition(test))
	})
}

// AddClass adds the classes that the elements lack.
func (s Selection[T]) AddClass(classes ...string) Selection[T] {
	return s.changeAttr("class", true, func(a *attribute) {
		for _, class := range classes {
			switch drawn, fixed := fixedText(a.values); {
			case !fixed:
				a.values = append(slices.Clip(a.values), Text(" "+class))
			case !slices.Contains(strings.Fields(drawn), class):
				a.values = []Value{Text(strings.Join(append(strings.Fields(drawn), class), " "))}
			}
		}
	})
}

// RemoveClass drops classes, and the attribute with its last one. A class
// attribute that is made from data is left alone.
func (s Selection[T]) RemoveClass(classes ...string) Selection[T] {
	return s.changeAttrs(func(all []attribute) []attribute {
		i := indexOf(all, "class")
		if i < 0 {
			return all
		}
		drawn, fixed := fixedText(all[i].values)
		if !fixed {
			return all
		}
		left := slices.DeleteFunc(strings.Fields(drawn), func(class string) bool {
			return slices.Contains(classes, class)
		})
		if len(left) == 0 {
			return slices.Delete(all, i, i+1)
		}
		all[i].values = []Value{Text(strings.Join(left, " "))}
		return all
	})
}

func (s Selection[T]) changeAttr(name string, create bool, change func(*attribute)) Selection[T] {
	return s.changeAttrs(func(all []attribute) []attribute {
		if create && indexOf(all, name) < 0 {
			all = append(all, attribute{name: name})
		}
		if i := indexOf(all, name); i >= 0 {
			change(&all[i])
		}
		return all
	})
}

func (s Selection[T]) changeAttrs(change func([]attribute) []attribute) Selection[T] {
	return s.eachElement(func(e *edit) { e.attributes = append(e.attributes, change) })
}

func indexOf(all []attribute, name string) int {
	return slices.IndexFunc(all, func(a attribute) bool { return a.name == name })
}

// fixedText joins the values if none of them depends on data.
func fixedText(values []Value) (string, bool) {
	var joined strings.Builder
	for _, value := range values {
		text, ok := value.(Text)
		if !ok {
			return "", false
		}
		joined.WriteString(string(text))
	}
	return joined.String(), true
}
