// Package hook is the one list of the names that a mock can use.
package hook

// The hooks. One that ends in a dash takes a word of the user's after it.
const (
	Article        = "madness-article"
	ArticleTitle   = "madness-article-title"
	ArticleLink    = "madness-article-link"
	ArticleMeta    = "madness-article-meta"
	ArticleDate    = "madness-article-date"
	ArticleTags    = "madness-article-tags"
	ArticleSummary = "madness-article-summary"
	ArticleContent = "madness-article-content"
	ReadMore       = "madness-article-read-more"
	Comments       = "madness-article-comments"
	Neighbours     = "madness-article-neighbours"
	Prev           = "madness-article-prev"
	Next           = "madness-article-next"

	Field = "madness-field-"
	Link  = "madness-link-"
	With  = "madness-with-"
	Share = "madness-share"

	Cards       = "madness-archive-recent-posts"
	CardRow     = "madness-archive-recent-post-row"
	Card        = "madness-archive-recent-post"
	CardMeta    = "madness-recent-article-meta"
	CardDate    = "madness-recent-article-date"
	CardTags    = "madness-recent-article-tags"
	CardSummary = "madness-recent-article-summary"
	PostDate    = "madness-post-date"
	PostLink    = "madness-post-article-link"
	SectionSign = "madness-post-section-sign"
	Archived    = "madness-archive-archived-posts"
	ArchivedRow = "madness-archive-archived-post-row"
	Empty       = "madness-empty"

	Pager        = "madness-pager"
	PagerNewer   = "madness-pager-newer"
	PagerOlder   = "madness-pager-older"
	PagerPages   = "madness-pager-pages"
	PagerCurrent = "madness-pager-current"
	PagerTotal   = "madness-pager-total"

	Heading         = "madness-heading"
	SiteTitle       = "madness-site-title"
	SiteDescription = "madness-site-description"
	SiteAuthor      = "madness-site-author"
	RecentPosts     = "madness-recent-posts"
	Tags            = "madness-tags"
	Tag             = "madness-tag"
	TagCount        = "madness-tag-count"
	TagFeed         = "madness-tag-feed"
	Menu            = "madness-menu"
	MenuGroup       = "madness-menu-"
	TOC             = "madness-toc"
	Series          = "madness-series"
	SeriesName      = "madness-series-name"

	OnIndex   = "madness-on-index"
	OnPost    = "madness-on-post"
	OnPage    = "madness-on-page"
	OnArchive = "madness-on-archive"
	OnTag     = "madness-on-tag"
	OnDate    = "madness-on-date"
	Index     = "madness-index"
	NoIndex   = "no-index"
	Math      = "madness-math"
	Sample    = "madness-sample"
	Live      = "madness-live"

	OGTitle       = "madness-og-title"
	OGURL         = "madness-og-url"
	OGDescription = "madness-og-description"
	MainRSS       = "main-rss"
	RSSFeed       = "rss-feed"
	MainCSS       = "main-css"
	ContentArea   = "madness-content-area"

	Include   = "madness-include-"
	Component = "madness-component-"
	Slot      = "madness-slot"
)

// Role is what a hook does with the text of its element.
type Role int

const (
	// Fills means that the text is a sample, which the hook replaces.
	Fills Role = iota
	// Frames means that the text is the designer's, or another hook's.
	Frames
	// Marks is like Frames, and the element stays where no rule uses the hook.
	Marks
)

// Hook is one row of the table.
type Hook struct {
	Name     string
	Argument string // what follows a name that ends in a dash
	Role     Role
	Effect   string
}

// Table lists every hook.
func Table() []Hook {
	return []Hook{
		{Article, "", Frames, "The page's post; the newest on the index. Its first heading gets the title"},
		{ArticleTitle, "", Fills, "The post's title, with a link in or around it pointed at the post"},
		{ArticleLink, "", Frames, "Links to the post, and keeps its text"},
		{ArticleMeta, "", Frames, "Kept for posts only"},
		{ArticleDate, "", Fills, "The date, written like the sample; a link leads to that year"},
		{ArticleTags, "", Fills, "Its link is repeated for each tag"},
		{ArticleSummary, "", Fills, "The summary"},
		{ArticleContent, "", Fills, "The whole text; the summary for the index's post"},
		{ReadMore, "", Fills, "Links to the post, if there is more than the summary"},
		{Comments, "", Fills, "Kept if the header says comments: true"},
		{Neighbours, "", Frames, "Kept on a post that has a neighbour"},
		{Prev, "", Fills, "The older post"},
		{Next, "", Fills, "The newer post"},

		{Field, "KEY", Fills, "A header's value, or reading-time, words, updated or image"},
		{Link, "KEY", Frames, "A header's value as the link's address"},
		{With, "KEY", Frames, "Kept if the key has a value"},
		{Share, "", Fills, "Its link's url, u and body parameters become the page's URL; title, text and subject its title"},

		{Cards, "", Frames, "Holds the cards; removed if there are none"},
		{CardRow, "", Frames, "Repeated for each row of cards"},
		{Card, "", Fills, "A card: repeated for each post of a list"},
		{CardMeta, "", Frames, "In a card: left out of title-only items"},
		{CardDate, "", Fills, "In a card: the date"},
		{CardTags, "", Fills, "In a card: the tags"},
		{CardSummary, "", Fills, "In a card: the summary"},
		{PostDate, "", Fills, "In a card: the date"},
		{PostLink, "", Frames, "In a card: the title's link, where the heading has several"},
		{SectionSign, "", Fills, "In a card: links to the post, and keeps its text"},
		{Archived, "", Fills, "On archives: the posts after the cards. A heading that reads as a year, with or without a count, groups them"},
		{ArchivedRow, "", Frames, "Replaced by rows of title-only cards"},
		{Empty, "", Fills, "Kept on a list with no posts"},

		{Pager, "", Frames, "Kept on a list of several pages"},
		{PagerNewer, "", Fills, "Links to the page before"},
		{PagerOlder, "", Fills, "Links to the page after"},
		{PagerPages, "", Fills, "Its numbered item is repeated for each page"},
		{PagerCurrent, "", Fills, "This page's number"},
		{PagerTotal, "", Fills, "The number of pages"},

		{Heading, "", Fills, "The page's heading; the site's title on the index"},
		{SiteTitle, "", Fills, "The site's title"},
		{SiteDescription, "", Fills, "The site's description"},
		{SiteAuthor, "", Fills, "The site's author"},
		{RecentPosts, "", Fills, "Its item is repeated for the newest posts"},
		{Tags, "", Fills, "Its item is repeated for every tag"},
		{Tag, "", Fills, "The item to repeat for a tag, if not an li"},
		{TagCount, "", Fills, "In a tag's item: its number of posts"},
		{TagFeed, "", Fills, "In a tag's item: links to its feed"},
		{Menu, "", Fills, "Its item is repeated for each page with an order or a label"},
		{MenuGroup, "GROUP", Fills, "A menu of the pages with that group"},
		{TOC, "", Fills, "Its item is repeated and nested for the headings, if there are two or more"},
		{Series, "", Fills, "Its item is repeated for the posts of the series, oldest first"},
		{SeriesName, "", Fills, "The series' name; a link leads to its archive"},

		{OnIndex, "", Marks, "Kept on the index only"},
		{OnPost, "", Marks, "Kept on posts only"},
		{OnPage, "", Marks, "Kept on pages only"},
		{OnArchive, "", Marks, "Kept on archives only, those of tags, dates and series too"},
		{OnTag, "", Marks, "Kept on a tag's archive only"},
		{OnDate, "", Marks, "Kept on a date's archive only"},
		{Index, "", Marks, "The original's name for madness-on-index"},
		{NoIndex, "", Marks, "Removed from the index"},
		{Math, "", Frames, "Kept on pages that have math"},
		{Sample, "", Fills, "For the preview only: removed"},
		{Live, "", Marks, "On a template element: for the site only, and unwrapped there"},

		{OGTitle, "", Fills, "On a meta element: the page's title"},
		{OGURL, "", Fills, "On a meta element: the page's address"},
		{OGDescription, "", Fills, "On a meta element: the page's description"},
		{MainRSS, "", Marks, "On archives: links to that archive's feed"},
		{RSSFeed, "", Marks, "On archives: links to that archive's feed"},
		{MainCSS, "", Marks, "${build-date} in its attributes becomes a digest of the file"},
		{ContentArea, "", Marks, "Only loses its id"},

		{Include, "NAME", Fills, "Replaced by includes/NAME.html, or by the main mock's element with that id"},
		{Component, "NAME", Fills, "Draws what authors write as <madness-NAME>"},
		{Slot, "", Fills, "In a component: what the author put inside it"},
	}
}
