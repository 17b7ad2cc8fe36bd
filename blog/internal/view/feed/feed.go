// Package feed writes what machines read: Atom and RSS from their mocks, and
// the sitemap.
package feed

import (
	"cmp"
	"io"
	"regexp"
	"slices"
	"strings"
	"time"

	"golang.org/x/net/html"

	"madness/blog/internal/address"
	"madness/blog/internal/content"
	"madness/blog/internal/digest"
	"madness/blog/internal/dom"
	"madness/blog/internal/fault"
	"madness/blog/internal/source"
	"madness/transform"
)

// Site is what all feeds of a site share.
type Site struct {
	Title, Description, Author string
	Language, Direction        string // as the mock of the pages has them, or ""
	Base                       address.Base
}

// Feed is one list of posts.
type Feed struct {
	Title      string
	Path, List string // its own, and that of the page that it stands for
	Posts      []*content.Doc
}

func (f *Feed) title() string         { return f.Title }
func (f *Feed) posts() []*content.Doc { return f.Posts }

// updated comes from the posts, so that it does not change with the clock.
func (f *Feed) updated() time.Time {
	if len(f.Posts) == 0 {
		return time.Unix(0, 0).UTC()
	}
	latest := f.Posts[0].Changed()
	for _, post := range f.Posts {
		if post.Changed().After(latest) {
			latest = post.Changed()
		}
	}
	return latest
}

// Format is a compiled mock.
type Format struct {
	template *transform.Template[*Feed]
	digest   digest.Sum
}

// compile returns nil after logging an error.
func compile(file source.File, site Site, log *fault.Log, rules func(*transform.Rules[*Feed])) *Format {
	text, ok := file.Text(log)
	if !ok {
		return nil
	}
	f := &Format{digest: new(digest.Mix).Text(text, site.Language, site.Direction).Sum()}
	mock, err := transform.ParseXML(file.Name, text)
	if err == nil {
		prepare(mock.Document().Get(0), site.Base)
		f.template, err = transform.Compile(mock, rules)
	}
	if err != nil {
		log.AddError(file.Name, err)
		return nil
	}
	return f
}

var stylesheetLink = regexp.MustCompile(`^(<\?xml-stylesheet\b.*\bhref\s*=\s*["'])([^"']+)`)

// prepare drops a mock's comments, and makes its own links work from every feed.
func prepare(root *html.Node, base address.Base) {
	inSite := func(link string) string {
		return base.Rebase(address.Resolve("/", strings.TrimSpace(link)), func(string) bool { return false })
	}
	absolute := func(_ *html.Node, link string) string {
		if address.IsExternal(link) {
			return link
		}
		return base.Origin + inSite(link)
	}
	dom.Relink(root, absolute)
	for _, n := range slices.Collect(dom.Below(root)) {
		switch found := stylesheetLink.FindStringSubmatch(n.Data); {
		case n.Type == html.CommentNode:
			dom.Remove(n)
		case n.Type == html.RawNode && found != nil: // a browser takes one only from the feed's own host
			n.Data = found[1] + inSite(found[2]) + n.Data[len(found[0]):]
		case dom.Is(n, "icon", "logo", "uri", "url") && dom.Text(n) != "":
			dom.Fill(n, dom.TextNode(absolute(n, dom.Text(n))))
		}
	}
}

// Render writes a feed.
func (f *Format) Render(w io.Writer, feed *Feed) error { return f.template.Execute(w, feed) }

// Fingerprint covers all that a feed reads, beyond the site's settings.
func (f *Format) Fingerprint(feed *Feed, m *digest.Mix, memory digest.Memory) {
	m.Add(f.digest).Text(feed.Title, feed.Path, feed.List)
	for _, post := range feed.Posts {
		m.Add(post.Digest(memory))
	}
}

func (s Site) url(post *content.Doc) string { return s.Base.Absolute(post.Path) }

// id lets a post that has moved keep the id that readers know it by.
func (s Site) id(post *content.Doc) string {
	id := post.Header.Text("id")
	if address.Scheme(id) != "" && !strings.ContainsAny(id, " \t\n<>\"{}|\\^`") && !strings.HasSuffix(id, ":") {
		return id
	}
	return s.url(post)
}

// CheckIDs warns of posts that feed readers would take for one.
func (s Site) CheckIDs(posts []*content.Doc, log *fault.Log) {
	owners := map[string]string{}
	for _, post := range posts {
		if field, ok := post.Header.Find("id"); ok && s.id(post) == field.Text() {
			if other, taken := owners[field.Text()]; taken {
				problem := other + " has the id " + field.Text() + " too, so feed readers will show only one of them"
				log.Add(post.At(field).Warning(problem, "change or remove one id"))
			}
			owners[field.Text()] = post.Name
		}
	}
}

func postTitle(post *content.Doc) string          { return post.Title }
func postTags(post *content.Doc) []*content.Group { return post.Tags }
func postContent(post *content.Doc) string        { return post.Body().Feed }
func tagName(tag *content.Group) string           { return tag.Name }

func postSummary(post *content.Doc) string {
	if description := post.Header.Text("description"); description != "" {
		return html.EscapeString(description)
	}
	return post.Body().FeedSummary
}

func itself[T any](value T) T { return value }

// children selects the root's children with a name, which is as written.
func children[T any](r *transform.Rules[T], parent *html.Node, name string) transform.Selection[T] {
	return r.Select(dom.All(parent.ChildNodes(), dom.Tagged(name))...)
}

// sample keeps only the first of the children with a name, and selects it.
func sample[T any](r *transform.Rules[T], parent *html.Node, name string) transform.Selection[T] {
	all := children(r, parent, name).Nodes()
	if len(all) == 0 {
		return r.Select()
	}
	dom.Remove(all[1:]...)
	return r.Select(all[0])
}

// require adds the children that a format demands and a mock lacks.
func require(parent *html.Node, names ...string) {
	for _, name := range names {
		if dom.First(parent.ChildNodes(), dom.Tagged(name)) == nil {
			parent.InsertBefore(dom.Element(name), parent.FirstChild)
		}
	}
}

// indentOf is the white space before the selection, to go between its clones.
func indentOf[T any](s transform.Selection[T]) transform.Value {
	for _, n := range s.Nodes() {
		if before := cmp.Or(n.PrevSibling, n); before.Type == html.TextNode && dom.IsBlank(before) {
			return transform.Text(before.Data)
		}
	}
	return transform.Text("")
}
