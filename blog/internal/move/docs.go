package move

import (
	"cmp"
	"errors"
	"path"
	"slices"
	"strconv"
	"strings"
	"time"

	"madness/blog/internal/address"
	"madness/blog/internal/fault"
	"madness/blog/internal/move/old"
	"madness/blog/internal/output"
	"madness/blog/internal/parallel"
)

// placed is a post or a page, with its file in the new site.
type placed struct {
	*old.Doc
	name     string // from the site's folder
	stem     string // as in content.Entry
	isFolder bool
}

// settleDocs deals with what other generators allow and madness does not.
func (m *mover) settleDocs() {
	owners := map[string]string{}
	for _, doc := range m.Docs {
		at := fault.Place{File: doc.Source}
		clean, safe := address.PagePath(doc.Address)
		owner, taken := owners[output.Fold(clean)]
		switch {
		case doc.Draft:
		case !safe || doc.Address == "":
			doc.Draft = true
			m.log.Add(at.Warning("this has no address inside the site, so it is a draft", "give it a path"))
		case taken:
			doc.Draft = true
			m.log.Add(at.Warning(owner+" has the address "+clean+" too, so this is a draft", "give it another path"))
		default:
			owners[output.Fold(clean)] = doc.Source
		}
		if doc.Address != "" {
			doc.Address = clean
		}
		switch {
		case doc.IsPage || !doc.Date.IsZero():
		case doc.Draft:
			doc.Date = time.Now().Truncate(time.Minute)
		default:
			doc.IsPage = true
			m.log.Add(at.Warning("this post has no date, so it is a page", "to list it, date it and move it to posts"))
		}
	}
}

func (m *mover) writeDocs() error {
	m.nameDocs()
	settings, _, _ := m.readSettings()
	failures := make([]error, len(m.placed))
	parallel.Each(len(m.placed), func(i int) {
		doc := m.placed[i]
		failures[i] = m.stage.write(doc.name, "---\n"+doc.header(settings, m.log).yaml("")+"---\n"+doc.Text)
	})
	return errors.Join(failures...)
}

// nameDocs keeps the names and folders of posts, and puts each page where its address says.
func (m *mover) nameDocs() {
	shared, taken, folders := m.sharedFolder(), map[string]bool{}, map[string]bool{}
	for _, doc := range m.Docs {
		for above := path.Dir(postStem(doc.Source)); !doc.IsPage && above != "."; above = path.Dir(above) {
			folders[strings.TrimPrefix(above, shared)] = true
		}
	}
	for _, doc := range m.Docs {
		p, top, ext := placed{Doc: doc}, "posts/", ".md"
		if doc.IsHTML {
			ext = ".html"
		}
		stem := strings.TrimPrefix(postStem(doc.Source), shared)
		if doc.IsPage {
			top, stem = "pages/", visible(strings.TrimSuffix(address.File(cmp.Or(doc.Address, "/"+stem)), ".html"))
		}
		// A post's folder would swallow the posts below it.
		p.isFolder = !doc.IsPage && len(doc.Beside) > 0 && strings.HasSuffix(doc.Address, "/") && !folders[stem]
		p.stem = stem
		for n := 2; taken[output.Fold(top+p.stem)]; n++ {
			p.stem = stem + "-" + strconv.Itoa(n)
		}
		taken[output.Fold(top+p.stem)] = true
		p.name = top + p.stem + ext
		if p.isFolder {
			p.name = top + p.stem + "/index" + ext
		}
		m.placed = append(m.placed, p)
	}
}

// sharedFolder holds all posts that are published. It is empty, or ends in a slash.
func (m *mover) sharedFolder() string {
	shared, isFirst := "", true
	for _, doc := range m.Docs {
		if doc.IsPage || doc.Draft {
			continue
		}
		stem := postStem(doc.Source)
		if isFirst {
			shared, _ = path.Split(stem)
		}
		for isFirst = false; !strings.HasPrefix(stem, shared); {
			shared, _ = path.Split(strings.TrimSuffix(shared, "/"))
		}
	}
	return shared
}

// postStem names tea/index.md tea, and tea/index.fr.md tea.fr.
func postStem(file string) string {
	folder, name := path.Split(strings.TrimSuffix(file, path.Ext(file)))
	if first, _, _ := strings.Cut(name, "."); strings.EqualFold(strings.TrimPrefix(first, "_"), "index") {
		folder, name = "", cmp.Or(strings.TrimSuffix(folder, "/"), "post")+name[len(first):]
	}
	isOwn := func(part string) bool { return part == "_posts" || part == "_drafts" }
	return visible(path.Join(slices.DeleteFunc(strings.Split(folder+name, "/"), isOwn)...))
}

// visible takes from a name the signs that would hide it.
func visible(name string) string {
	parts := strings.Split(name, "/")
	for i, part := range parts {
		parts[i] = cmp.Or(strings.TrimLeft(part, "._"), "untitled")
	}
	return strings.Join(parts, "/")
}
