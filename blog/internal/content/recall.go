package content

import (
	"strings"
	"time"

	"madness/blog/internal/cache"
	"madness/blog/internal/content/body"
	"madness/blog/internal/content/header"
	"madness/blog/internal/digest"
	"madness/blog/internal/fault"
	"madness/blog/internal/stamp"
)

// settling is longer than a tick of any file system's clock. A file that is
// younger could be changed again, and keep its stamp.
const settling = 3 * time.Second

// Recaller returns a Read that only looks at the stamp of a file which an
// earlier build of the same program has read.
func (l *Library) Recaller(shelf *cache.Shelf, now time.Time) func(Entry) *Source {
	program := digest.Program()
	fill := func(s *Source, log *fault.Log) bool {
		mark, _ := stamp.Of(s.Disk) // before reading, so that a later change shows
		isVouched := mark.Vouches(mark.SettledBy(now.Add(-settling)))
		if !isVouched || l.formats[strings.ToLower(s.Ext())] != nil {
			return l.readFile(s, log)
		}
		key := digest.Mixed(func(m *digest.Mix) { m.Add(program).Text(s.Name, string(s.Encoding()), mark.String()) })
		if stored, found := shelf.Get(key); found {
			l.unpack(stored, s)
			return true
		}
		isRead := l.readFile(s, log)
		if isRead && log.Faults() == nil {
			content, stored := s.text.Content, pack(s)
			shelf.Put(key, stored)
			l.unpack(stored, s) // so that nothing else holds on to the file's bytes
			s.unread.atHand.Store(&content)
		}
		return isRead
	}
	return func(entry Entry) *Source { return l.read(entry, fill) }
}

func pack(s *Source) string {
	g := gistOf(s.text.Content)
	m := new(digest.Mix).Add(g.sum).Flag(g.mayBeTags).Number(g.size, s.text.Line, int(s.text.Format), len(s.Header))
	for _, field := range s.Header {
		m.Text(field.Key).Number(field.Line).Flag(field.IsList).Number(len(field.Values)).Text(field.Values...)
	}
	return string(m.Bytes())
}

func (l *Library) unpack(stored string, s *Source) {
	r := digest.NewReader(stored)
	s.unread = &unreadText{gist: gist{sum: r.Sum(), mayBeTags: r.Flag(), size: r.Number()}, library: l}
	s.text = body.Text{Place: fault.Place{File: s.Name, Line: r.Number()}, Format: body.Format(r.Number())}
	s.Header = make(header.Header, r.Number())
	for i := range s.Header {
		field := header.Field{Key: r.Text(), Line: r.Number(), IsList: r.Flag(), Values: make([]string, r.Number())}
		for j := range field.Values {
			field.Values[j] = r.Text()
		}
		s.Header[i] = field
	}
}
