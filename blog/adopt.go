package blog

import (
	"madness/blog/internal/adopt"
	"madness/blog/internal/fault"
	"madness/blog/internal/source"
)

// Design names the pages of a design for [Adopt].
type Design struct {
	List  string // the file of a page that lists posts
	Post  string // the file of a post's page, if there is one
	Theme string // the name of the theme to write; "default" if empty
}

// Adoption is what [Adopt] did. Files are named from the site's folder.
type Adoption struct {
	Written   []string
	Decisions Messages // notes, which have no remedy
	Unsure    Messages
}

// Adopt writes a theme from a design, in a site or an empty folder, and adds
// the settings that it needs. It never writes over a file.
func Adopt(options Options, design Design) (*Adoption, error) {
	result, err := adopt.Run(adopt.Options{
		List: design.List, Post: design.Post, Theme: design.Theme, Dir: options.Dir, Safe: options.Safe,
	})
	if err != nil {
		f := fault.From("", err)
		return nil, Messages{{f.File, f.Line, string(fault.Error), f.Problem, f.Remedy, ""}}
	}
	tree := source.NewTree(result.Dir, new(fault.Log))
	a := &Adoption{Written: result.Written, Unsure: messages(tree, result.Unsure)}
	for _, d := range result.Decisions {
		note := Message{File: d.File, Line: d.Line, Severity: string(fault.Note), Problem: d.What}
		a.Decisions = append(a.Decisions, note)
	}
	return a, nil
}
