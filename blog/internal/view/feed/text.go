package feed

import (
	"regexp"
	"slices"
	"strings"

	"golang.org/x/net/html"

	"madness/blog/internal/dom"
	"madness/transform"
)

// plainText fills Atom's text elements, as their type attribute says.
func plainText[T any](r *transform.Rules[T], s transform.Selection[T], text func(T) string) {
	for _, n := range s.Nodes() {
		if kind := dom.Attr(n, "type"); kind == "" || kind == "text" {
			r.Select(n).Content(text)
		} else {
			markup(r, r.Select(n), func(data T) string { return escaper.Replace(text(data)) })
		}
	}
}

var escaper = strings.NewReplacer("&", "&amp;", "<", "&lt;", ">", "&gt;")

// markup is plainText for HTML.
func markup[T any](r *transform.Rules[T], s transform.Selection[T], source func(T) string) {
	parsed := func(data T) *html.Node {
		root, _ := dom.Parse(source(data)) // it has been parsed once already
		return root
	}
	for _, n := range s.Nodes() {
		switch dom.Attr(n, "type") {
		case "html", "text/html":
			r.Select(n).Content(source)
		case "xhtml":
			r.Select(n).HTMLContent(func(data T) transform.HTML { return xhtml(parsed(data)) })
		default:
			r.Select(n).Content(func(data T) string { return dom.Text(parsed(data)) })
		}
	}
}

var (
	xmlName    = regexp.MustCompile(`^[A-Za-z_][\w.-]*$`)
	namespaces = map[string]string{"": "1999/xhtml", "svg": "2000/svg", "math": "1998/Math/MathML"}
)

// xhtml writes a DOM as XML, without the names that XML cannot spell.
func xhtml(root *html.Node) transform.HTML {
	for _, n := range slices.Collect(dom.Tree(root)) {
		if n.Type == html.CommentNode || n.Type == html.ElementNode && !xmlName.MatchString(n.Data) {
			dom.Unwrap(n)
			continue
		}
		seen := map[string]bool{"xmlns": true}
		n.Attr = slices.DeleteFunc(n.Attr, func(a html.Attribute) bool {
			defer func() { seen[a.Key] = true }()
			return seen[a.Key] || !xmlName.MatchString(a.Key) || a.Namespace == "xmlns"
		})
		for i := range n.Attr {
			n.Attr[i].Namespace = ""
		}
		if n.Type == html.ElementNode && (n == root || n.Namespace != n.Parent.Namespace) {
			dom.SetAttr(n, "xmlns", "http://www.w3.org/"+namespaces[n.Namespace])
		}
	}
	// With no source and no rules, none of these can fail.
	mock, _ := transform.ParseXML("", "")
	dom.Append(mock.Document().Get(0), root)
	asDrawn, _ := transform.Compile(mock, func(*transform.Rules[struct{}]) {})
	out, _ := asDrawn.Append(nil, struct{}{})
	return transform.HTML(out)
}
