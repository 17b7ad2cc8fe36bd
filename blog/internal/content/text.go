package content

import (
	"strings"
	"sync/atomic"

	"madness/blog/internal/content/body"
	"madness/blog/internal/digest"
	"madness/blog/internal/fault"
)

// gist is all that a build must know of a text that it does not render.
type gist struct {
	sum       digest.Sum
	size      int
	mayBeTags bool
}

func gistOf(content string) gist {
	return gist{digest.Of(content), len(content), mayHaveTags(content)}
}

func mayHaveTags(content string) bool {
	return strings.Contains(content, "{") && (strings.Contains(content, "{{") || strings.Contains(content, "{%"))
}

// unreadText is a text that stays in its file until it is needed.
type unreadText struct {
	gist
	library *Library
	atHand  atomic.Pointer[string] // from reading the header; it serves once, and then frees its memory
	changed atomic.Bool            // the file no longer has it
}

// Text is what follows the header. It may have to be read, so keep it for as long as it is needed.
func (s *Source) Text() body.Text {
	text := s.text
	if s.unread == nil {
		return text
	}
	if content := s.unread.atHand.Swap(nil); content != nil {
		text.Content = *content
		return text
	}
	text.Content = s.unread.read(s.Entry)
	return text
}

func (t *unreadText) read(entry Entry) string {
	var log fault.Log // the first reading had no faults, and any now make the text differ
	whole, _ := entry.Text(&log)
	end := whole[max(len(whole)-t.size, 0):]
	if digest.Of(end) == t.sum { // as it is for all but HTML documents, so the header needs no second reading
		return end
	}
	now := &Source{Entry: entry}
	t.library.readFile(now, &log)
	if digest.Of(now.text.Content) != t.sum {
		t.changed.Store(true)
	}
	return now.text.Content
}

// SetText replaces the text.
func (s *Source) SetText(text body.Text) { s.text, s.unread = text, nil }

// Size is that of the text, in bytes.
func (s *Source) Size() int {
	if s.unread != nil {
		return s.unread.size
	}
	return len(s.text.Content)
}

// MayHaveTags reports whether the text has the braces that start another generator's tags.
func (s *Source) MayHaveTags() bool {
	if s.unread != nil {
		return s.unread.mayBeTags
	}
	return mayHaveTags(s.text.Content)
}

func (s *Source) textSum() digest.Sum {
	if s.unread != nil {
		return s.unread.sum
	}
	return digest.Of(s.text.Content)
}

// IsOutdated reports whether the file turned out to have another text than the one that was recalled.
func (s *Source) IsOutdated() bool { return s.unread != nil && s.unread.changed.Load() }

// textFaults stops a build that would join one version's header to another's text.
func (s *Source) textFaults() []fault.Fault {
	if !s.IsOutdated() {
		return nil
	}
	return []fault.Fault{fault.Place{File: s.Name}.Error("this file was changed during the build", "build again")}
}
