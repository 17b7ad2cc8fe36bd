package main

import (
	"fmt"
	"os"
	"strings"
	"unicode"

	"github.com/spf13/cobra"

	"madness/blog"
)

func adoptCommand(c *common) *cobra.Command {
	var design blog.Design
	command := &cobra.Command{
		Use:   "adopt LIST.html [POST.html]",
		Short: "Make a theme of any HTML design",
		Long: `Make a theme of a design's page that lists posts, and of its page for one post.
Run it in a site or an empty folder. It prints what it decided, by line, and
then what it was unsure of. It never writes over a file, and fetches nothing.`,
		Example: "  madness adopt ../design/index.html ../design/post.html",
		Args:    takes(1, 2),
		RunE: func(_ *cobra.Command, pages []string) error {
			design.List = pages[0]
			if len(pages) > 1 {
				design.Post = pages[1]
			}
			adoption, err := blog.Adopt(c.Options, design)
			if err != nil {
				return err
			}
			return reportAdoption(adoption, c)
		},
	}
	command.Flags().StringVar(&design.Theme, "theme", "", "write the theme to themes/`NAME` (default: default)")
	return command
}

func reportAdoption(a *blog.Adoption, c *common) error {
	if c.quiet {
		warn(a.Unsure, true)
		return nil
	}
	var out strings.Builder
	for _, d := range a.Decisions {
		// A design's own control characters must not steer the terminal.
		what := strings.Join(strings.FieldsFunc(d.Problem, unicode.IsControl), " ")
		fmt.Fprintf(&out, "%s:%d: %s\n", d.File, d.Line, what)
	}
	if err := output(out.String()); err != nil {
		return err
	}
	if len(a.Unsure) > 0 {
		fmt.Fprintln(os.Stderr, "\nunsure of these:")
		warn(a.Unsure, false)
	}
	fmt.Fprintf(os.Stderr, "files written: %d; to preview the site, run: madness serve\n", len(a.Written))
	return nil
}
