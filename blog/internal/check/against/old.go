package against

import (
	"bytes"
	"io"
	"io/fs"
	"os"
	"path/filepath"
	"strings"

	"madness/blog/internal/address"
	"madness/blog/internal/fault"
)

// oldAddress is one address that the old site answered.
type oldAddress struct {
	fault.Place
	link   string // encoded, and perhaps with a host
	onDisk bool   // the place is the very file, and the link starts at the site's root
}

// readOld lists the addresses in an output folder, a sitemap or a list.
func readOld(name string, log *fault.Log) []oldAddress {
	place := fault.Place{File: filepath.ToSlash(name)}
	const remedy = "name the old site's output folder, its sitemap, or a file with one address on each line"
	if strings.Contains(name, "://") {
		log.Add(place.Error("madness fetches nothing", "save it to a file, and name that"))
		return nil
	}
	info, err := os.Stat(name)
	if err != nil {
		log.Add(place.Error(fault.From(name, err).Problem, remedy))
		return nil
	}
	var found []oldAddress
	if info.IsDir() {
		found = readFolder(name, log)
	} else {
		found = (&lists{log: log, seen: map[string]bool{}}).read(name)
	}
	if len(found) == 0 && !log.Has(fault.Error) {
		log.Add(place.Error("there are no addresses here", remedy))
	}
	return found
}

func readFolder(dir string, log *fault.Log) (found []oldAddress) {
	err := fs.WalkDir(os.DirFS(dir), ".", func(file string, entry fs.DirEntry, err error) error {
		if err != nil || file == "." {
			return err
		}
		isHidden := strings.HasPrefix(entry.Name(), ".") && entry.Name() != ".well-known"
		if isHidden && entry.IsDir() {
			return fs.SkipDir
		}
		if !isHidden && !entry.IsDir() {
			place := fault.Place{File: filepath.ToSlash(filepath.Join(dir, file))}
			found = append(found, oldAddress{place, address.Escape(address.PathFor(file)), true})
		}
		return nil
	})
	log.AddError(filepath.ToSlash(dir), err)
	return found
}

// opening returns the start of the old file, if there is one to read.
func (a oldAddress) opening() []byte {
	const enough = 16 << 10
	if info, err := os.Stat(a.File); !a.onDisk || err != nil || !info.Mode().IsRegular() {
		return nil
	}
	file, err := os.Open(a.File)
	if err != nil {
		return nil
	}
	defer func() { _ = file.Close() }()
	start, _ := io.ReadAll(io.LimitReader(file, enough))
	return bytes.TrimPrefix(start, []byte("\ufeff"))
}
