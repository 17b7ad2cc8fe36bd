package content

import (
	"cmp"
	"slices"
	"time"
)

// Only a post's rarest tags, and their posts that are nearest in time, are
// looked at, so that the cost does not grow with the site.
const (
	rarestTags   = 8
	nearestPosts = 16
)

// relative is a post that shares tags with another.
type relative struct {
	*Doc
	shared   [rarestTags]int // how rare each is, the rarest first; then zeros
	distance time.Duration
}

// Related returns the posts that share the rarest tags with this one. Of those
// that are alike in that, the nearer in time come first.
func (d *Doc) Related(count int) []*Doc {
	tags := slices.Clone(d.Tags)
	slices.SortStableFunc(tags, func(a, b *Group) int { return len(a.Posts) - len(b.Posts) })
	tags = slices.DeleteFunc(tags, func(tag *Group) bool { return len(tag.Posts) < 2 })
	tags = tags[:min(len(tags), rarestTags)]

	var found []relative
	seen := map[*Doc]bool{d: true}
	for i, tag := range tags {
		if len(found) >= count && i > 0 && len(tag.Posts) > len(tags[i-1].Posts) {
			break // its posts would come after those
		}
		for _, other := range d.around(tag.Posts, max(count, nearestPosts)) {
			if !seen[other] {
				seen[other] = true
				found = append(found, d.compare(other, tags))
			}
		}
	}
	slices.SortFunc(found, func(a, b relative) int {
		return cmp.Or(slices.Compare(b.shared[:], a.shared[:]), cmp.Compare(a.distance, b.distance),
			newestFirst(a.Doc, b.Doc))
	})
	related := make([]*Doc, min(count, len(found)))
	for i := range related {
		related[i] = found[i].Doc
	}
	return related
}

// around returns some posts on each side of this one in a list that has it.
func (d *Doc) around(posts []*Doc, count int) []*Doc {
	at, _ := slices.BinarySearchFunc(posts, d, newestFirst)
	return posts[max(at-count, 0):min(at+count+1, len(posts))]
}

func (d *Doc) compare(other *Doc, tags []*Group) relative {
	r, count := relative{Doc: other, distance: d.Date.Sub(other.Date).Abs()}, 0
	for _, tag := range tags {
		if slices.Contains(other.Tags, tag) {
			r.shared[count] = 1 + len(d.site.Posts) - len(tag.Posts)
			count++
		}
	}
	return r
}
