// Package body renders the text of a post or a page: once, as a series of
// steps on its DOM, into every form that the site shows it in.
package body

import (
	"cmp"
	"fmt"
	"strings"
	"sync"

	"golang.org/x/net/html"

	"madness/blog/internal/address"
	"madness/blog/internal/config"
	"madness/blog/internal/content/highlight"
	"madness/blog/internal/content/markdown"
	"madness/blog/internal/dom"
	"madness/blog/internal/fault"
)

// Format is what a text is written in.
type Format int

// Sections is the original's HTML: a summary element, then a section.
const (
	Markdown Format = iota
	HTML
	Sections
)

// Text is a body as it was written.
type Text struct {
	fault.Place // where it starts
	Format      Format
	Content     string
	HoldsTitle  bool // its first heading was taken as the title
}

// Input is a text with what its header adds.
type Input struct {
	Text
	Path    string // where it is published
	Summary string
	Image   string
	Photos  []string // links to photographs
	IsPage  bool
	Math    bool

	ForLinks bool // only its links are wanted, so no photograph is looked at
}

// Body is a rendered text.
type Body struct {
	Page              string  // for its own page
	Summary           Excerpt // for lists
	Feed, FeedSummary string  // with absolute links
	IDPrefix          string  // makes its ids unique in the site

	More  bool // the summary is not all of it
	Math  bool
	Image string // the link to its header's image, or else to its first

	Photos    []string   // the paths of the photographs that it and its header show
	Questions []Question // what it depends on besides its own text
	Faults    []fault.Fault

	link  string          // its own
	plain map[string]Copy // by srcset
	// What only some mocks show is worked out when one asks.
	whole       lazy[Excerpt]
	outline     lazy[Outline]
	description lazy[string]
}

// Renderer renders the bodies of one site. It is safe for concurrent use.
type Renderer struct {
	Settings *config.Settings
	Site     Site
	Steps    []Step             // the theme's components, and rules of a Go program
	TakenIDs map[string]bool    // ids that the pages around a body have
	Drawings map[string]Drawing // the components, by element

	StepsMayKeepNodes bool // as those of a Go program may

	markdown    markdown.Converter
	highlighter highlight.Highlighter
	answers     sync.Map
}

// Step changes a body's DOM.
type Step func(*Draft)

// Draft is a body in the making.
type Draft struct {
	Input
	Root *html.Node

	renderer *Renderer
	body     *Body
	prose    func() string
	refused  bool
	supply   dom.Supply
}

// Render renders one text. If it has errors, the body is empty.
func (r *Renderer) Render(in Input) (b *Body) {
	b = &Body{link: r.Settings.Base.Link(in.Path)}
	defer fault.Recover(in.File, func(f fault.Fault) { b.Faults = append(b.Faults, f) })
	defer collectAfter(in.Content)
	d := &Draft{Input: in, renderer: r, body: b}
	if !r.StepsMayKeepNodes {
		giveBack := d.supply.Borrow()
		defer giveBack()
	}
	d.prose = sync.OnceValue(func() string { return r.Prose(in.Text) })
	if err := d.parse(); err != nil {
		f := fault.From(in.File, err)
		f.Line += in.Line - 1
		b.Faults = append(b.Faults, f)
		return b
	}
	for _, steps := range [][]Step{{giveAttributes, drawCallouts, unwrapSections, dropTitle, nameHeadings, labelTasks},
		r.Steps, {colourCode, resolveLinks, resolveWikilinks, findCover, sizeImages, offerCopies, finish}} {
		for _, step := range steps {
			step(d)
			if d.refused {
				return b
			}
		}
	}
	return b
}

func (d *Draft) parse() (err error) {
	markup := d.Content
	if d.Format == Markdown {
		markup, err = d.renderer.markdown.HTML(markup, d.dialect())
		if err != nil {
			return err
		}
	}
	if mayNeedMending(d.Content) {
		if excess := dom.Screen(markup, len(d.Content)); excess != nil {
			return d.refusal(excess)
		}
		markup = d.mend(markup)
	}
	root, excess := dom.ParseLimited(closeSelfClosed(markup), len(d.Content), &d.supply)
	if excess != nil {
		return d.refusal(excess)
	}
	d.Root = root
	return nil
}

func (d *Draft) dialect() markdown.Options {
	s := d.renderer.Settings
	return markdown.Options{
		Math: d.Math, SmartQuotes: s.SmartQuotes, Emoji: s.Emoji, Wikilinks: s.Wikilinks, PlainCJK: s.PlainCJK,
	}
}

// refusal has its line counted from the start of the text.
func (d *Draft) refusal(excess *dom.Excess) error {
	return fault.Place{Line: max(LineOf(d.prose(), 1, excess.Clue), 1)}.Error(excess.Problem, excess.Remedy)
}

// maxFaults keeps a hopeless file from burying the other messages.
const maxFaults = 50

// Report records a fault at the first line outside code that holds clue.
func (d *Draft) Report(severity fault.Severity, clue, problem, remedy string) {
	if len(d.body.Faults) < maxFaults ||
		severity == fault.Error && d.body.Faults[len(d.body.Faults)-1].Severity != fault.Error {
		place := fault.Place{File: d.File, Line: LineOf(d.prose(), d.Line, clue)}
		d.body.Faults = append(d.body.Faults,
			fault.Fault{Place: place, Severity: severity, Problem: problem, Remedy: remedy})
	}
}

// refuse reports a limit that is passed, once, and leaves out the later steps.
func (d *Draft) refuse(clue, problem, remedy string) {
	if !d.refused {
		d.Report(fault.Error, clue, problem, remedy)
	}
	d.refused = true
}

func (d *Draft) warnf(clue, remedy, problem string, arguments ...any) {
	d.Report(fault.Warning, clue, fmt.Sprintf(problem, arguments...), remedy)
}

// LineOf finds a clue, which may be a link in any encoding, in text that starts
// at firstLine. It returns 0 if it is not there.
func LineOf(text string, firstLine int, clue string) int {
	for _, spelling := range []string{clue, address.Unescape(clue), html.EscapeString(clue)} {
		if before, _, found := strings.Cut(text, spelling); found {
			return firstLine + strings.Count(before, "\n")
		}
	}
	if lower := strings.ToLower(text); lower != text {
		return LineOf(lower, firstLine, strings.ToLower(clue))
	}
	return 0
}

// FirstHeading returns the text of the first heading, or "".
func FirstHeading(text Text, site *config.Settings) string {
	settings := &config.Settings{Emoji: site.Emoji, Wikilinks: site.Wikilinks}
	d := &Draft{Input: Input{Text: text}, renderer: &Renderer{Settings: settings}, body: &Body{}, prose: func() string {
		return ""
	}}
	if d.parse() != nil {
		return ""
	}
	nameHeadings(d)
	return wording(cmp.Or(dom.First(dom.Below(d.Root), dom.IsHeading), dom.TextNode("")))
}
