package main

import (
	"encoding/json"
	"errors"
	"fmt"
	"os"
	"os/signal"
	"slices"
	"strings"
	"syscall"

	"github.com/spf13/cobra"

	"madness/blog"
)

func serveCommand(c *common) *cobra.Command {
	const highestPort = 65535
	how := blog.ServeOptions{Report: func(messages blog.Messages) { warn(messages, c.quiet) }}
	command := &cobra.Command{
		Use:   "serve",
		Short: "Preview the site, with live reload",
		Long: `Preview the site on this machine, drafts included, and print its URL. Saving a
file reloads the browser. Nothing is written to disk. /_madness/ shows every
kind of page at phone and desktop width.`,
		Args: takes(0, 0),
		RunE: func(command *cobra.Command, _ []string) error {
			if how.Port < 0 || how.Port > highestPort {
				return misuse(command, fmt.Sprintf("there is no port %d", how.Port))
			}
			how.Ready = func(url string) {
				fmt.Println(url)
				if host := strings.Split(url, "/")[2]; !c.quiet {
					fmt.Fprintf(os.Stderr, "the designer's board is at http://%s/_madness/; Ctrl-C stops\n", host)
				}
			}
			ctx, stop := signal.NotifyContext(command.Context(), os.Interrupt, syscall.SIGTERM)
			defer stop()
			return blog.Serve(ctx, c.Options, how)
		},
	}
	command.Flags().IntVar(&how.Port, "port", 4000, "listen on `PORT`; 0 picks a free one")
	command.Flags().StringVar(&how.Bind, "bind", "127.0.0.1",
		"listen on `ADDRESS`; 0.0.0.0 lets others in, drafts and all")
	command.Flags().BoolVar(&how.Poll, "poll", false, "look for changes, in a mounted or network folder")
	return command
}

func checkCommand(c *common) *cobra.Command {
	var asJSON bool
	var old string
	command := &cobra.Command{
		Use:   "check",
		Short: "Report faults in the mock, the posts and the links",
		Long: `Build the site in memory, and report mistyped hooks, markup that a browser would
mend, sample text that would be published, and broken links, anchors and images.
The exit status is 1 if there is any finding. A note, such as that of a header key
which the mock has no place for, is no finding.

With --against, report instead each address of an old site that no longer
answers, with the alias that would mend it.`,
		Args: takes(0, 0),
		RunE: func(command *cobra.Command, _ []string) error {
			if old == "" && command.Flags().Changed("against") {
				return misuse(command, "--against needs a folder or a file")
			}
			findings, err := check(c, old)
			if err != nil {
				return err
			}
			found := slices.ContainsFunc(findings, func(m blog.Message) bool { return m.Severity != "note" })
			if asJSON {
				err = outputJSON(findings)
			} else {
				warn(findings, c.quiet)
			}
			if !asJSON && !found && !c.quiet {
				fmt.Fprintln(os.Stderr, "no findings")
			}
			if err == nil && found {
				return errReported
			}
			return err
		},
	}
	command.Flags().BoolVar(&asJSON, "json", false, "print the findings as JSON, on standard output")
	command.Flags().StringVar(&old, "against", "",
		"compare with `OLD`: an output folder, a sitemap or a list of addresses")
	return command
}

func outputJSON[T any](value T) error {
	text, err := json.MarshalIndent(value, "", "  ")
	if err != nil {
		return err
	}
	return output(string(text) + "\n")
}

// check takes settings that cannot be read for a finding like any other.
func check(c *common, old string) (blog.Messages, error) {
	if !c.quiet {
		defer showProgress().stop()
	}
	site, err := blog.Load(c.Options)
	if findings, ok := errors.AsType[blog.Messages](err); ok {
		return findings, nil
	} else if err != nil {
		return nil, err
	}
	if old != "" {
		return site.CheckAgainst(old)
	}
	return site.Check()
}

func hooksCommand(c *common) *cobra.Command {
	return &cobra.Command{
		Use:   "hooks",
		Short: "List every hook, and which the mock uses",
		Args:  takes(0, 0),
		RunE: func(*cobra.Command, []string) error {
			hooks, err := blog.Hooks(c.Options)
			var out strings.Builder
			for _, hook := range hooks {
				mark := ""
				if hook.Used {
					mark = "used"
				}
				fmt.Fprintf(&out, "%-4s  %-34s %s\n", mark, hook.Name, hook.Effect)
			}
			// The list is of use outside a site too.
			if err != nil && !c.quiet {
				fmt.Fprintln(os.Stderr,
					strings.ReplaceAll(err.Error(), ": error: ", ": note: no hook is marked, because "))
			}
			return output(out.String())
		},
	}
}
