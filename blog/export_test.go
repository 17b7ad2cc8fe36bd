package blog

import "time"

// BuildCached is Build with a cache for a site of any size, at a time of the test's choosing.
func BuildCached(options Options, how WriteOptions, now time.Time) (*Report, error) {
	return build(options, how, 0, now)
}
