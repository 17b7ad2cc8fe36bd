package zola

import (
	"fmt"
	"slices"
	"strings"

	"madness/blog/internal/move/markup"
)

// shortcodes converts those of one text. Zola runs them in code too.
type shortcodes struct {
	*reader
	*markup.Editor
	code  markup.Code
	open  []tag
	noted []string
}

// tag is a shortcode, or an end of one with a body.
type tag struct {
	markup.Span
	markup.Component    // with no name, for an end
	isPaired, isIgnored bool
}

func (s *shortcodes) convert() {
	for at := 0; at < len(s.Text); at++ {
		if !strings.HasPrefix(s.Text[at:], "{{") && !strings.HasPrefix(s.Text[at:], "{%") {
			continue
		}
		if t, ok := s.tagAt(at); ok {
			s.take(t)
			at = t.End - 1
		} else if line, _, _ := strings.Cut(s.Text[at:], "\n"); !s.code.Has(at) && isTagLike(line) {
			s.warn(at, fmt.Sprintf("%.50s is no shortcode, so it stays text", line))
		}
	}
	for _, t := range s.open {
		s.warn(t.Start, "the shortcode "+t.Name+" has no end, so it stays text")
	}
}

func isTagLike(line string) bool {
	return strings.Contains(line, "%}") || strings.HasPrefix(line, "{{ ") && strings.Contains(line, " }}")
}

func (s *shortcodes) warn(at int, problem string) {
	s.log.Add(s.At(at).Warning(problem, "write its result in its place"))
}

func (s *shortcodes) tagAt(at int) (tag, bool) {
	found := s.tag.FindStringSubmatch(s.Text[at:])
	if found == nil {
		return tag{}, false
	}
	t := tag{Span: markup.Span{Start: at, End: at + len(found[0])}, isPaired: found[0][1] == '%'}
	t.Name, t.isIgnored = found[1], found[0][2] == '/'
	for _, argument := range s.argument.FindAllStringSubmatch(found[2], -1) {
		items := s.item.FindAllString(argument[2], -1)
		for i, item := range items {
			if strings.ContainsAny(item[:1], "\"'`") {
				items[i] = item[1 : len(item)-1]
			}
		}
		t.Attributes = append(t.Attributes, markup.Attribute{Name: argument[1], Value: strings.Join(items, ", ")})
	}
	return t, t.isPaired || t.Name != ""
}

func (s *shortcodes) take(t tag) {
	switch last := len(s.open) - 1; {
	case t.isIgnored:
		s.reveal(t)
	case s.code.Has(t.Start) && (t.Name != "" || last < 0):
		if t.Name != "" {
			s.warn(t.Start, "Zola ran the shortcode "+t.Name+" inside this code, where it stays text")
		}
	case !t.isPaired:
		use, isBuiltIn := t.alone()
		s.Replace(t.Start, t.End, use)
		if !isBuiltIn {
			s.noteComponent(t)
		}
	case t.Name != "":
		s.open = append(s.open, t)
	case last < 0:
		s.warn(t.Start, "this end has no shortcode, so it stays text")
	default:
		s.wrap(s.open[last], t)
		s.open = s.open[:last]
	}
}

// reveal writes an ignored shortcode as it showed. Outside code, an entity marks it as meant.
func (s *shortcodes) reveal(t tag) {
	opener := s.Text[t.Start : t.Start+2]
	if !s.code.Has(t.Start) {
		opener = "&#123;" + opener[1:]
	}
	inner := strings.TrimSuffix(s.Text[t.Start+len("{{/*"):t.End-2], "*/")
	s.Replace(t.Start, t.End, opener+inner+s.Text[t.End-2:t.End])
}

func (s *shortcodes) wrap(start, end tag) {
	if start.Name != "mermaid" {
		s.noteComponent(start)
	}
	switch body := s.Text[start.End:end.Start]; {
	case start.Name == "mermaid":
		s.ReplaceBlock(start.Start, end.End, markup.Listing{Code: body, Language: "mermaid"}.Fence())
	case strings.Contains(body, "\n"):
		s.ReplaceBlock(start.Start, start.End, start.Open())
		s.ReplaceBlock(end.Start, end.End, start.Close())
	default:
		s.Replace(start.Start, start.End, start.Open())
		s.Replace(end.Start, end.End, start.Close())
	}
}

// noteComponent names each shortcode once in a text.
func (s *shortcodes) noteComponent(t tag) {
	if slices.Contains(s.noted, t.Name) {
		return
	}
	s.noted = append(s.noted, t.Name)
	s.log.Add(s.At(t.Start).Note("the shortcode "+t.Name+" is now a component, without what its template added",
		"draw that in the theme"))
}

func (t tag) alone() (use string, isBuiltIn bool) {
	id := t.value("id")
	gist, isGist := strings.CutPrefix(t.value("url"), "https://gist.github.com/")
	switch {
	case t.Name == "youtube" && id != "" && t.value("playlist") != "":
		return markup.YouTube(id+"?list="+t.value("playlist"), t.value("title")), true
	case t.Name == "youtube" && id != "":
		return markup.YouTube(id, t.value("title")), true
	case t.Name == "vimeo" && id != "":
		return markup.Vimeo(id, t.value("title")), true
	case t.Name == "gist" && isGist:
		return markup.Gist(gist, t.value("file")), true
	}
	return t.Around(""), false
}

func (t tag) value(name string) string {
	for _, a := range t.Attributes {
		if a.Name == name {
			return a.Value
		}
	}
	return ""
}
