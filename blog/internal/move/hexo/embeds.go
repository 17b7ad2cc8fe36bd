package hexo

import (
	"cmp"
	"html"
	"path"
	"strconv"
	"strings"

	"madness/blog/internal/move/markup"
	"madness/blog/internal/move/old"
)

var (
	wordsAndLink = lazy(`^(\S.*?)\s+(https?://\S+)(?:\s+(.+))?$`)
	urlTrimmings = lazy(`^https?://|/(?:index.html?)?$`)
)

// quoteFooter reads "author, source" or "author link title". Hexo takes each for HTML.
func quoteFooter(args []string) string {
	words := strings.Join(args, " ")
	if words == "" {
		return ""
	}
	author, source, _ := strings.Cut(words, ",")
	source = strings.TrimSpace(source)
	if found := wordsAndLink().FindStringSubmatch(words); found != nil {
		title := cmp.Or(found[3], urlTrimmings().ReplaceAllString(found[2], ""))
		author, source = found[1], startTag("a", "href", found[2])+title+"</a>"
	}
	if source != "" {
		source = startTag("cite", "style", gap) + source + "</cite>"
	}
	return "<footer><strong>" + author + "</strong>" + source + "</footer>\n"
}

// gap parts two things that Hexo wrote with no space between, and left its themes to part.
const gap = "margin-left: .5em"

// startTag takes names and values in turn, and leaves out those that are empty.
func startTag(name string, pairs ...string) string {
	var attributes []markup.Attribute
	for i := 0; i < len(pairs); i += 2 {
		if pairs[i+1] != "" {
			attributes = append(attributes, markup.Attribute{Name: pairs[i], Value: pairs[i+1]})
		}
	}
	return markup.Tag(name, attributes...)
}

func (t tag) argOr(i int, otherwise string) string {
	return cmp.Or(strings.TrimPrefix(t.arg(i), "default"), otherwise)
}

// iframe takes its width and its height from the argument at sizeAt and the next.
func iframe(t tag, src string, sizeAt int) string {
	return startTag("iframe", "src", src, "width", t.argOr(sizeAt, "100%"), "height", t.argOr(sizeAt+1, "300"),
		"frameborder", "0", "loading", "lazy", "allowfullscreen", "allowfullscreen") + "</iframe>"
}

func jsFiddle(t tag) string {
	tabs, skin := t.argOr(1, "js,resources,html,css,result"), t.argOr(2, "light")
	return iframe(t, "https://jsfiddle.net/"+t.arg(0)+"/embedded/"+tabs+"/"+skin, 3)
}

func youTube(t tag) string {
	if t.arg(1) == "playlist" {
		return markup.YouTube("videoseries?list="+t.arg(0), "")
	}
	return markup.YouTube(t.arg(0), "")
}

// listing is a block of code, whose caption may have a link.
type listing struct {
	markup.Listing
	href, label string
}

// fence has the caption as plain text. For Hexo it was HTML.
func (l listing) fence() string {
	l.Title = html.UnescapeString(l.Title)
	return l.Fence()
}

// codeListing reads the options of codeblock, which a fence has too. The other words are its caption.
func codeListing(args []string, code string) listing {
	l := listing{Listing: markup.Listing{Code: code}}
	var caption []string
	for _, arg := range args {
		switch key, value, _ := strings.Cut(arg, ":"); key + ":" {
		case arg + ":":
			caption = append(caption, arg)
		case "lang:":
			l.Language = value
		case "line_number:":
			l.Numbered = value == "true"
		case "first_line:":
			l.FirstNumber, _ = strconv.Atoi(value) // Hexo too passes over what is no number
			l.Numbered = l.FirstNumber > 1
		case "mark:":
			l.Marked = value
		case "line_threshold:", "wrap:", "language_attr:", "highlight:":
		default:
			caption = append(caption, arg)
		}
	}
	l.Title = strings.Join(caption, " ")
	if found := wordsAndLink().FindStringSubmatch(l.Title); found != nil {
		l.Title, l.href, l.label = found[1], found[2], cmp.Or(found[3], "link")
	}
	return l
}

// listing writes a fence, within a figure if its caption has a link.
func (p *passage) listing(t tag, l listing) {
	caption := ""
	if l.href != "" || p.entry.IsHTML {
		caption, l.Title = l.Title, ""
	}
	if l.href != "" {
		caption += startTag("a", "href", l.href, "style", gap) + l.label + "</a>"
	}
	text := l.fence()
	if p.entry.IsHTML {
		text = l.HTML()
	}
	if caption != "" {
		text = `<figure class="code-block"><figcaption>` + caption + "</figcaption>\n\n" + text + "\n\n</figure>"
	}
	p.block(t, text)
}

func anchorTo(href, label string) string {
	if href == "" {
		return ""
	}
	return startTag("a", "href", href) + label + "</a>"
}

// convertInfo respells the words after an opening fence, if they say more than its language.
func (p *passage) convertInfo(f fence) {
	words := strings.Fields(p.Text[f.info.Start:f.info.End])
	if len(words) < 2 || strings.HasPrefix(words[1], "{") {
		return
	}
	l := codeListing(words[1:], "")
	if l.href != "" {
		l.Title += " " + l.label
		p.log.Add(p.At(f.Start).Warning("a fence's caption has no link, so it lost "+l.href,
			"link to it from the text"))
	}
	l.Language = words[0]
	opening, _, _ := strings.Cut(l.fence(), "\n")
	p.Replace(f.info.Start, f.info.End, strings.TrimLeft(opening, "`"))
}

func (p *passage) includeCode(t tag) {
	var l listing
	var words []string
	from, to := 1, -1
	for _, arg := range t.args {
		key, value, _ := strings.Cut(arg, ":")
		number, err := strconv.Atoi(value)
		switch {
		case key == "lang" && value != "":
			l.Language = value
		case key == "from" && err == nil:
			from = number
		case key == "to" && err == nil:
			to = number
		default:
			words = append(words, arg)
		}
	}
	if len(words) == 0 {
		p.leave(t, "this names no file")
		return
	}
	address := path.Join("/", p.text("downloads/code", "code_dir"), words[len(words)-1])
	code, isRead := old.Text(p.site, path.Join(p.sourceDir, address), p.log)
	if !isRead {
		p.leave(t, "the file "+address+" cannot be read")
		return
	}
	lines := strings.Split(code, "\n")
	if to >= 0 {
		lines = lines[:min(to, len(lines))]
	}
	l.Code = strings.TrimSpace(strings.Join(lines[min(max(from-1, 0), len(lines)):], "\n"))
	l.Language = cmp.Or(l.Language, strings.TrimPrefix(path.Ext(address), "."))
	l.Title = cmp.Or(strings.Join(words[:len(words)-1], " "), path.Base(address))
	l.href, l.label = p.urlFor(address), "view raw"
	p.listing(t, l)
}
