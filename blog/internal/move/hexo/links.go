package hexo

import (
	"cmp"
	"html"
	"slices"
	"strings"
)

var (
	looksLikeURL = lazy(`[A-Za-z]{3,9}:(?://)?[\w.-]|www\.\w|\w@\w`)
	isElsewhere  = lazy(`^(?:#|//|[A-Za-z][\w+.-]*:)`)
	titleAndAlt  = lazy(`^(?:"([^"]*)"?|'?([^']*)'?)\s*["']?([^"']*)`)
)

// urlFor puts the root before an address within the blog.
func (c *config) urlFor(address string) string {
	if isElsewhere().MatchString(address) {
		return address
	}
	escape := strings.NewReplacer(" ", "%20", "(", "%28", ")", "%29", `"`, "%22", "<", "%3C", ">", "%3E")
	return escape.Replace(c.root + strings.TrimLeft(strings.TrimPrefix(address, "./"), "/"))
}

// image reads classes, an address, a width, a height, and a title with a description.
func (p *passage) image(args []string) string {
	i := slices.IndexFunc(args, func(arg string) bool {
		return strings.HasPrefix(arg, "/") || looksLikeURL().MatchString(arg)
	})
	if i < 0 {
		i = slices.IndexFunc(args, func(arg string) bool { return strings.Contains(arg, ".") })
	}
	if i < 0 {
		return startTag("img", "class", strings.Join(args, " "))
	}
	rest := args[i+1:]
	var size [2]string
	for n := range size {
		if len(rest) > 0 && strings.Trim(rest[0], "0123456789") == "" {
			size[n], rest = rest[0], rest[1:]
		}
	}
	words := titleAndAlt().FindStringSubmatch(strings.Join(rest, " "))
	return startTag("img", "src", p.urlFor(args[i]), "class", strings.Join(args[:i], " "),
		"width", size[0], "height", size[1], "title", strings.TrimSpace(words[1]+words[2]), "alt", words[3])
}

// link reads words, an address, whether it opens a new window, and a title.
func link(args []string) string {
	i := slices.IndexFunc(args, looksLikeURL().MatchString)
	if i < 0 {
		return literal(strings.Join(args, " "))
	}
	rest, target := args[i+1:], ""
	if len(rest) > 0 && (rest[0] == "true" || rest[0] == "false") {
		if rest[0] == "true" {
			target = "_blank"
		}
		rest = rest[1:]
	}
	opening := startTag("a", "href", args[i], "title", strings.Join(rest, " "), "target", target)
	return opening + literal(strings.Join(args[:i], " ")) + "</a>"
}

func (p *passage) linkFor(t tag) string {
	href := p.urlFor(t.arg(1))
	if t.name == "full_url_for" && !isElsewhere().MatchString(href) {
		href = p.origin + href
	}
	return anchorTo(href, literal(t.arg(0)))
}

func (p *passage) convertAsset(t tag) {
	i := slices.IndexFunc(t.args, func(arg string) bool { return p.entry.assets[arg] != "" })
	if i < 0 {
		p.Replace(t.Start, t.End, "")
		p.log.Add(p.At(t.Start).Warning("the post's folder has no file for {% "+t.inside+" %}, which so showed nothing",
			"add the file, and link to it"))
		return
	}
	address := p.entry.assets[t.args[i]]
	switch t.name {
	case "asset_path":
		p.Replace(t.Start, t.End, p.urlFor(address))
	case "asset_link":
		p.Replace(t.Start, t.End, linkTo(p.urlFor(address), t.args[i+1:], t.args[i]))
	default:
		t.args[i] = address
		p.element(t, p.image(t.args))
	}
}

func (p *passage) convertPostLink(t tag) {
	name, part := t.arg(0), ""
	if before, after, found := strings.Cut(name, "#"); found && p.posts[name] == nil {
		name, part = before, "#"+after
	}
	post := p.posts[name]
	switch {
	case post == nil || name == "":
		p.leave(t, "no post has the name or the title "+name)
	case t.name == "post_path":
		p.Replace(t.Start, t.End, p.urlFor(post.Address+part))
	default:
		p.Replace(t.Start, t.End, linkTo(p.urlFor(post.Address+part), t.args[1:], cmp.Or(post.Title, post.slug)))
	}
}

// linkTo writes a link, in HTML since it may stand in a block of that.
// A last word of false says that its words are HTML.
func linkTo(href string, words []string, otherwise string) string {
	isHTML := false
	if last := len(words) - 1; last >= 0 && (words[last] == "true" || words[last] == "false") {
		isHTML, words = words[last] == "false", words[:last]
	}
	label := cmp.Or(strings.Join(words, " "), otherwise)
	if !isHTML {
		label = literal(html.UnescapeString(label))
	}
	return anchorTo(href, label)
}
