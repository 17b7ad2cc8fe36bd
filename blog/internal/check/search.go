package check

import (
	"path"
	"strings"

	"madness/blog/internal/address"
	"madness/blog/internal/content"
	"madness/blog/internal/content/body"
)

// maxSearched bounds the bytes of one text that are gone through for the lines of its broken links.
const maxSearched = 4 << 20

// search is what the links of one text share while their lines are looked for.
type search struct {
	doc      *content.Doc
	prose    string
	searched int
	literals map[string]bool
}

// maySearch pays for one more look through a text. Past the limit, a link is reported without its line.
func (c *checker) maySearch(doc *content.Doc) bool {
	if c.search.doc != doc {
		c.search = search{doc: doc, prose: c.plan.Site.Renderer.Prose(doc.Text())}
	}
	allowed := c.search.searched <= maxSearched
	c.search.searched += len(doc.Text().Content)
	return allowed
}

// isLiteral reports whether the author asked for no check of a link, from one look through the text.
func (s *search) isLiteral(written string) bool {
	if s.literals == nil {
		s.literals = map[string]bool{}
		pieces := strings.Split(s.doc.Text().Content, body.LiteralSuffix)
		for _, before := range pieces[:len(pieces)-1] {
			link := before[strings.LastIndexAny(before, "(<\"'= \n")+1:]
			s.literals[address.Unescape(path.Base(link))] = true
		}
	}
	target, _ := address.Split(written)
	return s.literals[address.Unescape(path.Base(target))]
}
