package config

import (
	"fmt"
	"path"
	"regexp"
	"strings"

	"madness/blog/internal/address"
	"madness/blog/internal/config/zones"
	"madness/blog/internal/data"
	"madness/blog/internal/source"
)

// keys is the table of all settings.
func (r *reader) keys() setter {
	return r.section(table{
		"title":       r.text(&r.Title),
		"description": r.text(&r.Description),
		"author":      r.text(&r.Author),
		"base-url":    r.base(&r.Base),
		"theme":       r.scalar(r.theme),
		"timezone":    r.scalar(r.timezone),
		"encoding":    r.scalar(r.encoding),
		"permalink":   r.scalar(r.permalink),
		"hidden-tags": r.list(&r.HiddenTags),
		"date-format": r.located(&r.DateFormat),
		"paginate":    r.number(0, func(n int) { r.Paginate = n }),
		"hooks":       r.entries(r.hook),
		"taxonomies":  r.entries(r.taxonomy),
		"lists":       r.entries(r.postList),
		"params":      r.entries(r.param),
		"mounts":      r.entries(r.mount),
		"redirects":   r.entries(r.redirect),
		"assets":      r.converters,
		"images":      r.section(table{"widths": r.imageWidths}),
		"hashnode":    r.section(table{"domain": r.text(&r.HashnodeDomain)}),

		"future":       r.flag(&r.Future),
		"rss":          func(v data.Value) { r.hasRSS = true; r.flag(&r.RSS)(v) },
		"sitemap":      r.flag(&r.Sitemap),
		"highlight":    r.flag(&r.Highlight),
		"math":         r.flag(&r.Math),
		"smart-quotes": r.flag(&r.SmartQuotes),
		"plain-cjk":    r.flag(&r.PlainCJK),
		"emoji":        r.flag(&r.Emoji),
		"wikilinks":    r.flag(&r.Wikilinks),
		"minify":       r.flag(&r.Minify),

		"template": r.section(table{
			"default":          r.located(&r.Mocks.Default),
			"post":             r.located(&r.Mocks.Post),
			"page":             r.located(&r.Mocks.Page),
			"atom":             r.located(&r.Mocks.Atom),
			"empty":            r.located(&r.Mocks.Empty),
			"base-url":         r.base(&r.templateBase),
			"syntax-highlight": r.flag(&r.Highlight),
		}),
		"dirs": r.section(table{
			"posts":  r.folder(func(at Located) { r.postsAt = at }),
			"pages":  r.folder(func(at Located) { r.Dirs.Pages = at.Text }),
			"output": r.text(&r.Dirs.Output),
			"static": r.folder(func(at Located) { r.Dirs.Static, r.Dirs.StaticAt = at.Text, "/" }),
		}),
		"recent-posts": r.section(table{
			"columns": r.number(1, func(n int) { r.Recent.Columns = n }),
			"rows":    r.number(-maxNumber, func(n int) { r.Recent.Rows = max(n, All) }),
			"total":   r.number(-maxNumber, func(n int) { r.RecentTotal, r.hasTotal = max(n, All), true }),
		}),
		"archive-posts": r.section(table{
			"columns": r.number(1, func(n int) { r.Archived.Columns = n }),
			"rows":    r.number(-maxNumber, func(n int) { r.Archived.Rows = positiveOrAll(n) }),
		}),
		"atom": r.section(table{
			"title":    r.text(&r.FeedTitle),
			"base-url": r.base(&r.FeedBase),
			"limit":    r.number(0, func(n int) { r.FeedLimit = n }),
		}),
		"headings": func(v data.Value) { r.headings()(v) },
		"urls":     func(v data.Value) { r.urls()(v) },
	})
}

func positiveOrAll(n int) int {
	if n > 0 {
		return n
	}
	return All
}

func (r *reader) theme(v data.Value) {
	if folder := path.Join("themes", v.Text); r.allows(v, folder) {
		r.Theme, r.Dirs.Theme = Located{r.place(v), v.Text}, folder
	}
}

func (r *reader) timezone(v data.Value) {
	zone := zones.Find(v.Text)
	if zone == nil {
		r.wrong(v, "a zone's name, such as Europe/Budapest")
		return
	}
	r.Zone = zone
}

func (r *reader) encoding(v data.Value) {
	encoding, known := source.EncodingNamed(v.Text)
	if !known {
		r.wrong(v, "an encoding's name, such as gbk, shift_jis or windows-1251")
	}
	r.Encoding = encoding
}

var headingName = regexp.MustCompile(`%s|\{\w*\}|\bName\b|\bNAME\b|\b\d{4}/\d\d(/\d\d)?\b`)

// heading takes the words before the name, or words with a mark in its place.
func (r *reader) heading(into *string) setter {
	return r.scalar(func(v data.Value) {
		*into = headingName.ReplaceAllString(v.Text, "%s")
		if !strings.Contains(*into, "%s") {
			*into = strings.TrimSpace(v.Text) + " %s"
		}
	})
}

func (r *reader) hook(v data.Value) {
	var selectors []string
	if v.Kind == data.Scalar {
		selectors = []string{v.Text}
	} else {
		r.list(&selectors)(v)
	}
	if len(selectors) == 0 {
		r.wrong(v, `a selector; put one that starts with # in quotes, as in "#title"`)
	}
	for i, selector := range selectors {
		written := v
		if v.Kind == data.List {
			written = v.Items[i]
		}
		if r.isWhole(written) {
			r.Hooks = append(r.Hooks, Hook{r.place(v), v.Key, selector})
		}
	}
}

func (r *reader) mount(v data.Value) {
	at, safe := address.PagePath(v.Key + "/")
	switch {
	case !safe || at == "/":
		problem := fmt.Sprintf("a folder cannot be mounted at %q", v.Key)
		r.log.Add(r.place(v).Error(problem, "name a path inside the site, such as old"))
	case v.Kind != data.Scalar:
		r.wrong(v, "a folder")
	case r.allows(v, v.Text):
		r.Mounts = append(r.Mounts, Mount{r.place(v), at, v.Text})
	}
}

func (r *reader) converters(v data.Value) {
	const example = `a list of rules, such as [{match: "*.wav", ext: .mp3, run: [ffmpeg, -i, $in, $out]}]`
	if v.Kind != data.List && v.Kind != data.Empty {
		r.wrong(v, example)
		return
	}
	for _, item := range v.Items {
		rule := Converter{Place: r.place(item)}
		item.Key = v.Key
		r.section(table{"match": r.text(&rule.Match), "ext": r.text(&rule.Ext), "run": r.command(&rule.Run)})(item)
		_, err := path.Match(rule.Match, "")
		if err != nil || rule.Match == "" || len(rule.Run) == 0 || strings.ContainsAny(rule.Ext, `/\`) {
			r.log.Add(rule.Error("a rule for assets needs a pattern to match and a program to run", "write "+example))
			continue
		}
		if rule.Ext != "" {
			rule.Ext = "." + strings.TrimPrefix(rule.Ext, ".")
		}
		r.Converters = append(r.Converters, rule)
	}
}

func (r *reader) command(into *[]string) setter {
	return func(v data.Value) {
		if v.Kind != data.List {
			r.wrong(v, "a list of the program and its arguments, since no shell is used")
		}
		for _, argument := range v.Items {
			*into = append(*into, argument.Text)
		}
	}
}
