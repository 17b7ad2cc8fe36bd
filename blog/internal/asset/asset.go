// Package asset publishes the files that are not posts or pages: as they are,
// through a program, or minified.
package asset

import (
	"io"
	"path"
	"strings"
	"time"

	"madness/blog/internal/config"
	"madness/blog/internal/digest"
	"madness/blog/internal/source"
	"madness/blog/internal/stamp"
)

// Asset is one published file.
type Asset struct {
	Source    source.File
	File      string            // in the output
	Converter *config.Converter // nil if it is published as it is
}

// From returns what a source file becomes when it is meant for a file in the
// output: that, or one file for each converter that matches.
func From(file source.File, target string, converters []config.Converter) (assets []Asset) {
	for i, rule := range converters {
		if !matches(rule.Match, target) && !matches(rule.Match, file.Name) {
			continue
		}
		converted := Asset{file, target, &converters[i]}
		if rule.Ext != "" {
			converted.File = strings.TrimSuffix(target, path.Ext(target)) + rule.Ext
		}
		assets = append(assets, converted)
	}
	if assets == nil {
		return []Asset{{Source: file, File: target}}
	}
	return assets
}

// matches tries a pattern with no slash on the last part of the name. Case is
// ignored, since cameras write .JPG.
func matches(pattern, name string) bool {
	if !strings.Contains(pattern, "/") {
		name = path.Base(name)
	}
	matched, _ := path.Match(strings.ToLower(strings.TrimPrefix(pattern, "/")), strings.ToLower(name)) // checked with the settings
	return matched
}

// Write writes the asset's bytes.
func (a Asset) Write(w io.Writer, commands Commands) error {
	if a.Converter != nil {
		return commands.convert(w, a)
	}
	return a.Source.CopyTo(w)
}

// Digest covers the source's bytes and what is done to them. It is unknown if
// the source cannot be read.
func (a Asset) Digest(memory digest.Memory) digest.Sum {
	content := a.content(memory)
	if !content.Known() || a.Converter == nil {
		return content
	}
	return new(digest.Mix).Add(content).Text(a.Converter.Run...).Sum()
}

// coarsestClock is the longest tick that a file system's clock has.
const coarsestClock = 2 * time.Second

// content reads the file only if its stamp is not the one remembered.
func (a Asset) content(memory digest.Memory) digest.Sum {
	key := digest.Of("asset " + a.Source.Disk)
	now, _ := stamp.Of(a.Source.Disk)
	if note := memory.Recall(key); len(note) == 2 && stamp.Parse(note[0]).Vouches(now) {
		return digest.Parse(note[1])
	}
	settled := now.SettledBy(time.Now().Add(-coarsestClock))
	content, err := digest.OfWritten(a.Source.CopyTo)
	if err == nil && settled.Vouches(now) {
		memory.Remember(key, []string{now.String(), content.String()})
	}
	return content
}
