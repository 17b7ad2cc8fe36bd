package body

import (
	"fmt"
	"regexp"
	"slices"
	"strings"

	"madness/blog/internal/fault"
)

// warnOfPlainCode reports the blocks that were too much work to colour. The DOM has
// no lines, so a block's is the next that names its language after the block before.
func (c *colouring) warnOfPlainCode() {
	if !slices.ContainsFunc(c.blocks, func(b block) bool { return b.tooCostly }) {
		return
	}
	openings, next, warnings := c.openings(), c.Line, 0
	for _, b := range c.blocks {
		line, lines := 0, openings[b.language]
		if i, _ := slices.BinarySearch(lines, next); i < len(lines) {
			line, next = lines[i], lines[i]+b.lines
			openings[b.language] = lines[i+1:]
		}
		if b.tooCostly && warnings < maxPlainWarnings {
			warnings++
			c.body.Faults = append(c.body.Faults, fault.Fault{
				Place:    fault.Place{File: c.File, Line: line},
				Severity: fault.Warning,
				Problem: fmt.Sprintf("this %s code stays plain: colouring it would pass the limit on work",
					b.language),
				Remedy: "check its language, mark it as text, or move some of this file's code to another",
			})
		}
	}
}

// maxPlainWarnings leaves room for the source's other faults.
const maxPlainWarnings = 10

// openings finds, for each language, the lines that may start a block of it.
func (c *colouring) openings() map[string][]int {
	opening := regexp.MustCompile("(?:^[\\s>*+\\d.)-]*(?:```+|~~~+)[\\s{.]*|language-|data-language=[\"']?\\s*|:::)" +
		`([^\s,{}:"'<>]+)`)
	marks := []string{"```", "~~~", "language", ":::"}
	found, number := map[string][]int{}, c.Line
	for line := range strings.Lines(c.Content) {
		if slices.ContainsFunc(marks, func(mark string) bool { return strings.Contains(line, mark) }) {
			for _, match := range opening.FindAllStringSubmatch(line, -1) {
				found[match[1]] = append(found[match[1]], number)
			}
		}
		number++
	}
	return found
}
