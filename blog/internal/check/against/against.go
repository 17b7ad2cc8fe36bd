// Package against finds the addresses of an old site that a planned one does not answer.
package against

import (
	"fmt"
	"maps"
	"path"
	"path/filepath"
	"slices"
	"strings"

	"madness/blog/internal/address"
	"madness/blog/internal/fault"
	"madness/blog/internal/plan"
)

// Old compares a plan with the output folder, sitemap or list of addresses that has the given name.
func Old(p *plan.Plan, name string) []fault.Fault {
	if p.Fails(false) {
		return p.Faults()
	}
	c := &comparison{plan: p, base: p.Site.Settings.Base, heirs: heirsAmong(p.Site.Docs()), hosts: map[string]bool{}}
	seen := map[string]bool{}
	for _, old := range readOld(name, &c.log) {
		if !seen[old.link] {
			seen[old.link] = true
			c.compare(old)
		}
	}
	c.sumUp(fault.Place{File: filepath.ToSlash(name)})
	return c.log.Faults()
}

type comparison struct {
	plan  *plan.Plan
	base  address.Base
	heirs heirs
	log   fault.Log
	dress []string        // the old theme's files that are gone
	hosts map[string]bool // other than the site's
}

func (c *comparison) compare(old oldAddress) {
	const byServer = "redirect it in the web server"
	host, target, query := splitLink(old.link)
	_, ownHost, _ := strings.Cut(c.base.Origin, "://")
	isOwnHost := strings.EqualFold(host, ownHost)
	if host != "" && !isOwnHost {
		c.hosts[host] = true
	}
	sitePath := address.Unescape(target)
	below, isBelow := c.base.PathOf(target)
	switch {
	case isOwnHost && !isBelow:
		problem := fmt.Sprintf("%s is outside the site, which starts at %s/", sitePath, c.base.Prefix)
		c.log.Add(old.Warning(problem, "correct base-url, or "+byServer))
		return
	case old.onDisk || !isBelow:
	case host != "" || c.answer(sitePath) == nil: // a bare path may be written from the site's root
		sitePath = below
	}
	if query != "" && sitePath == "/" {
		c.log.Add(old.Warning("/?"+query+" leads to the home page, as files have no queries", byServer))
		return
	}
	c.judge(old, sitePath)
}

// answer follows the common hosts, which lead from /a to /a/ but not back.
func (c *comparison) answer(sitePath string) *plan.Output {
	if found := c.plan.ServedAt(sitePath); found != nil {
		return found
	}
	return c.plan.Find(address.File(sitePath + "/"))
}

func (c *comparison) judge(old oldAddress, sitePath string) {
	const placeFeed = "place a feed there with feed, rss, list-feed or list-rss under urls, " +
		"or redirect it in the web server; feed readers follow no alias"
	now, gone := c.answer(sitePath), sitePath+" no longer answers"
	switch wasFeed := old.wasFeed(sitePath); {
	case wasFeed && now == nil:
		c.log.Add(old.Warning("the feed "+gone, placeFeed))
	case wasFeed && !rendersFeed(now):
		c.log.Add(old.Warning(sitePath+" is no longer a feed", placeFeed))
	case now != nil:
	case isDress(sitePath):
		c.dress = append(c.dress, sitePath)
	case old.isPage(sitePath):
		c.log.Add(old.Warning(gone, c.alias(old, sitePath)))
	default:
		c.log.Add(old.Warning(gone, "put the file at "+path.Join(c.plan.Site.Settings.Dirs.Static, sitePath)))
	}
}

func (c *comparison) alias(old oldAddress, sitePath string) string {
	if strings.ContainsAny(sitePath, "?#") {
		return "put a page at " + path.Join(c.plan.Site.Settings.Dirs.Static, address.File(sitePath))
	}
	line := fmt.Sprintf("aliases: [%q]", strings.ReplaceAll(sitePath, "%", "%25"))
	if heir := c.heirs.of(old, sitePath); heir != nil {
		return fmt.Sprintf("add %s to the header of %s", line, heir.Name)
	}
	return fmt.Sprintf("add %s to the post or page that takes its place, or place a list there with urls", line)
}

func (c *comparison) sumUp(old fault.Place) {
	if len(c.dress) > 0 {
		problem := fmt.Sprintf("styles, scripts and other files of the old theme are gone: %d, such as %s",
			len(c.dress), c.dress[0])
		c.log.Add(old.Note(problem, "copy any that a post needs into "+c.plan.Site.Settings.Dirs.Static))
	}
	if len(c.hosts) > 0 {
		problem := fmt.Sprintf("the site is not on %s, so only paths were compared",
			strings.Join(slices.Sorted(maps.Keys(c.hosts)), " or "))
		c.log.Add(old.Note(problem, "correct base-url, or redirect the old host to the new"))
	}
}
