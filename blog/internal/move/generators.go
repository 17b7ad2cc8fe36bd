package move

import (
	"io/fs"

	"madness/blog/internal/fault"
	"madness/blog/internal/move/hexo"
	"madness/blog/internal/move/hugo"
	"madness/blog/internal/move/jekyll"
	"madness/blog/internal/move/old"
	"madness/blog/internal/move/zola"
)

// generator is a program whose blogs can be read.
type generator struct {
	name      string
	recognise func(fs.FS) bool
	read      func(fs.FS, *fault.Log) (*old.Blog, error)
}

// generators has Zola before Hugo and Hexo before Jekyll, as each pair shares the name of its settings.
func generators() []generator {
	return []generator{
		{"Zola", zola.Recognise, zola.Read},
		{"Hugo", hugo.Recognise, hugo.Read},
		{"Hexo", hexo.Recognise, hexo.Read},
		{"Jekyll", jekyll.Recognise, jekyll.Read},
	}
}
