package main

import (
	"fmt"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"madness/blog"
)

// common is the flags that every command takes.
type common struct {
	blog.Options
	strict, quiet bool
}

func rootCommand() *cobra.Command {
	c := &common{}
	root := buildCommand(c)
	root.SilenceErrors, root.SilenceUsage, root.SuggestionsMinimumDistance = true, true, 2
	root.Version = version()
	root.SetVersionTemplate("madness {{.Version}}\n")
	root.SetFlagErrorFunc(func(command *cobra.Command, err error) error { return misuse(command, err.Error()) })

	flags := root.PersistentFlags()
	flags.StringVarP(&c.Dir, "site", "C", "", "the site is in `DIR` (default: found from the current folder up)")
	flags.StringVar(&c.BaseURL, "base-url", "", "publish at `URL`, whatever the settings say")
	flags.BoolVar(&c.Drafts, "drafts", false, "include drafts")
	flags.BoolVar(&c.AllowCommands, "allow-commands", false, "let the settings' asset converters run")
	flags.BoolVar(&c.Safe, "safe", false, "refuse what the site points at outside its folder")
	flags.BoolVar(&c.strict, "strict", false, "fail on warnings")
	flags.BoolVarP(&c.quiet, "quiet", "q", false, "print only warnings and errors")
	cobra.CheckErr(root.MarkPersistentFlagDirname("site"))

	root.AddCommand(namedBuildCommand(c), fragmentCommand(c), initCommand(c), adoptCommand(c), importCommand(c),
		newCommand(c), serveCommand(c),
		checkCommand(c), explainCommand(c), hooksCommand(c), versionCommand())
	root.InitDefaultCompletionCmd()
	root.InitDefaultHelpCmd()
	for _, command := range root.Commands() {
		switch command.Name() {
		case "completion":
			command.Args = oneOf("shell", command)
			command.RunE = func(command *cobra.Command, _ []string) error {
				return misuse(command, "name a shell: bash, zsh, fish or powershell")
			}
		case "help":
			command.Args = oneOf("command", root)
		}
	}
	return root
}

func misuse(command *cobra.Command, problem string) error {
	return &blog.UsageError{Problem: problem, Remedy: fmt.Sprintf(`usage: %s; see "%s --help"`,
		strings.TrimSuffix(command.UseLine(), " [flags]"), command.CommandPath())}
}

// many stands for any number of arguments.
const many = 1 << 30

// takes checks the number of arguments.
func takes(least, most int) cobra.PositionalArgs {
	return func(command *cobra.Command, arguments []string) error {
		switch {
		case len(arguments) < least:
			return misuse(command, "an argument is missing")
		case len(arguments) > most:
			return misuse(command, fmt.Sprintf("unexpected argument %q", arguments[most]))
		}
		return nil
	}
}

// oneOf checks that a first argument is one of a command's subcommands.
func oneOf(what string, parent *cobra.Command) cobra.PositionalArgs {
	return func(command *cobra.Command, arguments []string) error {
		if len(arguments) == 0 ||
			slices.ContainsFunc(parent.Commands(),
				func(sub *cobra.Command) bool { return sub.Name() == arguments[0] }) {
			return nil
		}
		return misuse(command, fmt.Sprintf("unknown %s %q", what, arguments[0]))
	}
}

func offering(choices ...string) cobra.CompletionFunc {
	return func(_ *cobra.Command, given []string, typed string) ([]string, cobra.ShellCompDirective) {
		return slices.DeleteFunc(slices.Clone(choices), func(choice string) bool {
			name, _, _ := strings.Cut(choice, "\t")
			return !strings.HasPrefix(name, typed) || slices.Contains(given, name)
		}), cobra.ShellCompDirectiveNoFileComp
	}
}
