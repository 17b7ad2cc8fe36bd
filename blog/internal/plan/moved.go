package plan

import (
	"strings"

	"madness/blog/internal/address"
	"madness/blog/internal/config"
	"madness/blog/internal/digest"
	"madness/blog/internal/view"
)

// addMoved adds the redirects in the settings. A feed reader follows no page, so it gets a copy of the feed.
func (p *Plan) addMoved() {
	if len(p.settings.Redirects) == 0 {
		return
	}
	feeds := map[string]*Output{}
	for _, o := range p.Outputs {
		if o.IsFeed() {
			feeds["/"+o.File] = o
		}
	}
	for _, r := range p.settings.Redirects {
		o := p.movedPage(r)
		if feed := feeds[address.Unescape(r.To)]; feed != nil {
			o = &Output{File: address.File(r.From), Part: feed.Part, Render: feed.Render, Fingerprint: feed.Fingerprint}
		} else if strings.HasSuffix(r.From, ".xml") {
			problem := r.To + " is no feed of the site, so " + r.From + " is skipped"
			p.Log.Add(r.Warning(problem, "name a feed, or remove the line"))
			continue
		}
		o.Origin, o.redirect, o.optional = r.Place, true, true
		target, _ := address.Split(r.To)
		o.leadsTo = address.File(address.Unescape(target))
		p.add(o)
	}
}

func (p *Plan) movedPage(r config.Redirect) *Output {
	page := view.Redirect{Title: r.To, Link: r.To, Absolute: r.To}
	if !address.IsExternal(r.To) {
		target, suffix := address.Split(r.To)
		target = address.Unescape(target)
		page.Link, page.Absolute = p.settings.Base.Link(target)+suffix, p.settings.Base.Absolute(target)
	}
	from, _ := address.PagePath(r.From) // the settings have checked it
	return &Output{File: address.File(from), Part: Pages, Render: page.Render,
		Fingerprint: p.fingerprint(func(m *digest.Mix, _ digest.Memory) { m.Text("redirect", r.To) })}
}

// IsFeed reports whether the output is one of the site's feeds.
func (o *Output) IsFeed() bool { return o.Part&(MainFeed|TagFeeds|YearFeeds|MonthFeeds|DayFeeds) != 0 }
