package move

import (
	"cmp"
	"path"
	"strings"

	"golang.org/x/text/unicode/norm"

	"madness/blog/internal/address"
	"madness/blog/internal/fault"
	"madness/blog/internal/load"
	"madness/blog/internal/move/old"
	"madness/blog/internal/plan"
)

// try plans the new site, and sets aside each file that would stop its build.
func (m *mover) try() (*plan.Plan, error) {
	for {
		site, ok := load.Open(load.Options{Dir: m.stage.root, Safe: true})
		if !ok {
			return nil, site.Log.Faults()[0]
		}
		site.Settings.Highlight = false // it is slow, and gives no errors
		trial := plan.Make(site, site.ReadAll(nil), plan.Options{})
		trial.RenderBodies(plan.Every)
		done := map[string]bool{}
		for _, f := range trial.Faults() {
			name, from := m.culprit(f)
			if from == "" || done[name] {
				continue
			}
			done[name] = true
			if err := m.stage.rename(name, aside+name); err != nil {
				return nil, err
			}
			m.log.Add(fault.Place{File: from}.Warning("this is in "+aside+name+", and not published: "+f.Problem,
				f.Remedy))
		}
		if len(done) == 0 {
			return trial, nil
		}
	}
}

// culprit is the file that an error is about, and its source.
func (m *mover) culprit(f fault.Fault) (name, from string) {
	if f.Severity != fault.Error {
		return "", ""
	}
	for _, doc := range m.placed {
		if doc.name == f.File && doc.isFolder {
			return path.Dir(doc.name), doc.Source
		} else if doc.name == f.File {
			return doc.name, doc.Source
		}
	}
	return f.File, m.copies[f.File]
}

// checkAddresses holds the new site to what the reader said.
func (m *mover) checkAddresses(trial *plan.Plan) {
	paths := map[string]string{}
	for _, doc := range trial.Site.Docs() {
		paths[doc.Name] = doc.Path
	}
	for _, doc := range m.placed {
		at := fault.Place{File: doc.Source}
		switch now := paths[doc.name]; {
		case doc.Draft || now == norm.NFC.String(doc.Address):
		case now == "":
			m.log.Add(at.Note("this is not published for now", "see "+doc.name))
		default:
			m.log.Add(at.Warning("this was at "+doc.Address+", and is at "+now, "set path in "+doc.name))
		}
	}
}

// redirect leads each old address that the site lacks to the nearest that it has.
func (m *mover) redirect(trial *plan.Plan) {
	seen := map[string]bool{}
	for _, r := range m.Redirects {
		if seen[r.From] || answers(trial, r.From) {
			continue
		}
		seen[r.From] = true
		at := fault.Place{File: m.Settings.File}
		to, isSame := nearest(trial, r)
		switch {
		case to == "":
			m.log.Add(at.Warning("nothing takes the place of "+r.From, "add it to redirects in "+settingsFile))
			continue
		case r.Feed != "" && !isSame:
			m.log.Add(at.Note("the feed "+r.From+" is now a copy of "+to, "see redirects in "+settingsFile))
		}
		m.moved = append(m.moved, [2]string{escape(r.From), to})
	}
}

// reportJoinedLists names the lists that differed only in case, whose feeds gain entries.
func (m *mover) reportJoinedLists() {
	terms := map[string]old.Redirect{}
	for _, r := range m.Redirects {
		first, isKnown := terms[strings.ToLower(r.From)]
		if !isKnown {
			terms[strings.ToLower(r.From)] = r
		} else if r.From != first.From && r.Term != first.Term {
			m.log.Add(fault.Place{File: m.Settings.File}.Note("the lists of "+first.Term+" and "+r.Term+" are now one",
				"rename one of them in the posts to keep them apart"))
		}
	}
}

func answers(trial *plan.Plan, at string) bool {
	page, _ := address.PagePath(at)
	return at != "" && (trial.Find(address.File(at)) != nil || trial.Find(address.File(page)) != nil)
}

// nearest also tells whether that lists the same posts.
func nearest(trial *plan.Plan, r old.Redirect) (to string, isSame bool) {
	feedIn := func(feeds address.Feeds) string {
		if r.Feed == old.RSS {
			return cmp.Or(feeds.RSS, feeds.Atom)
		}
		return cmp.Or(feeds.Atom, feeds.RSS)
	}
	target, suffix := address.Split(r.To)
	if r.Feed == "" && address.IsExternal(r.To) {
		return r.To, true
	}
	if twin := strings.ToLower(r.From); r.Feed == "" && answers(trial, twin) {
		return escape(twin), true // a build allows no other redirect from an address that differs only in case
	}
	if r.Feed == "" && answers(trial, target) {
		return escape(target) + suffix, true
	}
	slug := address.SlugKey(address.Slug(r.Term, false))
	for _, group := range trial.Site.Groups(strings.ToLower(r.Taxonomy)) {
		switch {
		case address.SlugKey(group.Slug) != slug:
		case r.Feed == "" && group.Path != "":
			return escape(group.Path), true
		case r.Feed != "" && feedIn(group.Feeds) != "":
			return escape(feedIn(group.Feeds)), true
		}
	}
	urls := &trial.Site.URLs
	if r.Feed != "" {
		return escape(feedIn(urls.MainFeeds())), false
	}
	for above := path.Dir(path.Clean(r.From)); len(above) > 1; above = path.Dir(above) {
		if o := trial.Find(address.File(above + "/")); o != nil && o.Page != nil {
			return escape(above + "/"), false
		}
	}
	return escape(cmp.Or(urls.Archive.Text, urls.AllPosts())), false
}
