package main

import (
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"time"

	"github.com/spf13/cobra"

	"madness/blog"
)

func buildCommand(c *common) *cobra.Command {
	var how blog.WriteOptions
	var verbose bool
	command := &cobra.Command{
		Use:   "madness [:PART...]",
		Short: "Build a static blog from one plain HTML mock",
		Long: `madness builds a static blog from posts/, pages/ and one plain HTML mock, into
public/. It renders only what has changed. Name parts to build only those:

  :index  :archive  :tags  :posts  :pages  :assets  :sitemap  :search
  :main-feed  :tag-feeds  :date-archives  :date-feeds
  :yearly-archives  :monthly-archives  :daily-archives   (each includes
  :yearly-feeds     :monthly-feeds     :daily-feeds       the finer ones)

Exit status: 0 done, 1 the site has errors, 2 wrong usage.`,
		Example: `  madness init my-blog && cd my-blog
  madness new "My first post"
  madness serve
  madness
  madness :index :tags
  madness fragment my-first-post`,
		ValidArgsFunction: offering(blog.Parts()...),
		Args: func(command *cobra.Command, arguments []string) error {
			if len(arguments) > 0 && !strings.HasPrefix(arguments[0], ":") &&
				!slices.Contains(blog.Parts(), ":"+arguments[0]) {
				if near := command.SuggestionsFor(arguments[0]); len(near) > 0 {
					return &blog.UsageError{Problem: fmt.Sprintf("unknown command %q", arguments[0]),
						Remedy: fmt.Sprintf("did you mean %q?", near[0])}
				}
				return misuse(command, fmt.Sprintf("unknown command or part %q", arguments[0]))
			}
			return blog.WriteOptions{Parts: arguments}.Validate()
		},
		RunE: func(_ *cobra.Command, parts []string) error {
			how.Parts, how.Strict = parts, c.strict
			started := time.Now()
			report, err := build(c, how)
			if err != nil {
				return explainStrict(err)
			}
			warn(report.Warnings, c.quiet)
			if verbose {
				listFiles(report)
			}
			if !c.quiet {
				summarize(report, time.Since(started))
			}
			return nil
		},
	}
	command.Flags().StringVarP(&how.Dir, "output", "o", "",
		"write to `DIR`, named from the current folder (default: the site's public)")
	command.Flags().BoolVarP(&verbose, "verbose", "v", false, "name each file written or removed")
	cobra.CheckErr(command.MarkFlagDirname("output"))
	return command
}

// namedBuildCommand is the same under the name that other generators give it.
func namedBuildCommand(c *common) *cobra.Command {
	command := buildCommand(c)
	command.Use, command.Short = "build [:PART...]", "Build the site, as madness alone does"
	command.Example = "  madness build\n  madness build :index :tags"
	return command
}

func build(c *common, how blog.WriteOptions) (*blog.Report, error) {
	if !c.quiet {
		shown := showProgress()
		defer shown.stop()
		how.Progress = shown.set
	}
	return blog.Build(c.Options, how)
}

// explainStrict says why a run that had only warnings has failed.
func explainStrict(err error) error {
	messages, ok := errors.AsType[blog.Messages](err)
	if ok && !slices.ContainsFunc(messages, func(m blog.Message) bool { return m.Severity == "error" }) {
		return append(messages, blog.Message{
			Severity: "error", Problem: "with --strict, warnings fail", Remedy: "mend them, or leave the flag out",
		})
	}
	return err
}

func warn(messages blog.Messages, quiet bool) {
	for _, m := range messages {
		if !quiet || m.Severity != "note" {
			fmt.Fprintln(os.Stderr, m)
		}
	}
}

func listFiles(report *blog.Report) {
	var out strings.Builder
	for _, file := range report.Written {
		fmt.Fprintln(&out, "wrote", fromHere(filepath.Join(report.Dir, file)))
	}
	for _, file := range report.Removed {
		fmt.Fprintln(&out, "removed", fromHere(filepath.Join(report.Dir, file)))
	}
	fmt.Fprint(os.Stderr, out.String())
}

func summarize(report *blog.Report, took time.Duration) {
	switch behind := report.OutOfDate + report.Stale; {
	case report.Stale > 0:
		fmt.Fprintf(os.Stderr, "%s out of date, %d of them no longer in the site; run: %s\n", otherFiles(behind),
			report.Stale, fullBuildOr(report.OutOfDateParts))
	case behind > 0:
		fmt.Fprintf(os.Stderr, "%s out of date; run: madness %s\n", otherFiles(behind),
			strings.Join(report.OutOfDateParts, " "))
	}
	fmt.Fprintf(os.Stderr, "%d written, %d unchanged, %d removed in %s\n", len(report.Written), report.Unchanged,
		len(report.Removed), took.Round(time.Millisecond))
}

func fullBuildOr(parts []string) string {
	if len(parts) == 0 {
		return "madness"
	}
	return "madness (or, to remove nothing: madness " + strings.Join(parts, " ") + ")"
}

func otherFiles(count int) string {
	if count == 1 {
		return "1 other file is"
	}
	return fmt.Sprintf("%d other files are", count)
}

// fromHere names a file from the current folder, if it is in or below that.
func fromHere(name string) string {
	here, err := os.Getwd()
	if err == nil {
		here, err = filepath.EvalSymlinks(here)
	}
	if relative, failed := filepath.Rel(here, name); err == nil && failed == nil && filepath.IsLocal(relative) {
		return relative
	}
	return name
}
