package plan

import (
	"cmp"
	"fmt"
	"io/fs"
	"path/filepath"
	"slices"
	"strings"

	"madness/blog/internal/address"
	"madness/blog/internal/fault"
	"madness/blog/internal/output"
	"madness/blog/internal/parallel"
)

// Find returns the output with that file name, or nil.
func (p *Plan) Find(file string) *Output {
	if o := p.byFile[output.Fold(file)]; o != nil && o.File == file {
		return o
	}
	return p.twins[file]
}

func (p *Plan) refuseClashes() {
	if p.settled {
		return
	}
	p.settled = true
	p.claimAll()
	p.refuseNesting()
}

// claimAll gives each new output its name, and drops those that lose theirs.
// Optional ones choose last, and an author's redirects before our own.
func (p *Plan) claimAll() {
	if p.byFile == nil {
		p.byFile = make(map[string]*Output, len(p.Outputs))
		p.twins = map[string]*Output{}
	}
	fresh := p.Outputs[p.claimed:]
	parallel.Each(len(fresh), func(i int) { fresh[i].folded = foldedName(fresh[i].File) })
	turns := []func(*Output) bool{
		func(o *Output) bool { return !o.optional },
		func(o *Output) bool { return o.optional && !o.redirect },
		func(o *Output) bool { return o.redirect && o.optional && o.Origin.File != "" },
		func(o *Output) bool { return o.redirect && o.optional && o.Origin.File == "" },
	}
	for _, turn := range turns {
		for _, o := range fresh {
			if turn(o) {
				o.lost = !p.claim(o)
			}
		}
	}
	p.dropLost()
}

func (p *Plan) dropLost() {
	p.Outputs = slices.DeleteFunc(p.Outputs, func(o *Output) bool { return o.lost })
	p.claimed = len(p.Outputs)
}

// foldedName is empty for a name that no output may have.
func foldedName(file string) string {
	name := output.Fold(file)
	if !fs.ValidPath(strings.ToValidUTF8(file, "?")) || file == "." || !filepath.IsLocal(file) ||
		output.IsOffLimits(name) {
		return ""
	}
	return name
}

func (p *Plan) claim(o *Output) bool {
	if o.folded == "" {
		problem := fmt.Sprintf("%q is not a name that a file of the site can have", o.File)
		p.Log.Add(o.blame().Error(problem, "give it another name or path"))
		return false
	}
	switch rival := p.byFile[o.folded]; {
	case rival == nil:
		p.byFile[o.folded] = o
	case o.leadsTo == rival.File && p.Find(o.File) == nil:
		p.twins[o.File] = o
	default:
		p.reportClash(o, rival)
		return false
	}
	return true
}

// dropTwins is for an output folder in which each twin would overwrite the page that it leads to.
func (p *Plan) dropTwins() {
	for _, o := range p.twins {
		o.lost = true
		p.Log.Add(o.blame().Note("this file system ignores case, so there is no redirect from "+address.PathFor(o.File),
			"if the host minds case, build the site on one that does too"))
	}
	clear(p.twins)
	p.dropLost()
}

// refuseNesting finds a file whose name another output needs for a folder.
func (p *Plan) refuseNesting() {
	for _, o := range p.Outputs {
		name := o.folded
		for end := strings.LastIndexByte(name, '/'); end > 0 && !o.lost; end = strings.LastIndexByte(name[:end], '/') {
			loser, winner := o, p.byFile[name[:end]]
			if winner == nil {
				continue
			}
			if winner.optional && !loser.optional {
				loser, winner = winner, loser
			}
			p.reportClash(loser, winner)
			loser.lost = true
			delete(p.byFile, loser.folded)
		}
	}
	p.dropLost()
}

func (p *Plan) reportClash(loser, winner *Output) {
	if loser.optional && loser.Origin.File == "" || loser.redirect && loser.Origin == winner.Origin {
		return
	}
	if loser.optional {
		problem := fmt.Sprintf("the alias %s clashes with %s, so it is skipped", address.PathFor(loser.File),
			winner.describe())
		p.Log.Add(loser.Origin.Warning(problem, "remove or change it"))
		return
	}
	if loser.Origin.File == "" &&
		(winner.Origin.File != "" || loser.placedBy.Line < winner.placedBy.Line || loser.placedBy.Line == 0) {
		loser, winner = winner, loser
	}
	problem := fmt.Sprintf("this and %s would both be written to %s", winner.describe(), loser.File)
	switch {
	case strings.HasPrefix(winner.folded, loser.folded+"/"):
		problem = fmt.Sprintf("this would be written to %s, which clashes with a folder of the site", loser.File)
	case loser.File != winner.File:
		problem = fmt.Sprintf("this would be written to %s, which clashes with %s of %s", loser.File, winner.File,
			winner.describe())
	case loser.Origin == winner.Origin && loser.Asset != nil:
		problem = "two converters would both write this to " + loser.File
	}
	p.Log.Add(loser.blame().Error(problem, "give one of them another name, slug or path"))
}

func (o *Output) describe() string {
	switch {
	case o.Origin.File != "":
		return o.Origin.File
	case o.Page != nil:
		return fmt.Sprintf("the %s page %s", o.Page.Kind, o.Page.Path)
	}
	return "the site's own " + o.File
}

// blame is the output's source, or else its own name.
func (o *Output) blame() fault.Place {
	return cmp.Or(o.Origin, o.placedBy, fault.Place{File: o.File})
}
