// Package content turns source files into a site: its posts and pages, and
// the tags, dates and series that group them.
package content

import (
	"fmt"
	"path"
	"regexp"
	"slices"
	"strings"

	"madness/blog/internal/config"
	"madness/blog/internal/content/body"
	"madness/blog/internal/fault"
	"madness/blog/internal/source"
)

// Formats converts further kinds of source to HTML, by extension.
type Formats map[string]func(text string) (string, error)

// Library is the source files of a site, listed but not read.
type Library struct {
	Entries []Entry

	pageFiles []source.File      // the other files among the pages
	loose     []source.File      // the files among the posts that are no source, and in no post's folder
	sections  map[string]section // by folder
	hidden    int                // files that are left out for their names
	settings  *config.Settings
	formats   Formats
}

// Entry is the file of one post or page.
type Entry struct {
	source.File
	IsPage bool
	Stem   string        // its path with no extension; for a post that is a folder, that folder
	Beside []source.File // the other files in such a folder, with paths from it
}

// Scan lists the posts and pages.
func Scan(tree *source.Tree, settings *config.Settings, formats Formats, log *fault.Log) *Library {
	l := &Library{settings: settings, formats: formats, sections: map[string]section{}}
	l.scanPosts(tree.List(settings.Dirs.Posts), log)
	for _, file := range tree.List(settings.Dirs.Pages) {
		switch {
		case isForHosts(file):
			l.pageFiles = append(l.pageFiles, file)
		case isHidden(file):
			l.hidden++
		case !l.reads(file):
			l.pageFiles = append(l.pageFiles, file)
		case isSectionIndex(file):
			l.readSection(file, log)
		default:
			l.Entries = append(l.Entries, Entry{File: file, IsPage: true, Stem: stem(file)})
		}
	}
	if l.hidden > 0 {
		problem := fmt.Sprintf("hidden files among the pages and beside posts are not published (%d)", l.hidden)
		log.Add(fault.Place{}.Note(problem,
			"put any that is meant for readers in the static folder"))
	}
	return l
}

var foreignPost = regexp.MustCompile(`(?i)\.(rst|adoc|asciidoc|org|textile|scrbl|mdx|rmd)$`)

func (l *Library) scanPosts(files []source.File, log *fault.Log) {
	folders := l.postFolders(files)
	l.Entries = make([]Entry, 0, len(files))
	for _, file := range files {
		switch post := enclosing(folders, file.Path); {
		case isHidden(file) && post != nil:
			l.hidden++
		case isSectionIndex(file) && l.reads(file) && !isHidden(file):
			l.readSection(file, log)
		case post != nil && post.Path != file.Path && !isDatedPost(file):
			file.Path = file.Path[len(post.Stem)+1:]
			post.Beside = append(post.Beside, file)
		case post != nil && post.Path == file.Path || isIgnored(file):
		case l.reads(file):
			l.Entries = append(l.Entries, Entry{File: file, Stem: stem(file)})
		case foreignPost.MatchString(file.Path):
			problem := "madness cannot read this format, so the post is skipped"
			log.Add(fault.Place{File: file.Name}.Warning(problem, "convert it to Markdown or HTML"))
		default:
			l.loose = append(l.loose, file)
		}
	}
	for _, post := range folders {
		l.Entries = append(l.Entries, *post)
	}
	if len(folders) > 0 {
		slices.SortFunc(l.Entries, func(a, b Entry) int { return strings.Compare(a.Name, b.Name) })
	}
}

// postFolders finds the folders that are one post each. An index.html inside
// such a folder is one of its files, not another post.
func (l *Library) postFolders(files []source.File) map[string]*Entry {
	var indexes []source.File
	for _, file := range files {
		if strings.Contains(file.Path, "/") && strings.EqualFold(path.Base(stem(file)), "index") && l.reads(file) &&
			!isIgnored(file) {
			indexes = append(indexes, file)
		}
	}
	slices.SortStableFunc(indexes, func(a, b source.File) int {
		return strings.Count(a.Path, "/") - strings.Count(b.Path, "/")
	})
	folders := map[string]*Entry{}
	for _, wantHTML := range []bool{false, true} {
		for _, file := range indexes {
			folder := path.Dir(file.Path)
			if isHTML(file) == wantHTML && folders[folder] == nil &&
				(!wantHTML || enclosing(folders, file.Path) == nil) {
				folders[folder] = &Entry{File: file, Stem: folder}
			}
		}
	}
	return folders
}

func enclosing(folders map[string]*Entry, name string) *Entry {
	for len(folders) > 0 && name != "." {
		name = path.Dir(name)
		if folders[name] != nil {
			return folders[name]
		}
	}
	return nil
}

func (l *Library) reads(file source.File) bool {
	_, builtIn := body.FormatOf(file.Path)
	return builtIn || l.formats[strings.ToLower(file.Ext())] != nil
}

func isHTML(file source.File) bool {
	format, known := body.FormatOf(file.Path)
	return known && format == body.HTML
}

// isDatedPost finds a post that only happens to share a folder with an index.
func isDatedPost(file source.File) bool {
	format, known := body.FormatOf(file.Path)
	return known && format == body.Markdown && datePrefix.MatchString(path.Base(file.Path))
}

func isIgnored(file source.File) bool { return isHidden(file) || isSectionIndex(file) }

func isHidden(file source.File) bool {
	return strings.HasPrefix(file.Path, ".") || strings.Contains(file.Path, "/.")
}

// isForHosts finds the hidden names that are meant to be published.
func isForHosts(file source.File) bool {
	isPrivate := func(name string) bool {
		return strings.HasPrefix(name, ".") && !slices.Contains([]string{".well-known", ".htaccess", ".nojekyll"}, name)
	}
	return isHidden(file) && !slices.ContainsFunc(strings.Split(file.Path, "/"), isPrivate)
}

func stem(file source.File) string { return strings.TrimSuffix(file.Path, file.Ext()) }
