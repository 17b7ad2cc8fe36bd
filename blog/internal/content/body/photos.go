package body

import (
	"cmp"
	"fmt"
	"path"
	"slices"
	"strconv"
	"strings"

	"golang.org/x/net/html"

	"madness/blog/internal/address"
	"madness/blog/internal/content/photo"
	"madness/blog/internal/dom"
	"madness/blog/internal/fault"
	"madness/blog/internal/parallel"
)

// plainWidth suits a feed, a mail and a link's preview, which take one file.
const plainWidth = 1200

// Choice is the files that a browser may show for one photograph. It is zero for any other image.
type Choice struct {
	Srcset string
	Width  int // of the original
	Plain  Copy
}

// Copy is one of those files.
type Copy struct {
	Link  string
	Width int
}

// photoAt returns the path of the site that a link leads to, if that may have copies.
func (r *Renderer) photoAt(link string) (string, bool) {
	if len(r.Settings.Images.Widths) == 0 {
		return "", false
	}
	if rest, isOwn := strings.CutPrefix(link, r.Settings.Base.Origin+"/"); isOwn {
		link = "/" + rest
	}
	sitePath, local := r.Settings.Base.PathOf(link)
	return sitePath, local && !address.IsExternal(link) && photo.Is(sitePath)
}

// ChoiceFor is for a link to an image that a body or its header shows.
func (r *Renderer) ChoiceFor(link string) Choice {
	sitePath, ok := r.photoAt(link)
	if !ok {
		return Choice{}
	}
	a := r.Answer(Question(askCopies + sitePath))
	if len(a.Widths) == 0 {
		return Choice{}
	}
	base := r.Settings.Base
	var files []Copy
	for _, width := range a.Widths {
		files = append(files, Copy{base.Link(photo.CopyName(sitePath, width)), width})
	}
	if slices.Max(a.Widths) < slices.Max(r.Settings.Images.Widths) { // the original stands in for the wider ones
		files = append(files, Copy{base.Link(sitePath), a.Width})
	}
	candidates := make([]string, len(files))
	for i, file := range files {
		candidates[i] = fmt.Sprintf("%s %dw", strings.ReplaceAll(file.Link, ",", "%2C"), file.Width)
	}
	distance := func(c Copy) int { return max(c.Width-plainWidth, plainWidth-c.Width) }
	plain := slices.MinFunc(files, func(a, b Copy) int { return distance(a) - distance(b) })
	return Choice{strings.Join(candidates, ", "), a.Width, plain}
}

// offerCopies lets a browser choose among a photograph's copies, unless the author gave it a choice.
func offerCopies(d *Draft) {
	r := d.renderer
	if len(r.Settings.Images.Widths) == 0 || d.ForLinks {
		return
	}
	images := dom.All(dom.Below(d.Root), func(n *html.Node) bool {
		return dom.Is(n, "img") && !dom.HasAttr(n, "srcset") && !dom.Is(n.Parent, "picture")
	})
	var links []string
	for _, image := range images {
		links = append(links, address.Resolve(d.body.link, strings.TrimSpace(dom.Attr(image, "src"))))
	}
	links = append(links, d.body.Image)
	for _, written := range d.Photos {
		link := r.Settings.Base.Rebase(written, func(string) bool { return false })
		links = append(links, address.Resolve(d.body.link, link))
	}
	choices := make([]Choice, len(links))
	parallel.Each(len(links), func(i int) {
		defer fault.Recover(d.File, func(fault.Fault) {}) // asking again below reports it
		choices[i] = r.ChoiceFor(links[i])
	})
	for _, link := range links {
		d.askForCopies(link)
	}
	d.body.plain = map[string]Copy{}
	for i, image := range images {
		if c := choices[i]; c.Srcset != "" {
			dom.SetAttr(image, "srcset", c.Srcset)
			dom.SetAttr(image, "sizes", cmp.Or(dom.DrawnSizes(image), dom.SizesFor(c.Width)))
			d.body.plain[c.Srcset] = c.Plain
		}
	}
}

func (d *Draft) askForCopies(link string) {
	sitePath, ok := d.renderer.photoAt(link)
	if !ok || slices.Contains(d.body.Photos, sitePath) {
		return
	}
	d.body.Photos = append(d.body.Photos, sitePath)
	switch a := d.ask(askCopies, sitePath); {
	case photo.Offer{Width: a.Width, Height: a.Height}.IsTooLarge():
		d.Report(fault.Error, path.Base(sitePath),
			fmt.Sprintf("the image %s has %d by %d pixels, over the limit of %d megapixels",
				a.Path, a.Width, a.Height, photo.MaxMegapixels), "save it smaller, or link to it and do not show it")
	case a.Problem != "":
		d.warnf(path.Base(sitePath), "save it again; it is published as it is", "cannot read the image %s: %s", a.Path,
			a.Problem)
	}
}

// UsePlainCopies gives each photograph in a form of the body one file of a
// sensible size, for programs that would ignore a choice and load the original.
func (b *Body) UsePlainCopies(root *html.Node) (changed bool) {
	if len(b.plain) == 0 {
		return false
	}
	for _, image := range dom.All(dom.Below(root), dom.Tagged("img")) {
		plain, ok := b.plain[dom.Attr(image, "srcset")]
		if !ok {
			continue
		}
		changed = true
		dom.SetAttr(image, "src", plain.Link)
		dom.RemoveAttr(image, "srcset")
		dom.RemoveAttr(image, "sizes")
		height, err := strconv.Atoi(dom.Attr(image, "height"))
		if width := dom.Width(image); width > plain.Width && err == nil {
			dom.SetAttr(image, "width", strconv.Itoa(plain.Width))
			dom.SetAttr(image, "height", strconv.Itoa(max((height*plain.Width+width/2)/width, 1)))
		}
	}
	return changed
}
