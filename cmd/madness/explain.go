package main

import (
	"fmt"
	"slices"
	"strings"
	"text/tabwriter"

	"github.com/spf13/cobra"

	"madness/blog"
)

func explainCommand(c *common) *cobra.Command {
	var asJSON bool
	command := &cobra.Command{
		Use:   "explain [KIND]",
		Short: "Print how the mock was read, line by line",
		Long: `Print how the mock was read for a KIND of page: index, post, page or archive.
With no KIND, print all four. Each line of the mock is one of these:

  fill      a place, and what fills it
  repeat    a list's pattern, with its samples and its separator
  keep-if   a part that is there on a condition
  remove    a part that this kind of page does not have
  stay      text that reaches the site as it was drawn`,
		Args:              takes(0, 1),
		ValidArgsFunction: offering("index", "post", "page", "archive"),
		RunE: func(_ *cobra.Command, arguments []string) error {
			var kinds []blog.Kind
			for _, name := range arguments {
				kinds = append(kinds, blog.Kind(name))
			}
			readings, messages, err := blog.Explain(c.Options, kinds...)
			if err != nil {
				return err
			}
			if asJSON {
				err = outputJSON(readings)
			} else {
				err = output(explanation(readings))
			}
			warn(messages, c.quiet)
			fails := func(m blog.Message) bool { return m.Severity == "error" || c.strict && m.Severity == "warning" }
			if err == nil && slices.ContainsFunc(messages, fails) {
				return errReported
			}
			return err
		},
	}
	command.Flags().BoolVar(&asJSON, "json", false, "print it as JSON")
	return command
}

func explanation(readings []blog.Reading) string {
	var out strings.Builder
	table := tabwriter.NewWriter(&out, 0, 0, 2, ' ', 0)
	for i, reading := range readings {
		if i > 0 {
			_, _ = fmt.Fprintln(table) // a Builder cannot fail
		}
		file := ""
		for _, note := range reading.Notes {
			if note.File != file {
				file = note.File
				_, _ = fmt.Fprintf(table, "%s, for %s pages:\n", file, reading.Kind)
			}
			subject, detail := note.Words()
			_, _ = fmt.Fprintf(table, "%5d  %s\t%s\t%s\n", note.Line, note.Action, subject, detail)
		}
	}
	_ = table.Flush()
	return out.String()
}
