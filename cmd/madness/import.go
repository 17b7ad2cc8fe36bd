package main

import (
	"fmt"
	"os"

	"github.com/spf13/cobra"

	"madness/blog"
)

func importCommand(c *common) *cobra.Command {
	return &cobra.Command{
		Use:   "import SOURCE DIR",
		Short: "Make a site of a Jekyll, Hugo, Zola or Hexo blog",
		Long: `Write a site into a new or empty folder from a Jekyll, Hugo, Zola or Hexo blog,
with its addresses and feeds kept. It prints what it could not carry over, by
file and line. It never changes SOURCE, runs none of its code, and fetches nothing.`,
		Example: "  madness import old-blog new-blog",
		Args:    takes(2, 2),
		RunE: func(_ *cobra.Command, folders []string) error {
			done, err := blog.Import(folders[0], folders[1])
			if err != nil {
				return err
			}
			warn(done.Messages, c.quiet)
			if !c.quiet {
				fmt.Fprintf(os.Stderr, "imported from %s: posts %d, pages %d, drafts %d, other files %d\n",
					done.Generator, done.Posts, done.Pages, done.Drafts, done.Files)
				fmt.Fprintf(os.Stderr, "to look at: %d, kept in %s\n", len(done.Messages), done.Report)
			}
			return nil
		},
	}
}
