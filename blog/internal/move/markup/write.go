package markup

import (
	"cmp"
	"html"
	"net/url"
	"strconv"
	"strings"
	"unicode"
)

// Listing is a block of code.
type Listing struct {
	Code, Language, Title string
	Numbered              bool
	FirstNumber           int    // 0 is 1
	Marked                string // lines, as in "2 4-5" or "2,4-5"
}

// Fence writes it in Markdown, with no newline at the end.
func (l Listing) Fence() string {
	fence := "```"
	for strings.Contains(l.Code, fence) {
		fence += "`"
	}
	var options []string
	if l.Title != "" {
		options = append(options, `title="`+strings.NewReplacer(`"`, "'", "`", "'", "\n", " ").Replace(l.Title)+`"`)
	}
	if l.Numbered {
		options = append(options, "linenos=true")
	}
	if l.Numbered && l.FirstNumber > 1 {
		options = append(options, "linenostart="+strconv.Itoa(l.FirstNumber))
	}
	if l.Marked != "" {
		options = append(options, `hl_lines="`+strings.ReplaceAll(l.Marked, ",", " ")+`"`)
	}
	info := strings.ReplaceAll(l.Language, "`", "")
	if options != nil {
		info = cmp.Or(info, "text") + " {" + strings.Join(options, ", ") + "}"
	}
	return fence + info + "\n" + strings.Trim(l.Code, "\n") + "\n" + fence
}

// HTML writes it for a text in HTML, or for a place where a fence cannot stand.
func (l Listing) HTML() string {
	var class []Attribute
	if l.Language != "" {
		class = []Attribute{{"class", "language-" + l.Language}}
	}
	return "<pre>" + Tag("code", class...) + html.EscapeString(strings.Trim(l.Code, "\n")) + "</code></pre>"
}

// Attribute is one of an element or a component. Its value is plain text.
type Attribute struct{ Name, Value string }

// Tag writes a start tag on one line.
func Tag(name string, attributes ...Attribute) string {
	escape := strings.NewReplacer("&", "&amp;", `"`, "&quot;", "<", "&lt;", ">", "&gt;", "\n", "&#10;", "|", "&#124;")
	tag := "<" + name
	for _, a := range attributes {
		tag += " " + a.Name + `="` + escape.Replace(a.Value) + `"`
	}
	return tag + ">"
}

// given leaves out the attributes that are empty.
func given(attributes ...Attribute) (kept []Attribute) {
	for _, a := range attributes {
		if a.Value != "" {
			kept = append(kept, a)
		}
	}
	return kept
}

// Figure is a picture with a caption. All but Caption is plain text.
type Figure struct {
	Src, Alt, Title, Width, Height, Class, Link string
	Caption                                     string // HTML
}

// HTML writes it on one line. It is a block.
func (f Figure) HTML() string {
	sized := given(Attribute{"title", f.Title}, Attribute{"width", f.Width}, Attribute{"height", f.Height})
	inner := Tag("img", append([]Attribute{{"src", f.Src}, {"alt", f.Alt}}, sized...)...)
	if f.Link != "" {
		inner = Tag("a", Attribute{"href", f.Link}) + inner + "</a>"
	}
	if f.Caption != "" {
		inner += "<figcaption>" + strings.ReplaceAll(f.Caption, "\n", " ") + "</figcaption>"
	}
	return Tag("figure", given(Attribute{"class", f.Class})...) + inner + "</figure>"
}

// Component is a use of a shortcode or an include. Names are made fit for HTML,
// and an attribute with none is arg1, arg2 and so on, by its place.
type Component struct {
	Name       string
	Attributes []Attribute
}

// Open is its start tag. Markdown after it needs a blank line, as ReplaceBlock leaves.
func (c Component) Open() string {
	attributes := make([]Attribute, len(c.Attributes))
	for i, a := range c.Attributes {
		name := fitName(a.Name)
		if name == "" || !unicode.IsLetter(rune(name[0])) {
			name = "arg" + cmp.Or(name, strconv.Itoa(i+1))
		}
		attributes[i] = Attribute{name, a.Value}
	}
	return Tag(c.element(), attributes...)
}

// Close is its end tag.
func (c Component) Close() string { return "</" + c.element() + ">" }

// Around writes it with a body, which may be empty. One of several lines is set
// off by blank ones, so that it is Markdown, and the result is then a block.
func (c Component) Around(body string) string {
	if strings.Contains(body, "\n") {
		body = "\n\n" + strings.Trim(body, "\n") + "\n\n"
	}
	return c.Open() + body + c.Close()
}

func (c Component) element() string { return "madness-" + cmp.Or(fitName(c.Name), "part") }

// fitName keeps to what Markdown takes for the name of a tag.
func fitName(name string) string {
	isGap := func(r rune) bool { return (r < 'a' || r > 'z') && (r < '0' || r > '9') }
	return strings.Join(strings.FieldsFunc(strings.ToLower(name), isGap), "-")
}

// YouTube writes a player. The id may end in a query, as in "abc?start=30", and the title may be empty.
func YouTube(id, title string) string {
	return player("youtube", "https://www.youtube.com/embed/"+id, title)
}

// Vimeo is like YouTube.
func Vimeo(id, title string) string {
	return player("vimeo", "https://player.vimeo.com/video/"+id, title)
}

func player(name, src, title string) string {
	return Component{name, given(Attribute{"src", src}, Attribute{"aria-label", title})}.Around("")
}

// Gist writes a gist. The id may start with its owner, as in "ann/1234", and the file may be empty.
func Gist(id, file string) string {
	page := "https://gist.github.com/" + id
	script := page + ".js"
	if file != "" {
		script += "?file=" + url.QueryEscape(file)
	}
	return Component{"gist", []Attribute{{"src", script}, {"href", page}}}.Around("")
}
