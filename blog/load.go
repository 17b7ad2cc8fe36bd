package blog

import (
	"fmt"
	"strings"

	"madness/blog/internal/address"
	"madness/blog/internal/cache"
	"madness/blog/internal/content"
	"madness/blog/internal/load"
	"madness/blog/internal/plan"
)

// Options says which site to work on, and how.
type Options struct {
	// Dir is the site's folder. If empty, it is the nearest folder with a
	// settings file, from the current one up, or else the current one.
	Dir string
	// BaseURL overrides the setting base-url.
	BaseURL string
	// Drafts publishes the drafts, and the posts that the setting future holds back.
	Drafts bool
	// AllowCommands lets the setting assets run programs.
	AllowCommands bool
	// Safe refuses whatever the site's own files point at outside its folder,
	// to read or to write. It cannot go with AllowCommands.
	Safe bool
	// Formats adds kinds of source by extension, such as ".txt". Each function
	// turns what follows a file's header into HTML, and may run concurrently.
	Formats map[string]func(text string) (html string, err error)
}

func (o Options) forLoad() (load.Options, error) {
	options := load.Options{Dir: o.Dir, Formats: content.Formats{}, Safe: o.Safe}
	if o.Safe && o.AllowCommands {
		return options, &UsageError{
			"--safe cannot go with --allow-commands, as a program can reach any file", "leave one of them out",
		}
	}
	for ext, convert := range o.Formats {
		options.Formats["."+strings.ToLower(strings.TrimPrefix(ext, "."))] = convert
	}
	var err error
	if o.BaseURL != "" {
		options.Base, err = address.ParseBase(o.BaseURL)
		if err != nil {
			return options, &UsageError{fmt.Sprintf("the base URL cannot be %q", o.BaseURL), "write " + err.Error()}
		}
	}
	return options, nil
}

func (o Options) forPlan() plan.Options {
	return plan.Options{Drafts: o.Drafts, AllowCommands: o.AllowCommands}
}

func (o Options) open() (*load.Site, error) {
	options, err := o.forLoad()
	if err != nil {
		return nil, err
	}
	site, ok := load.Open(options)
	if !ok {
		return nil, messages(site.Tree, site.Log.Faults())
	}
	return site, nil
}

// Site is a site as its files have it. Change it before [Site.Plan].
type Site struct {
	// Posts and Pages are in the order of their files, drafts included.
	Posts, Pages []*Post

	loaded  *load.Site
	asRead  []*content.Source // those that no Post stands for
	cache   *cache.Cache
	options Options
	rules   rules
}

// Load reads the settings, and the header of every post and page. It fails
// only if there is no site or its settings cannot be read: other faults come
// from [Site.Plan], all together.
func Load(options Options) (*Site, error) {
	loaded, err := options.open()
	if err != nil {
		return nil, err
	}
	s := &Site{loaded: loaded, options: options}
	for _, source := range loaded.ReadAll(nil) {
		switch {
		case !source.Usable():
			s.asRead = append(s.asRead, source) // for its faults
		case source.IsPage:
			s.Pages = append(s.Pages, postOf(source))
		default:
			s.Posts = append(s.Posts, postOf(source))
		}
	}
	return s, nil
}
