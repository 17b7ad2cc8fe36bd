package hugo

import (
	"encoding/json"
	"path"
	"slices"
	"strings"
	"time"

	"madness/blog/internal/data"
	"madness/blog/internal/fault"
	"madness/blog/internal/move/old"
)

// kind is Hugo's name for a kind of page.
type kind string

const (
	single   kind = "page"
	home     kind = "home"
	section  kind = "section"
	taxonomy kind = "taxonomy"
	term     kind = "term"
)

// page is what Hugo calls one: a text, or a list. A list may have no source.
type page struct {
	file
	kind      kind
	header    data.Value // with what cascades to it
	body      string
	bodyLine  int
	resources []file

	title, slug   string
	term          string // of a list, as headers write it
	date, updated time.Time
	expiry        time.Time // if it is still to come
	address       string
	feedID        string  // if that is not its URL
	isHeld        bool    // as a draft is, with its files
	isHeadless    bool    // it has no page, though its files may be published
	members       []*page // of a list
}

func (p *page) get(keys ...string) data.Value { return old.Get(p.header, keys...) }

func (p *page) at(line int) fault.Place { return fault.Place{File: p.source, Line: line} }

func (p *page) isPublished() bool { return !p.isHeld && !p.isHeadless }

// logical is the path that names the page: a bundle's folder, or a file without its endings.
func (p *page) logical() string {
	if p.kind != single || p.name == "index" {
		return p.dir()
	}
	return path.Join(p.dir(), p.name)
}

// section is the top folder that the page is in.
func (p *page) section() string {
	top, _, isBelow := strings.Cut(p.logical()[1:], "/")
	if !isBelow && p.kind == single {
		return ""
	}
	return top
}

// above lists the branches around the page, the nearest first. A branch is around itself.
func (p *page) above() []*page {
	var branches []*page
	for dir := pathKey(p.dir()); ; dir = path.Dir(dir) {
		if branch := p.lang.branches[dir]; branch != nil {
			branches = append(branches, branch)
		}
		if dir == "/" {
			return branches
		}
	}
}

func (p *page) build(option string) string {
	return strings.ToLower(old.Get(joined(p.get("_build"), p.get("build")), option).Text)
}

func (p *page) isListed() bool { return p.build("list") != "never" && p.build("list") != "false" }

// isPost tells the dated texts of sections from pages that stand alone.
func (p *page) isPost() bool {
	return p.kind == single && p.section() != "" && !p.date.IsZero() && (p.isListed() || !p.isPublished())
}

func (r *reader) readPage(f file, resources []file) {
	if !f.isMarkdown() && !f.isHTML() {
		r.log.Add(fault.Place{File: f.source}.Warning("this is left out: madness reads Markdown and HTML only",
			"convert it to Markdown, and import again"))
		return
	}
	text, isRead := old.Text(r.site, f.source, r.log)
	if !isRead {
		return
	}
	p := &page{file: f, kind: single, resources: resources}
	if err := p.split(text); err != nil {
		problem := fault.From(f.source, err)
		r.log.Add(problem.Warning("this is left out: "+problem.Problem, "correct its header, and import again"))
		return
	}
	if f.name == "_index" || f.name == "index" && f.dir() == "/" {
		f.lang.addBranch(p)
		return
	}
	f.lang.pages = append(f.lang.pages, p)
}

// split parts the header from the text.
func (p *page) split(text string) (err error) {
	opened := strings.TrimLeft(text, " \t\n")
	line := 1 + strings.Count(text[:len(text)-len(opened)], "\n")
	p.body = text
	switch {
	case strings.HasPrefix(opened, "---"), strings.HasPrefix(opened, "+++"):
		header, body, isClosed := strings.Cut(opened[3:], "\n"+opened[:3])
		if !isClosed {
			return p.at(line).Error("the header never ends", "")
		}
		extension := ".yaml"
		if opened[0] == '+' {
			extension = ".toml"
		}
		p.header, err = decode(header+"\n", extension, line)
		p.body = strings.TrimPrefix(strings.TrimLeft(body, " \t"), "\n")
	case strings.HasPrefix(opened, "{") && !strings.HasPrefix(opened, "{{"):
		var header json.RawMessage
		if err := json.NewDecoder(strings.NewReader(opened)).Decode(&header); err != nil {
			return p.at(line).Error("the header is not JSON: "+err.Error(), "")
		}
		p.header, err = decode(string(header), ".json", line)
		p.body = strings.TrimPrefix(opened[len(header):], "\n")
	}
	p.bodyLine = 1 + strings.Count(text[:len(text)-len(p.body)], "\n")
	return err
}

func (l *language) addBranch(p *page) {
	switch dir := strings.ToLower(p.dir()); {
	case dir == "/":
		p.kind = home
	case slices.Contains(l.taxonomies(), dir[1:]):
		p.kind = taxonomy
	case slices.Contains(l.taxonomies(), strings.Split(dir, "/")[1]):
		p.kind = term
	default:
		p.kind = section
	}
	l.branches[pathKey(p.dir())] = p
	l.pages = append(l.pages, p)
}

// branch returns the list of a folder, which it makes if no _index.md stands for it.
func (l *language) branch(dir string) *page {
	key := pathKey(path.Clean(dir))
	if l.branches[key] == nil {
		l.addBranch(&page{file: file{path: path.Join(dir, "_index.md"), name: "_index", lang: l}})
	}
	return l.branches[key]
}
