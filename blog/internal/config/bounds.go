package config

import (
	"fmt"

	"madness/blog/internal/data"
	"madness/blog/internal/fault"
)

// Outside is the refusal of a name that leads out of a confined site.
func Outside(at fault.Place, name string) fault.Fault {
	problem := fmt.Sprintf("%s leads out of the site's folder, which --safe refuses", name)
	return at.Error(problem, "move it into the site, or leave the flag out if you trust the site")
}

// mayRead refuses a settings file that is a link to what is not the site's.
func (r *reader) mayRead() bool {
	switch at := (fault.Place{File: r.File}); {
	case r.tree.Escapes(r.File):
		r.log.Add(Outside(at, "this link"))
	case r.tree.InGit(r.File):
		r.log.Add(at.Error("this link leads into .git", "put the settings in the file itself"))
	default:
		return true
	}
	return false
}

// folder takes the name of a folder to read from.
func (r *reader) folder(set func(Located)) setter {
	return r.scalar(func(v data.Value) {
		if r.allows(v, v.Text) {
			set(Located{r.place(v), data.Clean(v.Text)})
		}
	})
}

func (r *reader) allows(v data.Value, folder string) bool {
	if !r.tree.Escapes(folder) && !r.tree.Escapes(data.Clean(folder)) {
		return true
	}
	r.log.Add(Outside(r.place(v), fmt.Sprintf("%s: %s", v.Key, v.Text)))
	r.Broken = true
	return false
}
