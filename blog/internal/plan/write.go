package plan

import (
	"cmp"
	"errors"
	"io/fs"
	"slices"
	"strings"
	"sync/atomic"

	"madness/blog/internal/content"
	"madness/blog/internal/digest"
	"madness/blog/internal/fault"
	"madness/blog/internal/output"
	"madness/blog/internal/parallel"
)

// WriteOptions says what to write, and where.
type WriteOptions struct {
	Dir      string // if empty, the settings say
	Parts    Part
	Strict   bool
	Progress func(done, total int)
}

// Result is what a build did.
type Result struct {
	Dir              string
	Written, Removed []string
	Unchanged        int

	// After a partial build: how many other files are out of date, their parts,
	// and how many files a full build would remove.
	Behind      int
	BehindParts Part
	Stale       int
}

// Fails reports whether the faults so far stop a build.
func (p *Plan) Fails(strict bool) bool {
	return slices.ContainsFunc(p.Faults(), func(f fault.Fault) bool {
		return f.Severity == fault.Error || strict && f.Severity == fault.Warning
	})
}

// Write is the third step: it renders the outputs that are out of date, and
// publishes them if nothing failed. Otherwise it returns nil, and Faults says why.
func (p *Plan) Write(options WriteOptions) *Result {
	p.refuseClashes()
	if p.Fails(false) {
		return nil
	}
	name := cmp.Or(options.Dir, p.settings.Dirs.Output)
	result := &Result{Dir: cmp.Or(options.Dir, p.tree.Locate(name))}
	folder, err := output.Open(name, result.Dir, p.sourceFolders(), p.Log)
	if err != nil {
		p.Log.AddError(name, err)
		return nil
	}
	err = p.build(folder, options, result)
	p.Log.AddError("", errors.Join(err, folder.Close()))
	if p.Fails(options.Strict) {
		return nil
	}
	return result
}

func (p *Plan) sourceFolders() (folders []string) {
	for _, tree := range p.Trees() {
		folders = append(append(folders, tree.Folders()...), tree.Locate("themes"), tree.Locate(".git"))
	}
	return folders
}

func (p *Plan) build(folder *output.Folder, options WriteOptions, result *Result) error {
	p.memory = folder
	if len(p.twins) > 0 && folder.IgnoresCase() {
		p.dropTwins()
	}
	p.dropUnneeded(folder)
	behind, chosen := make([]bool, len(p.Outputs)), 0
	parallel.Each(len(p.Outputs), func(i int) {
		o := p.Outputs[i]
		if o.Asset != nil {
			o.Asset.Forget() // a plan may be written more than once
		}
		behind[i] = !folder.UpToDate(o.File, func() digest.Sum { return o.Fingerprint(folder) })
	})
	var due []*Output
	for i, o := range p.Outputs {
		switch {
		case o.Part&options.Parts != 0:
			chosen++
			if behind[i] {
				due = append(due, o)
			}
		case behind[i]:
			result.Behind, result.BehindParts = result.Behind+1, result.BehindParts|o.Part
		}
	}
	p.stage(folder, due, options.Progress)
	// A build that skips a body must still give its warnings.
	p.RenderBodies(func(doc *content.Doc) bool { return partOf(doc)&options.Parts != 0 && doc.Warned(folder) })
	p.warnOfForeignTags(folder)
	if p.Fails(options.Strict) {
		return nil
	}

	stale := folder.Unplanned(func(file string) bool { return p.Find(file) != nil })
	if options.Parts != Everything {
		result.Stale, stale = len(stale), nil
	}
	var err error
	result.Written, result.Removed, err = folder.Commit(stale, func(file string) digest.Sum {
		return p.Find(file).Fingerprint(folder)
	})
	result.Unchanged = chosen - len(result.Written)
	return err
}

func (p *Plan) stage(folder *output.Folder, due []*Output, progress func(done, total int)) {
	var done atomic.Int64
	var diskFailed atomic.Bool
	parallel.Each(len(due), func(i int) {
		if diskFailed.Load() { // the rest would fail alike
			return
		}
		o := due[i]
		err := folder.Stage(o.File, o.SafeRender)
		if e, ok := errors.AsType[*fs.PathError](err); ok && strings.Contains(e.Path, output.Reserved) {
			diskFailed.Store(true)
			e.Op = "write " + o.File
			err = e
		}
		p.Log.AddError(o.blame().File, err)
		if progress != nil {
			progress(int(done.Add(1)), len(due))
		}
	})
}
