// Package cache keeps what a large site's next build need not work out again.
// It lies in the user's cache folder, since the output folder is published and
// headers are private. Any of it may be lost or damaged, which costs only time.
package cache

import (
	"os"
	"path/filepath"
	"time"

	"madness/blog/internal/digest"
)

// Cache is one site's.
type Cache struct {
	Headers *Shelf // by a source's stamp
	Words   *Shelf // by what a text is made from

	dir string
}

// Open returns the cache of the site in a folder, or nil if the user has no place for one.
func Open(site string) *Cache {
	home, err := os.UserCacheDir()
	if err != nil {
		return nil
	}
	dir := filepath.Join(home, "madness", digest.Of(site).String())
	return &Cache{newShelf(filepath.Join(dir, "headers")), newShelf(filepath.Join(dir, "words")), dir}
}

// Save keeps what this build has used, and drops the rest of each shelf that it has looked at.
func (c *Cache) Save() {
	c.Headers.save()
	c.Words.save()
	now := time.Now()
	_ = os.Chtimes(c.dir, now, now) // if it fails, the cache is dropped early
	dropUnused(filepath.Dir(c.dir), now)
}

// dropUnused removes the caches of the sites that have not been built for a month.
func dropUnused(all string, now time.Time) {
	const month = 30 * 24 * time.Hour
	sites, _ := os.ReadDir(all) // then there is none to remove
	for _, site := range sites {
		info, err := site.Info()
		if err == nil && digest.Parse(site.Name()).Known() && now.Sub(info.ModTime()) > month {
			_ = os.RemoveAll(filepath.Join(all, site.Name())) // the next build tries again
		}
	}
}
