// Package hook is the one list of the names that a mock can use.
package hook

import "madness/blog/internal/mock/kind"

// Hook is one row of the table.
type Hook struct {
	Name     string
	Argument string    // what follows a name that ends in a dash
	On       kind.Kind // where it lives. Inside a list's item, a post's hooks live on every kind
	Of       Owner
	Role     Role
	Shape    Shape
	Shows    string // what the outline calls its marks, and so what a rule selects
	Effect   string
}

// Owner says whose data a hook shows.
type Owner int

// The owners.
const (
	Nobody    Owner = iota // the theme or a list deals with it
	OfPage                 // outside the items of lists
	OfSite                 // the page's, inside an item too
	OfPost                 // the item's post, or else the page's own
	OfTag                  // the item's tag
	OfNearest              // the item's post, or else the page
)

// Role is what a hook does with the text of its element.
type Role int

const (
	// Fills means that the text is a sample, which the hook replaces.
	Fills Role = iota
	// Frames means that the text is the designer's, or another hook's.
	Frames
	// Marks is like Frames, and the element stays where the hook has no meaning.
	Marks
)

// Shape is how a hook's element is read. Shapes are read in this order, so
// that a list has its item before anything looks at the hooks inside it.
type Shape int

// The shapes.
const (
	Part Shape = iota // something else reads it

	PostList  // an item for each post
	CardList  // a PostList with as many items as are drawn
	TagList   // an item for each tag
	MenuList  // an item for each page, of which one may be the current one
	OnePost   // the element is an item for one post
	StepList  // a PostList, of which one may be the current one
	Rest      // the archived posts
	Grid      // cards, in rows or not
	PageList  // the numbered links of a pager
	Headings  // a nested item for each heading
	Condition // kept or removed, with all it holds
	Discussed // a Condition with attributes that name the page

	Markup       // a post's text
	Pointer      // a link that keeps its words
	TagLine      // a post's tags
	Date         // written like the sample
	Value        // a header's value
	MaybePointer // a Pointer that goes when it leads nowhere
	Name         // text, with the link in or around it
	Text         // text alone
	Number       // the digits of the sample
	Sharing      // the parameters of a link
	MetaContent  // the content attribute
	FeedLink     // a link to a feed
	Stamped      // ${build-date}
	Unwrapped    // a template element
	Only         // it says no more than where the element lives
)

// Encloses reports whether the element's purpose is to hold other things.
func (s Shape) Encloses() bool { return PostList <= s && s <= Discussed }
