package main

import (
	"cmp"
	"fmt"
	"os"
	"path/filepath"
	"strings"

	"github.com/spf13/cobra"

	"madness/blog"
)

func initCommand(c *common) *cobra.Command {
	return &cobra.Command{
		Use:   "init DIR",
		Short: "Write a starter site",
		Long: "Write a starter site into DIR: settings, sample posts, and a copy of the built-in\ntheme to edit. " +
			"A file that exists is left as it is.",
		Args: takes(1, 1),
		RunE: func(_ *cobra.Command, arguments []string) error {
			dir := arguments[0]
			if !filepath.IsAbs(dir) {
				dir = filepath.Join(cmp.Or(c.Dir, "."), dir)
			}
			written, kept, err := blog.Init(dir)
			if err != nil || c.quiet {
				return err
			}
			for _, name := range kept {
				fmt.Fprintf(os.Stderr, "kept %s, which exists already\n", filepath.Join(dir, name))
			}
			next := "madness serve"
			if dir != "." {
				next = fmt.Sprintf("cd %q && %s", dir, next)
			}
			fmt.Fprintf(os.Stderr, "%d files written; to preview the site, run: %s\n", len(written), next)
			return nil
		},
	}
}

func newCommand(c *common) *cobra.Command {
	var how blog.NewOptions
	command := &cobra.Command{
		Use:               "new TITLE",
		Short:             "Write a dated post, or a page, and print its path",
		Example:           `  $EDITOR "$(madness new "Green tea")"` + "\n" + `  madness new --page "Contact"`,
		Args:              takes(1, many),
		ValidArgsFunction: cobra.NoFileCompletions,
		RunE: func(_ *cobra.Command, words []string) error {
			name, err := blog.New(c.Options, strings.Join(words, " "), how)
			if err != nil {
				return err
			}
			return output(fromHere(name) + "\n")
		},
	}
	command.Flags().BoolVar(&how.Page, "page", false, "write a page instead of a post")
	command.Flags().BoolVar(&how.Draft, "draft", false, "make it a draft")
	command.Flags().BoolVar(&how.Folder, "folder", false, "write it as index.md in a folder of its own, for its images")
	return command
}
