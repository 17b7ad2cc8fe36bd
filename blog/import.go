package blog

import (
	"path/filepath"

	"madness/blog/internal/fault"
	"madness/blog/internal/move"
)

// Imported is what [Import] did.
type Imported struct {
	Generator                   string
	Posts, Pages, Drafts, Files int
	Messages                    Messages // what to look at; files are named from the current folder
	Report                      string   // the file that keeps the messages
}

// Import writes a site into dir, which must be new or empty, from the Jekyll, Hugo,
// Zola or Hexo blog in source. It changes nothing there, runs none of its code, and fetches nothing.
func Import(source, dir string) (*Imported, error) {
	result, err := move.Run(source, dir)
	if err != nil {
		f := fault.From("", err)
		return nil, Messages{{f.File, f.Line, string(fault.Error), f.Problem, f.Remedy, ""}}
	}
	done := &Imported{
		Generator: result.Generator, Report: filepath.Join(dir, move.ReportFile),
		Posts: result.Posts, Pages: result.Pages, Drafts: result.Drafts, Files: result.Files,
	}
	add := func(folder string, faults []fault.Fault) {
		for _, f := range faults {
			file := filepath.ToSlash(filepath.Join(folder, f.File))
			done.Messages = append(done.Messages, Message{file, f.Line, string(f.Severity), f.Problem, f.Remedy, ""})
		}
	}
	add(source, result.InSource)
	add(dir, result.InSite)
	return done, nil
}
