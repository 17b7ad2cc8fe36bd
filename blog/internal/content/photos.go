package content

import (
	"madness/blog/internal/address"
	"madness/blog/internal/content/photo"
	"madness/blog/internal/digest"
)

// headerPhotos returns the header's values that name photographs, which a mock may show.
func (d *Doc) headerPhotos() (links []string) {
	for _, field := range d.Header {
		for _, value := range field.Values {
			if target, _ := address.Split(value); photo.Is(target) {
				links = append(links, value)
			}
		}
	}
	return links
}

// Photos returns the paths of the photographs that it shows. The body is rendered only if
// it has changed, or shared has: the digest of all else that bodies are made from.
func (d *Doc) Photos(memory digest.Memory, shared digest.Sum) []string {
	if !shared.Known() {
		return d.Body().Photos
	}
	key := func() digest.Sum { return new(digest.Mix).Text("photos").Add(shared).Add(d.Digest(memory)).Sum() }
	if note := memory.Recall(key()); len(note) > 0 {
		return note[1:]
	}
	paths := d.Body().Photos
	memory.Remember(key(), append([]string{"shows"}, paths...))
	return paths
}
