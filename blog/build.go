package blog

import (
	"slices"
	"time"

	"madness/blog/internal/cache"
	"madness/blog/internal/content"
)

// cachedFrom is the number of sources from which a cache saves time that anyone can feel.
const cachedFrom = 200

// Build is [Load], [Site.Plan] and [Plan.Write] in one. Since no program sees
// the posts, it need not read those of a large site that have not changed.
func Build(options Options, how WriteOptions) (*Report, error) {
	return build(options, how, cachedFrom, time.Now())
}

func build(options Options, how WriteOptions, cachedFrom int, now time.Time) (*Report, error) {
	loaded, err := options.open()
	if err != nil {
		return nil, err
	}
	s := &Site{loaded: loaded, options: options}
	if len(loaded.Library.Entries) >= cachedFrom {
		s.cache = cache.Open(loaded.Tree.Root())
	}
	if s.cache != nil {
		s.asRead = loaded.ReadAll(loaded.Library.Recaller(s.cache.Headers, now))
		report, err := s.write(how)
		if err == nil {
			s.cache.Save()
		}
		if err == nil || !slices.ContainsFunc(s.asRead, (*content.Source).IsOutdated) {
			return report, err
		}
		s.cache = nil // someone is saving files, so read each in one go
	}
	s.asRead = loaded.ReadAll(nil)
	return s.write(how)
}

func (s *Site) write(how WriteOptions) (*Report, error) {
	plan, err := s.Plan()
	if err != nil {
		return nil, err
	}
	return plan.Write(how)
}
