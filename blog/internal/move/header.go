package move

import (
	"path"
	"slices"
	"strings"
	"time"

	"madness/blog/internal/address"
	"madness/blog/internal/config"
	"madness/blog/internal/content"
	"madness/blog/internal/content/header"
	"madness/blog/internal/fault"
	"madness/blog/internal/move/old"
)

const (
	// spent are the keys whose meaning the reader has worked out.
	spent = " title date draft published publishdate pubdate slug path permalink url alias aliases redirect_from " +
		"updated lastmod modified last_modified_at layout "

	// foreign are those that madness would act on, though the old generator did not, or in another way.
	foreign = " id status template headless build _build updateddate moddatetime "
)

func (p placed) header(settings *config.Settings, log *fault.Log) (k keys) {
	k.set("title", p.Title)
	k.set("date", writeDate(p.Date, settings.Zone))
	k.setIf(!p.Updated.Equal(p.Date), "updated", writeDate(p.Updated, settings.Zone))
	k.setIf(p.Draft, "draft", "true")
	for _, v := range p.Header {
		switch key := " " + strings.ToLower(v.Key) + " "; {
		case strings.Contains(spent, key):
		case strings.Contains(foreign, key):
			v.Key = header.OwnPrefix + v.Key
			fallthrough
		default:
			k = append(k, v)
		}
	}
	k.set(p.placing(k, settings))
	if !p.IsPage && p.FeedID != "" && p.FeedID != settings.Base.Absolute(p.Address) {
		k.set("id", p.FeedID)
		if address.Scheme(p.FeedID) == "" {
			problem := "its id in feeds is not absolute, so its URL serves"
			log.Add(fault.Place{File: p.Source}.Note(problem, "complete id in "+p.name))
		}
	}
	isOwn := func(alias string) bool { return alias == p.Address }
	if aliases := slices.DeleteFunc(slices.Clone(p.Aliases), isOwn); len(aliases) > 0 {
		k = append(k, old.ListOf("aliases", aliases))
	}
	return k
}

// placing is the least that the header must say for the old address to hold.
func (p placed) placing(k keys, settings *config.Settings) (key, value string) {
	parts, _ := header.Split("---\n"+k.yaml("")+"---\n", false) // the trial reports what is wrong with it
	s := content.Source{Entry: content.Entry{IsPage: p.IsPage, Stem: p.stem}, Header: parts.Header}
	s.Title, s.Date = p.Title, p.Date
	leadsThere := func(slug string) bool {
		s.Slug = slug
		at, err := s.PublishedAt(settings)
		return err == nil && at == p.Address
	}
	switch slug := strings.TrimSuffix(path.Base(p.Address), ".html"); {
	case p.Address == "" || leadsThere(s.SlugInName()) && !strings.Contains(p.stem, "%"):
		return "", ""
	case leadsThere(slug) && !strings.Contains(slug, "%"):
		return "slug", slug
	}
	return "path", escape(p.Address)
}

// escape keeps a path readable, but for the signs that mean something else in a link.
func escape(at string) string {
	return strings.NewReplacer("%", "%25", "?", "%3F", "#", "%23").Replace(at)
}

// writeDate names an offset only where the site's zone would give another.
func writeDate(t time.Time, zone *time.Location) string {
	if t.IsZero() {
		return ""
	}
	local, err := time.ParseInLocation(time.DateTime, t.Format(time.DateTime), zone)
	if err != nil || local.Unix() != t.Unix() {
		return t.Format(time.DateTime + " -07:00")
	}
	return strings.TrimSuffix(t.Format(time.DateTime), " 00:00:00")
}
