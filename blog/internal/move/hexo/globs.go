package hexo

import (
	"regexp"
	"strings"

	"madness/blog/internal/data"
	"madness/blog/internal/fault"
	"madness/blog/internal/move/old"
)

// globs is a setting's patterns for file names, as micromatch reads them.
type globs []glob

type glob struct {
	pattern   *regexp.Regexp
	isNegated bool
}

func readGlobs(setting data.Value, log *fault.Log) globs {
	syntax := strings.NewReplacer(
		`\*\*/`, `(?:.*/)?`, `\*\*`, `.*`, `\*`, `[^/]*`, `\?`, `[^/]`,
		`\[!`, `[^`, `\[`, `[`, `\]`, `]`, `\{`, `(?:`, `\}`, `)`, `@\(`, `(?:`, `\(`, `(?:`, `\)`, `)`, `\|`, `|`,
	)
	choices := regexp.MustCompile(`\{[^{}]*\}`)
	var all globs
	for _, text := range old.Strings(setting) {
		rest, isNegated := strings.CutPrefix(strings.TrimPrefix(text, "./"), "!")
		rest = choices.ReplaceAllStringFunc(rest, func(list string) string {
			return strings.ReplaceAll(list, ",", "|")
		})
		pattern, err := regexp.Compile("^(?:" + syntax.Replace(regexp.QuoteMeta(rest)) + ")$")
		if err != nil {
			at := fault.Place{File: configFile, Line: setting.Line}
			log.Add(at.Warning("the pattern "+text+" cannot be read", "see what became of the files that it meant"))
			continue
		}
		all = append(all, glob{pattern, isNegated})
	}
	return all
}

func (all globs) match(name string) bool {
	for _, g := range all {
		if g.pattern.MatchString(name) != g.isNegated {
			return true
		}
	}
	return false
}
