package plan

import (
	"fmt"
	"slices"
	"strings"

	"madness/blog/internal/fault"
)

// Part is a set of the pieces that a site can be built in.
type Part uint

// Every output is in exactly one of these.
const (
	Index Part = 1 << iota
	Archive
	Tags
	YearArchives
	MonthArchives
	DayArchives
	Posts
	Pages
	MainFeed
	TagFeeds
	YearFeeds
	MonthFeeds
	DayFeeds
	Assets
	Sitemap
	Search

	Everything = Search<<1 - 1
)

type namedPart struct {
	name string
	part Part
}

// namedParts lists wider parts before those that they include.
func namedParts() []namedPart {
	return []namedPart{
		{":index", Index},
		{":archive", Archive},
		{":tags", Tags},
		{":date-archives", YearArchives | MonthArchives | DayArchives},
		{":yearly-archives", YearArchives | MonthArchives | DayArchives},
		{":monthly-archives", MonthArchives | DayArchives},
		{":daily-archives", DayArchives},
		{":posts", Posts},
		{":pages", Pages},
		{":main-feed", MainFeed},
		{":tag-feeds", TagFeeds},
		{":date-feeds", YearFeeds | MonthFeeds | DayFeeds},
		{":yearly-feeds", YearFeeds | MonthFeeds | DayFeeds},
		{":monthly-feeds", MonthFeeds | DayFeeds},
		{":daily-feeds", DayFeeds},
		{":assets", Assets},
		{":sitemap", Sitemap},
		{":search", Search},
	}
}

// PartNames lists the names that ParseParts takes.
func PartNames() (names []string) {
	for _, p := range namedParts() {
		names = append(names, p.name)
	}
	return names
}

// ParseParts reads the names of parts. None means everything.
func ParseParts(names []string) (parts Part, err error) {
	if len(names) == 0 {
		return Everything, nil
	}
	for _, name := range names {
		i := slices.Index(PartNames(), name)
		if i < 0 {
			nearest := fault.Nearest(":"+strings.TrimPrefix(name, ":"), PartNames(), 1)[0]
			remedy := fmt.Sprintf(`did you mean %q? "madness help" lists them all`, nearest)
			return 0, fault.Place{}.Error(fmt.Sprintf("unknown part %q", name), remedy)
		}
		parts |= namedParts()[i].part
	}
	return parts, nil
}

// Names returns the fewest names that cover the parts.
func (p Part) Names() (names []string) {
	for _, named := range namedParts() {
		if widest := named.part & -named.part; p&widest != 0 {
			names, p = append(names, named.name), p&^named.part
		}
	}
	return names
}
