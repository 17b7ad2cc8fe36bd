package hugo

import (
	"cmp"
	"path"
	"strings"

	"madness/blog/internal/move/old"
)

// feed is one of Hugo's output formats.
type feed struct {
	format old.FeedFormat
	name   string // below its list
}

// feeds lists those of a list, and reports its outputs that are neither a page nor a feed.
func (r *reader) feeds(list *page) []feed {
	l := list.lang
	outputs := old.Strings(list.get("outputs"))
	if len(outputs) == 0 {
		outputs = old.Strings(l.get("outputs", string(list.kind)))
	}
	if len(outputs) == 0 {
		outputs = []string{"rss"}
	}
	var feeds []feed
	for _, output := range outputs {
		output = strings.ToLower(output)
		if output == "html" || output == "rss" && !l.makes("rss") {
			continue
		}
		f := l.feed(output)
		if f.format == "" {
			r.log.Add(r.configAt.Warning("the output "+output+" is left out, since a template made it",
				"put a copy of its files in static/, if anything still reads them"))
			continue
		}
		feeds = append(feeds, f)
	}
	return feeds
}

func (l *language) feed(output string) feed {
	given := l.get("outputFormats", output)
	mediaType := cmp.Or(old.Get(given, "mediaType").Text, "application/"+output+"+xml")
	suffixes := append(old.Strings(l.get("mediaTypes", mediaType, "suffixes")), "xml")
	name := cmp.Or(old.Get(given, "baseName").Text, "index") + "." + suffixes[0]
	f := feed{name: l.sanitized(path.Join("/", old.Get(given, "path").Text, name)[1:])}
	switch {
	case strings.Contains(mediaType, "atom"), output == "atom":
		f.format = old.Atom
	case strings.Contains(mediaType, "rss"), output == "rss":
		f.format = old.RSS
	}
	return f
}
