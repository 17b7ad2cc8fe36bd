package main

import (
	"errors"
	"os"
	"os/signal"
	"slices"
	"strings"
	"syscall"

	"github.com/spf13/cobra"

	"madness/blog"
)

func fragmentCommand(c *common) *cobra.Command {
	var how blog.FragmentOptions
	command := &cobra.Command{
		Use:     "fragment POST...",
		Aliases: []string{":post-fragment", "madness-fragment", "madness-fragments"}, // the original's
		Short:   "Print posts without the design, for cross-posting",
		Long: `Print posts without the site's design, with every link absolute. Name each by
its slug, its source file, its URL or its URL's path. Drafts work too. Nothing
is written to disk.`,
		Example: `  madness fragment tea | pbcopy
  madness fragment --format markdown posts/2024-03-09-tea.md
  madness fragment --as email /blog/2024/03/09/tea/ > letter.html`,
		Args: takes(1, many),
		ValidArgsFunction: func(
			command *cobra.Command, given []string, typed string,
		) ([]string, cobra.ShellCompDirective) {
			return offering(slugs(c.Options)...)(command, given, typed)
		},
		RunE: func(_ *cobra.Command, posts []string) error {
			text, warnings, err := blog.Fragment(c.Options, how, posts...)
			if err != nil {
				return err
			}
			if c.strict && slices.ContainsFunc(warnings, func(m blog.Message) bool { return m.Severity != "note" }) {
				return explainStrict(warnings)
			}
			warn(warnings, c.quiet)
			return output(text)
		},
	}
	flags := command.Flags()
	flags.BoolVar(&how.Summary, "summary", false, "print only the summary, with a link to the rest")
	flags.BoolVar(&how.InlineStyles, "inline-styles", false, "colour code with style attributes")
	flags.StringVar(&how.Format, "format", "html", "print as `FORMAT`: "+strings.Join(blog.FragmentFormats(), ", "))
	flags.StringVar(&how.As, "as", "", "wrap in the theme's fragments/`NAME`.html; built in: planet, email")
	cobra.CheckErr(command.RegisterFlagCompletionFunc("format", offering(blog.FragmentFormats()...)))
	cobra.CheckErr(command.RegisterFlagCompletionFunc("as",
		func(command *cobra.Command, _ []string, typed string) ([]string, cobra.ShellCompDirective) {
			names, _ := blog.Destinations(c.Options) // with no site, there is nothing to offer
			return offering(names...)(command, nil, typed)
		}))
	return command
}

// slugs lists the posts for a shell, the newest first, each with its title.
func slugs(options blog.Options) (all []string) {
	if site, err := blog.Load(options); err == nil {
		for _, post := range slices.Backward(site.Posts) {
			all = append(all, cobra.CompletionWithDesc(post.Slug, post.Title))
		}
	}
	return all
}

// output prints what was asked for. A reader that has had enough is no error.
func output(text string) error {
	signal.Ignore(syscall.SIGPIPE)
	const windowsPipeClosed, windowsPipeClosing = syscall.Errno(109), syscall.Errno(232)
	_, err := os.Stdout.WriteString(text)
	if errors.Is(err, syscall.EPIPE) ||
		os.PathSeparator == '\\' && (errors.Is(err, windowsPipeClosed) || errors.Is(err, windowsPipeClosing)) {
		return nil
	}
	return err
}
