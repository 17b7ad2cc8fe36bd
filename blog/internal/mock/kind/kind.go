// Package kind names the kinds of page.
package kind

// Kind is one kind of page, or a set of them.
type Kind uint

// The kinds. Archive has all posts, Tags lists the tags, and Fragment is a
// post for cross-posting.
const (
	Index Kind = 1 << iota
	Post
	Page
	Archive
	Tag
	Date
	Series
	Tags
	Fragment
)

// The sets that hooks live on.
const (
	Posts    = Post | Fragment
	Docs     = Posts | Page
	Archives = Archive | Tag | Date | Series | Tags
	Lists    = Index | Archives
	All      = Docs | Lists
)

// OfSite lists the kinds that a site is made of.
func OfSite() []Kind { return []Kind{Index, Post, Page, Archive, Tag, Date, Series, Tags} }

// In reports whether k is one of a set.
func (k Kind) In(set Kind) bool { return k&set != 0 }

func (k Kind) String() string {
	for i, name := range []string{"index", "post", "page", "archive", "tag", "date", "series", "tags", "fragment"} {
		if k == 1<<i {
			return name
		}
	}
	return "several"
}
