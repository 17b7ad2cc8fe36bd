package hugo

import (
	"regexp"
	"slices"
	"strings"

	"madness/blog/internal/data"
	"madness/blog/internal/move/old"
)

// inherit gives a page the keys that cascade to it, and that nothing nearer sets.
func (r *reader) inherit(p *page) {
	var cascades []data.Value
	for _, branch := range p.above() {
		cascades = append(cascades, listed(branch.get("cascade"))...)
	}
	p.header = flattened(p.header)
	for _, cascade := range append(cascades, listed(p.lang.get("cascade"))...) {
		if !r.targets(joined(old.Get(cascade, "_target"), old.Get(cascade, "target")), p) {
			continue
		}
		for _, item := range flattened(cascade).Items {
			if !hasFold([]string{"_target", "target", "cascade"}, item.Key) && p.get(item.Key).Key == "" {
				item.Line = 0
				p.header.Items = append(p.header.Items, item)
			}
		}
	}
}

// flattened has each key of a header once. Its params are one level up, where they cascade one by one,
// but for those that would mean something else there.
func flattened(header data.Value) data.Value {
	all := data.Value{Kind: data.Map, Items: entries(header)}
	if old.Get(all, "params").Kind != data.Map {
		return all
	}
	params := entries(old.Get(all, "params"))
	all.Items = slices.DeleteFunc(all.Items, func(v data.Value) bool { return strings.EqualFold(v.Key, "params") })
	own := data.Value{Key: "params", Kind: data.Map}
	for _, param := range params {
		if decidesPublishing(param.Key) || old.Get(all, param.Key).Key != "" {
			own.Items = append(own.Items, param)
		} else {
			all.Items = append(all.Items, param)
		}
	}
	if len(own.Items) > 0 {
		all.Items = append(all.Items, own)
	}
	return all
}

// decidesPublishing reports whether a key tells Hugo if, when or where a page is published.
func decidesPublishing(key string) bool {
	switch strings.ToLower(key) {
	case "title", "slug", "url", "aliases", "draft", "published", "headless", "build", "_build", "cascade", "outputs",
		"date", "publishdate", "pubdate", "lastmod", "modified", "expirydate", "unpublishdate":
		return true
	}
	return false
}

func (r *reader) targets(target data.Value, p *page) bool {
	fits := func(key string, values ...string) bool {
		pattern := old.Get(target, key).Text
		if key == "path" && !strings.HasPrefix(pattern, "/") {
			values = append(values, values[0][1:], values[1][1:])
		}
		return pattern == "" || slices.ContainsFunc(values, r.glob(pattern).MatchString)
	}
	return fits("path", p.logical(), p.path) && fits("kind", string(p.kind)) &&
		fits("lang", p.lang.code) && fits("environment", "production")
}

// glob compiles a pattern such as {/a,/b}/** once. A malformed one stands for itself.
func (r *reader) glob(pattern string) *regexp.Regexp {
	if r.globs[pattern] == nil {
		wildcards := strings.NewReplacer(`\*\*`, ".*", `\*`, "[^/]*", `\?`, "[^/]",
			`\{`, "(", `\}`, ")", ",", "|", `\[!`, "[^", `\[`, "[", `\]`, "]")
		quoted := regexp.QuoteMeta(strings.ToValidUTF8(pattern, ""))
		compiled, err := regexp.Compile("(?i)^(" + wildcards.Replace(quoted) + ")$")
		if err != nil {
			compiled = regexp.MustCompile("^" + quoted + "$")
		}
		r.globs[pattern] = compiled
	}
	return r.globs[pattern]
}
