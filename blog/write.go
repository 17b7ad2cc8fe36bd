package blog

import (
	"madness/blog/internal/config"
	"madness/blog/internal/fault"
	"madness/blog/internal/plan"
)

// WriteOptions says what to write, and where.
type WriteOptions struct {
	// Dir is the output folder. If empty, the settings say.
	Dir string
	// Parts are some of [Parts]. None means the whole site.
	Parts []string
	// Strict makes warnings fail the build.
	Strict bool
	// Progress, if set, is called from many goroutines as files are rendered.
	Progress func(done, total int)
}

// Report says what a build did. Files are named from Dir, with slashes.
type Report struct {
	Dir              string
	Written, Removed []string
	Unchanged        int
	Warnings         Messages

	// OutOfDate counts the files that a partial build left behind, and
	// OutOfDateParts names the parts that would renew them. Stale counts the
	// files that only a full build removes.
	OutOfDate      int
	OutOfDateParts []string
	Stale          int
}

// Parts lists the parts that a site can be built in, such as ":index".
func Parts() []string { return plan.PartNames() }

// Validate returns a [*UsageError] if a part is unknown.
func (o WriteOptions) Validate() error {
	if _, err := plan.ParseParts(o.Parts); err != nil {
		return usageError(err)
	}
	return nil
}

// Write renders the files that are out of date, on all cores, and publishes
// them. A full build also removes the files that an earlier one wrote and the
// site no longer has. If the error is [Messages], nothing was changed, unless
// the disk failed at the last step; the next build then repairs it.
func (p *Plan) Write(options WriteOptions) (*Report, error) {
	parts, err := plan.ParseParts(options.Parts)
	if err != nil {
		return nil, usageError(err)
	}
	settings := p.plan.Site.Settings
	if output := settings.Dirs.Output; options.Dir == "" && p.tree.Escapes(output) {
		p.plan.Log.Add(config.Outside(fault.Place{File: settings.File}, "the output folder "+output))
	}
	result := p.plan.Write(plan.WriteOptions{
		Dir: options.Dir, Parts: parts, Strict: options.Strict, Progress: options.Progress,
	})
	if result == nil {
		return nil, p.messages()
	}
	report := &Report{result.Dir, result.Written, result.Removed, result.Unchanged, p.messages(), result.Behind,
		result.BehindParts.Names(), result.Stale}
	if why := settings.Unpublishable(); why != "" {
		note := fault.Place{File: settings.File}.Note(why, "before you publish the site, set base-url in the settings")
		report.Warnings = append(report.Warnings, messages(p.tree, []fault.Fault{note})...)
	}
	for _, task := range p.tasks {
		if err := task(report); err != nil {
			return report, err
		}
	}
	return report, nil
}
