package body

import (
	"slices"
	"strings"

	"golang.org/x/net/html"
)

// closeSelfClosed ends elements such as <video/>. HTML ignores the slash, and
// would put the rest of the text inside them.
func closeSelfClosed(markup string) string {
	if !maySelfClose(markup) {
		return markup
	}
	var out strings.Builder
	done := 0
	for _, tag := range unendedTags(markup) {
		out.WriteString(markup[done:tag.end] + "</" + tag.name + ">")
		done = tag.end
	}
	return out.String() + markup[done:]
}

// maySelfClose spares the texts that have only the likes of <br/>.
func maySelfClose(markup string) bool {
	for before, rest, found := strings.Cut(markup, "/>"); found; before, rest, found = strings.Cut(rest, "/>") {
		name, _, _ := strings.Cut(before[strings.LastIndexByte(before, '<')+1:], " ")
		if needsEndTag(name) {
			return true
		}
	}
	return false
}

// needsEndTag is false for elements that are void, that HTML ends by itself, or that mend has seen to.
func needsEndTag(name string) bool {
	switch name {
	case "area", "base", "br", "col", "embed", "hr", "img", "input", "link", "meta", "param", "source", "track", "wbr",
		"p", "li", "dd", "dt", "tr", "td", "th", "svg", "math":
		return false
	}
	return !slices.Contains(swallowers, name) && !strings.HasPrefix(name, ComponentPrefix)
}

type tagEnd struct {
	name string
	end  int
}

// unendedTags lists the self-closed tags for which no end tag is left over.
func unendedTags(markup string) (unended []tagEnd) {
	open, waiting := map[string]int{}, map[string][]tagEnd{}
	tokens := html.NewTokenizer(strings.NewReader(markup))
	offset := 0
	for kind := tokens.Next(); kind != html.ErrorToken; kind = tokens.Next() {
		offset += len(tokens.Raw())
		tag, _ := tokens.TagName()
		name := string(tag)
		isForeign := open["svg"]+open["math"] > 0
		if isForeign {
			tokens.NextIsNotRawText()
		}
		switch {
		case kind == html.StartTagToken:
			open[name]++
		case kind == html.EndTagToken && open[name] > 0:
			open[name]--
		case kind == html.EndTagToken && len(waiting[name]) > 0:
			waiting[name] = waiting[name][:len(waiting[name])-1]
		case kind == html.SelfClosingTagToken && !isForeign && needsEndTag(name):
			waiting[name] = append(waiting[name], tagEnd{name, offset})
		}
	}
	for _, tags := range waiting {
		unended = append(unended, tags...)
	}
	slices.SortFunc(unended, func(a, b tagEnd) int { return a.end - b.end })
	return unended
}
