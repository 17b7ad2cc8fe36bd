package plan

import (
	"cmp"
	"io"
	"path"
	"slices"
	"strings"
	"sync"
	"time"

	"madness/blog/internal/address"
	"madness/blog/internal/content"
	"madness/blog/internal/data"
	"madness/blog/internal/digest"
	"madness/blog/internal/search"
)

func (p *Plan) addSearch() {
	if !p.View.AsksForSearch() {
		return
	}
	docs := slices.DeleteFunc(p.Site.Docs(), shunsSearch)
	slices.Reverse(docs)
	listed := make([]search.Doc, len(docs))
	for i, doc := range docs {
		read := func() search.Content { return p.searchContent(doc) }
		key := func() digest.Sum { return new(digest.Mix).Add(p.shared).Add(doc.Digest(p.memory)).Sum() }
		listed[i] = search.Doc{Path: doc.Path, Size: doc.Size(), Read: read, Key: key}
	}
	index := search.New(listed, p.options.Words)

	script := search.Piece{Path: search.ScriptPath, Write: func(w io.Writer) error {
		_, err := io.WriteString(w, search.Script())
		return err
	}}
	p.addPiece(script, func(*digest.Mix, digest.Memory) {})
	p.addPiece(index.Sizes, func(m *digest.Mix, _ digest.Memory) { m.Text(index.Key) })
	all := &corpus{docs: docs}
	for _, piece := range index.Words {
		p.addPiece(all.watch(piece), func(m *digest.Mix, memory digest.Memory) { m.Add(all.digest(memory)) })
	}
	for i, pieces := range index.Texts {
		for _, piece := range pieces {
			p.addPiece(piece, func(m *digest.Mix, memory digest.Memory) { m.Add(docs[i].Digest(memory)) })
		}
	}
}

func (p *Plan) addPiece(piece search.Piece, madeFrom func(*digest.Mix, digest.Memory)) {
	p.add(&Output{
		File: address.File(piece.Path), Part: Search, Render: piece.Write, Fingerprint: p.fingerprint(madeFrom),
	})
}

// shunsSearch is true of a draft even where drafts are shown.
func shunsSearch(doc *content.Doc) bool {
	wanted, said := data.Bool(doc.Header.Text("search"))
	return doc.Draft || said && !wanted || path.Base(doc.Path) == "404.html"
}

func (p *Plan) searchContent(doc *content.Doc) search.Content {
	c := search.Content{URL: doc.Link, Title: doc.Title, Tags: []search.Tag{}, Image: doc.Body().Image}
	c.Author = cmp.Or(strings.Join(doc.Authors(), ", "), p.View.Identity.Author)
	c.Text, c.Headings = doc.Body().Wording()
	if !doc.Date.IsZero() {
		c.Date = doc.Date.Format(time.RFC3339)
	}
	for _, tag := range doc.Tags {
		shown := search.Tag{Name: tag.Name}
		if tag.Path != "" {
			shown.URL = p.settings.Base.Link(tag.Path)
		}
		c.Tags = append(c.Tags, shown)
	}
	return c
}

// corpus is all that is searched. Every piece of words is made from it, so they share the work of summing it up.
type corpus struct {
	docs []*content.Doc

	lock     sync.Mutex
	rendered bool
	memory   digest.Memory // that sum was taken with
	sum      digest.Sum
}

// watch notices when the bodies have been rendered, which changes their digests from recalled to real.
func (c *corpus) watch(piece search.Piece) search.Piece {
	return search.Piece{Path: piece.Path, Write: func(w io.Writer) error {
		err := piece.Write(w)
		c.lock.Lock()
		defer c.lock.Unlock()
		if !c.rendered {
			c.rendered, c.sum = true, digest.Sum{}
		}
		return err
	}}
}

func (c *corpus) digest(memory digest.Memory) digest.Sum {
	c.lock.Lock()
	defer c.lock.Unlock()
	if !c.sum.Known() || c.memory != memory {
		var m digest.Mix
		for _, doc := range c.docs {
			m.Add(doc.Digest(memory))
		}
		c.memory, c.sum = memory, m.Sum()
	}
	return c.sum
}
