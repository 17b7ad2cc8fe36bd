package blog

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"madness/blog/internal/fault"
	"madness/blog/internal/fragment"
	"madness/blog/internal/mock/theme"
)

// FragmentOptions says how [Fragment] prints posts.
type FragmentOptions struct {
	// Format is one of [FragmentFormats]. The default is "html".
	Format string
	// Summary prints only the summary, with a link to the rest.
	Summary bool
	// InlineStyles colours code with style attributes.
	InlineStyles bool
	// As wraps each post in the theme's mock fragments/NAME.html.
	As string
}

// Fragment returns posts without the site's design and with absolute links,
// for cross-posting. Each is named by its URL, its URL's path, its source file
// or its slug. It reads no more of the site than it must, and writes nothing.
func Fragment(options Options, how FragmentOptions, posts ...string) (text string, warnings Messages, err error) {
	format := fragment.Format(cmp.Or(how.Format, "html"))
	if !slices.Contains(FragmentFormats(), string(format)) {
		return "", nil, &UsageError{
			fmt.Sprintf("unknown format %q", format), "use one of " + strings.Join(FragmentFormats(), ", "),
		}
	}
	site, err := options.open()
	if err != nil {
		return "", nil, err
	}
	var log fault.Log
	text = fragment.Render(site, posts, fragment.Options{
		Format: format, Summary: how.Summary, InlineStyles: how.InlineStyles, Destination: how.As,
	}, &log)
	if log.Has(fault.Error) {
		return "", nil, messages(site.Tree, log.Faults())
	}
	return text, messages(site.Tree, log.Faults()), nil
}

// FragmentFormats lists what [FragmentOptions.Format] can be.
func FragmentFormats() []string { return fragment.Formats() }

// Destinations lists what [FragmentOptions.As] can be for a site.
func Destinations(options Options) ([]string, error) {
	site, err := options.open()
	if err != nil {
		return nil, err
	}
	return theme.Open(site.Tree, site.Settings, site.Log).Destinations(), nil
}
