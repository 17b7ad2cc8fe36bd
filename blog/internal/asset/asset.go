// Package asset publishes the files that are not posts or pages: as they are,
// through a program, or minified.
package asset

import (
	"io"
	"path"
	"strings"
	"sync/atomic"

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

	written *atomic.Pointer[reading] // what the last Write read
}

func newAsset(file source.File, target string, converter *config.Converter) Asset {
	return Asset{Source: file, File: target, Converter: converter, written: new(atomic.Pointer[reading])}
}

// From returns what a source file becomes when it is meant for a file in the
// output: that, or one file for each converter that matches.
func From(file source.File, target string, converters []config.Converter) (assets []Asset) {
	for i, rule := range converters {
		if !matches(rule.Match, target) && !matches(rule.Match, file.Name) {
			continue
		}
		converted := newAsset(file, target, &converters[i])
		if rule.Ext != "" {
			converted.File = strings.TrimSuffix(target, path.Ext(target)) + rule.Ext
		}
		assets = append(assets, converted)
	}
	if assets == nil {
		return []Asset{newAsset(file, target, nil)}
	}
	return assets
}

// matches tries a pattern with no slash on the last part of the name. Case is
// ignored, since cameras write .JPG.
func matches(pattern, name string) bool {
	if !strings.Contains(pattern, "/") {
		name = path.Base(name)
	}
	matched, _ := path.Match(strings.ToLower(strings.TrimPrefix(pattern, "/")),
		strings.ToLower(name)) // checked with the settings
	return matched
}

// Write writes the asset's bytes, and notes what it read for [Asset.Digest].
func (a Asset) Write(w io.Writer, commands Commands) error {
	var read reading
	var err error
	if a.Converter == nil {
		read, err = copyAndSum(w, a.Source)
	} else {
		read, err = sumAround(a.Source, func() error { return commands.convert(w, a) })
	}
	a.written.Store(&read)
	return err
}

// Digest covers the source's bytes and what is done to them. After a Write they
// are the bytes that it read, whatever has been saved since. It is unknown if
// the source cannot be read, or changed under a converter.
func (a Asset) Digest(memory digest.Memory) digest.Sum {
	content := a.content(memory)
	if !content.Known() || a.Converter == nil {
		return content
	}
	return new(digest.Mix).Add(content).Text(a.Converter.Run...).Sum()
}

// Forget makes Digest tell of the source as it is now, for a new build.
func (a Asset) Forget() { a.written.Store(nil) }

// content reads the file only if its stamp is not the one remembered.
func (a Asset) content(memory digest.Memory) digest.Sum {
	key := digest.Of("asset " + a.Source.Disk)
	read := a.written.Load()
	if read == nil {
		now, _ := stamp.Of(a.Source.Disk)
		if note := memory.Recall(key); len(note) == 2 && stamp.Parse(note[0]).Vouches(now) {
			return digest.Parse(note[1])
		}
		fresh, _ := copyAndSum(io.Discard, a.Source) // publishing it reports any fault
		read = &fresh
	}
	if read.settled {
		memory.Remember(key, []string{read.stamp.String(), read.content.String()})
	}
	return read.content
}
