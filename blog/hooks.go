package blog

import (
	"madness/blog/internal/mock/hook"
	"madness/blog/internal/plan"
)

// Hook is a name that a mock can give an element, as its id or a class.
type Hook struct {
	Name   string // a last word in capitals stands for one of the user's
	Effect string
	Used   bool // by the site's mocks
}

// Hooks lists every hook. If the site or its mock cannot be read, it still
// does, along with the error.
func Hooks(options Options) ([]Hook, error) {
	used, err := hooksInUse(options)
	var all []Hook
	for _, h := range hook.Table() {
		all = append(all, Hook{h.Name + h.Argument, h.Effect, used[h.Name]})
	}
	return all, err
}

func hooksInUse(options Options) (map[string]bool, error) {
	site, err := options.open()
	if err != nil {
		return nil, err
	}
	p := plan.Prepare(site, site.ReadAll(nil), options.forPlan())
	if p.View == nil {
		return nil, messages(site.Tree, p.Faults())
	}
	return p.Theme.Hooks(), nil
}
