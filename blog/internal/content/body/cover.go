package body

import (
	"fmt"
	"path"
	"strings"

	"madness/blog/internal/address"
)

// findCover makes a link of the header's image. Generators differ on where a
// relative one starts, so it is taken from wherever the file is.
func findCover(d *Draft) {
	if d.Image == "" || address.IsExternal(d.Image) {
		d.body.Image = encoded(d.Image)
		return
	}
	base := d.renderer.Settings.Base
	has := func(path string) bool { return d.ask(askHas, path).Found }
	target, suffix := address.Split(d.Image)
	name := address.Unescape(target)
	link := address.Resolve(d.body.link, base.Rebase(address.Escape(name), has))
	if !address.IsRootRelative(name) {
		beside := d.ask(askPathOf, path.Join(path.Dir(d.File), name))
		asWritten, _ := base.PathOf(link)
		switch fromRoot := path.Join("/", name); {
		case beside.Found:
			link = base.Link(beside.Path)
		case !has(asWritten) && has(fromRoot):
			link = base.Link(fromRoot)
		}
	}
	d.body.Image = link + encoded(suffix)
}

// encoded escapes what a browser forgives in a link, and other programs do not.
func encoded(link string) string {
	var out strings.Builder
	for _, b := range []byte(link) {
		if b <= ' ' || b > '~' || strings.IndexByte("\"<>\\^`{|}", b) >= 0 {
			fmt.Fprintf(&out, "%%%02X", b)
		} else {
			out.WriteByte(b)
		}
	}
	return out.String()
}
