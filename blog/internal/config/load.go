package config

import (
	"cmp"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"

	"madness/blog/internal/address"
	"madness/blog/internal/data"
	"madness/blog/internal/fault"
	"madness/blog/internal/source"
)

const originalFile = "settings.clj"

// FileNames lists the names that a settings file can have, by precedence.
func FileNames() []string { return []string{"settings.yaml", "settings.yml", originalFile} }

// FilesIn returns the settings files in a folder, the one that counts first.
func FilesIn(dir string) []string {
	var found []string
	for _, name := range FileNames() {
		if info, err := os.Stat(filepath.Join(dir, name)); err == nil && info.Mode().IsRegular() {
			found = append(found, name)
		}
	}
	return found
}

// FindRoot walks up from dir to the nearest folder with a settings file. If
// there is none, it returns dir.
func FindRoot(dir string) string {
	for at := source.RealPath(dir); ; at = filepath.Dir(at) {
		if len(FilesIn(at)) > 0 {
			return at
		}
		if at == filepath.Dir(at) {
			return dir
		}
	}
}

// Load reads a site's settings. One with a fault keeps its default.
func Load(tree *source.Tree, log *fault.Log) *Settings {
	root := tree.Root()
	files := FilesIn(root)
	r := &reader{Settings: defaults(len(files) > 0 && files[0] == originalFile), tree: tree, log: log}
	if len(files) > 0 {
		r.File = files[0]
		for _, other := range files[1:] {
			problem := "this file is ignored, since the site has " + r.File
			log.Add(fault.Place{File: other}.Warning(problem, "keep only one of them"))
		}
		if !r.mayRead() || !r.readFile() {
			r.Broken = true
		}
	}
	info, err := os.Stat(filepath.Join(root, r.postsAt.Text))
	if r.postsAt.Text != "" && !filepath.IsAbs(r.postsAt.Text) && (err != nil || !info.IsDir()) {
		problem := "there is no folder " + r.postsAt.Text + ", so the site has no posts"
		log.Add(r.postsAt.Warning(problem, "create it, or correct the name"))
	}
	r.Dirs.Posts = cmp.Or(r.postsAt.Text, r.Dirs.Posts)
	r.Title = cmp.Or(r.Title, r.FeedTitle)
	r.Base = cmp.Or(r.Base, r.templateBase, r.FeedBase, address.Base{Origin: "http://localhost"})
	r.FeedBase = cmp.Or(r.FeedBase, r.Base)
	if !r.hasTotal {
		r.RecentTotal = r.Recent.Size()
	}
	r.settleURLs()
	tree.ReadAs(r.Encoding)
	return &r.Settings
}

// reader is settings in the making.
type reader struct {
	Settings
	tree             *source.Tree
	log              *fault.Log
	lines            []string // of the settings file
	templateBase     address.Base
	postsAt          Located
	hasTotal, hasRSS bool
}

var ownEncoding = regexp.MustCompile(`(?m)^encoding *:\s*["']?([\w-]+)`)

func (r *reader) readFile() bool {
	file := source.File{Name: r.File, Disk: r.tree.Locate(r.File)}
	guessed, _ := file.Text(new(fault.Log))
	if found := ownEncoding.FindStringSubmatch(guessed); found != nil { // the settings may be in it too
		encoding, _ := source.EncodingNamed(found[1])
		file = file.In(encoding)
	}
	text, ok := file.Text(r.log)
	return ok && r.parse(text)
}

var secondDocument = regexp.MustCompile(`(?ms)^\w.*?^(---) *$.*^\w`)

func (r *reader) parse(text string) bool {
	var tree data.Value
	var err error
	if r.Original {
		tree, err = data.EDN(text)
	} else {
		var warnings []fault.Fault
		tree, warnings, err = data.ForgivingYAML(text, 1)
		r.lines = strings.Split(text, "\n")
		if err != nil {
			err = r.blameHash(err)
		}
		for _, warning := range warnings {
			r.log.AddError(r.File, warning)
		}
		if at := secondDocument.FindStringSubmatchIndex(text); at != nil && err == nil {
			problem := "the settings after this line are ignored"
			r.log.Add(fault.Place{File: r.File, Line: 1 + strings.Count(text[:at[2]], "\n")}.Warning(problem,
				"remove it"))
		}
	}
	if err != nil {
		r.log.AddError(r.File, err)
		return false
	}
	tree.Key = "the settings"
	// The taxonomies come first, as they add keys to other sections.
	if i := slices.IndexFunc(tree.Items, func(v data.Value) bool { return v.Key == "taxonomies" }); i > 0 {
		tree.Items = slices.Concat(tree.Items[i:i+1], tree.Items[:i], tree.Items[i+1:])
	}
	r.keys()(tree)
	return true
}
