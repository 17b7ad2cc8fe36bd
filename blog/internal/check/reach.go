package check

import (
	"fmt"

	"golang.org/x/net/html"

	"madness/blog/internal/address"
	"madness/blog/internal/dom"
	"madness/blog/internal/mock/hook"
	"madness/blog/internal/plan"
)

// reach finds the posts, and the later pages of lists, that no links lead to from the home page.
func (c *checker) reach() {
	home := c.plan.ServedAt("/")
	place, isMeant := c.plan.View.PlaceOfList()
	if isMeant || home == nil || c.pages[home.File] == nil {
		return
	}
	reached := c.reachedFrom(home)
	var posts, later []*page
	for _, p := range c.ownPages() {
		switch {
		case reached[p.File]:
		case p.Part == plan.Posts:
			posts = append(posts, p)
		case p.Page.FirstOfList() != "" && reached[address.File(p.Page.FirstOfList())]:
			later = append(later, p)
		}
	}
	remedy := c.wayToPosts(reached)
	if later != nil {
		remedy = fmt.Sprintf("draw links with the hooks %q and %q, or take paginate out of the settings",
			hook.PagerOlder, hook.PagerNewer)
		c.log.Add(place.Warning(unreached(later, "list page"), remedy))
	}
	if posts != nil {
		c.log.Add(place.Warning(unreached(posts, "post"), remedy))
	}
}

func (c *checker) reachedFrom(home *plan.Output) map[string]bool {
	reached := map[string]bool{home.File: true}
	for queue := []*plan.Output{home}; len(queue) > 0; queue = queue[1:] {
		from := c.pages[queue[0].File]
		if from == nil {
			continue
		}
		for _, target := range from.leadsTo {
			if !reached[target.File] {
				reached[target.File], queue = true, append(queue, target)
			}
		}
	}
	return reached
}

// choices returns where the options of a page's menus lead.
func (c *checker) choices(from *page, root *html.Node) (targets []*plan.Output) {
	for _, option := range dom.All(dom.Below(root), dom.Tagged("option")) {
		if target, _, _ := c.resolve(from, dom.Attr(option, "value")); target != nil {
			targets = append(targets, target)
		}
	}
	return targets
}

func (c *checker) wayToPosts(reached map[string]bool) string {
	switch archive := c.plan.Site.URLs.Archive.Text; {
	case !c.plan.View.ListsPosts():
		return fmt.Sprintf("draw a card that links to a post, and give it the hook %q", hook.Card)
	case archive != "" && !reached[address.File(archive)]:
		return fmt.Sprintf("link to %s, or set paginate and draw a link with the hook %q", archive, hook.PagerOlder)
	default:
		return fmt.Sprintf("give each list's item a link, and let the archive show all posts: "+
			"set paginate and draw a link with the hook %q, or set rows to -1 under archive-posts", hook.PagerOlder)
	}
}

func unreached(pages []*page, noun string) string {
	first := pages[0].Page.Path
	if len(pages) == 1 {
		return fmt.Sprintf("the %s %s cannot be reached from the home page", noun, first)
	}
	return fmt.Sprintf("%d %ss cannot be reached from the home page, such as %s", len(pages), noun, first)
}
