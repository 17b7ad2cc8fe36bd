package outline

import (
	"encoding/json"
	"maps"
	"slices"
	"strings"

	"golang.org/x/net/html"

	"madness/blog/internal/dom"
	"madness/blog/internal/mock/hook"
	"madness/blog/internal/mock/kind"
)

func isJSONLD(n *html.Node) bool {
	return dom.Is(n, "script") && strings.EqualFold(strings.TrimSpace(dom.Attr(n, "type")), "application/ld+json")
}

// linkedData makes JSON-LD tell of the page that it is on. It needs no hook.
func (s *scope) linkedData() {
	for _, script := range s.find(isJSONLD) {
		drawn := json.RawMessage(dom.RawText(script))
		switch {
		case !s.keeps(script) || isInKept(script) || strings.TrimSpace(string(drawn)) == "":
		case !json.Valid(drawn):
			s.warn(script, "this JSON-LD is not valid JSON, so it stays as drawn on every page",
				"correct it, or give the script the class "+hook.Keep)
		case s.isOutOfPlace(drawn):
			s.hide("it describes a post", script)
		default:
			s.redraw(script, drawn)
		}
	}
}

func (s *scope) isOutOfPlace(drawn json.RawMessage) bool {
	return !s.Kind.In(kind.Docs) && decoded[thing](drawn).isPost()
}

// jsonScript is a script that is being drawn again, with places in it.
type jsonScript struct {
	*scope
	pieces  []*html.Node
	samples map[string]string // the mark for each, so that its copies follow
	changed bool
}

func (s *scope) redraw(script *html.Node, drawn json.RawMessage) {
	var marks []*Mark
	own := *s
	own.marks = &marks
	j := &jsonScript{scope: &own, samples: s.samplesFor(subjects(drawn))}
	j.value(drawn, true)
	if !j.changed {
		return
	}
	dom.Fill(script, j.pieces...)
	for m := range all(marks) {
		m.At = s.At(script)
	}
	*s.marks = append(*s.marks, marks...)
}

// samplesFor prefers the site to the page, as a home page has the name and the address of both.
func (s *scope) samplesFor(things []thing) map[string]string {
	samples := map[string]string{s.sampleOf("title"): "heading"}
	learn := func(t thing, name, address string) {
		samples[t.text("headline")], samples[t.text("name")] = name, name
		for _, link := range t.addresses() {
			link, _, _ = strings.Cut(link, "#")
			samples[strings.TrimSuffix(link, "/")] = address
		}
	}
	for _, t := range things {
		if t.isPage() {
			learn(t, "heading", "url")
		}
	}
	for _, t := range things {
		if t.isSite() {
			learn(t, "site-title", "site-url")
			samples[decoded[thing](t["author"]).text("name")] = "site-author"
		}
	}
	samples[s.sampleOf("site-author")], samples[s.drawnTitle] = "site-author", "site-title"
	delete(samples, "")
	return samples
}

func (j *jsonScript) write(code string) *html.Node {
	j.pieces = append(j.pieces, dom.TextNode(code))
	return j.pieces[len(j.pieces)-1]
}

func (j *jsonScript) place(of, sample string) *Mark {
	j.changed = true
	return j.mark(j.write(`""`), Mark{Role: Text, Of: of, Sample: sample, InJSON: true})
}

func (j *jsonScript) value(drawn json.RawMessage, isSubject bool) {
	sample := decoded[string](drawn)
	link, anchor, hasAnchor := strings.Cut(sample, "#")
	address := j.samples[strings.TrimSuffix(link, "/")]
	switch t, items := decoded[thing](drawn), decoded[[]json.RawMessage](drawn); {
	case t != nil:
		j.object(t, isSubject)
	case items != nil:
		j.list(items, isSubject)
	case address == "url" || address == "site-url":
		if m := j.place(address, sample); hasAnchor {
			m.After = "#" + anchor
		}
	case j.samples[sample] != "":
		j.place(j.samples[sample], sample)
	default:
		j.write(string(drawn))
	}
}

func (j *jsonScript) list(items []json.RawMessage, areSubjects bool) {
	j.write("[")
	separator := ""
	for _, item := range items {
		if areSubjects && j.isOutOfPlace(item) {
			j.changed = true
			continue
		}
		j.write(separator)
		j.value(item, areSubjects)
		separator = ","
	}
	j.write("]")
}

// object starts with the keys that have an @. Those never go, so each of the others can go with its comma.
func (j *jsonScript) object(t thing, isSubject bool) {
	j.write("{")
	separator := ""
	for _, key := range slices.Sorted(maps.Keys(t)) {
		name, _ := json.Marshal(key)
		start, holdsSubjects := separator+string(name)+":", isSubject && (key == "@graph" || key == "mainEntity")
		switch of := t.shows(key); {
		case isSubject && t.isOnlySample(key), holdsSubjects && j.isOutOfPlace(t[key]):
			j.changed = true
			continue
		case isSubject && of != "":
			j.property(start, of, t.text(key))
		case strings.HasPrefix(key, "@") && key != "@id" && key != "@graph":
			j.write(start + string(t[key]))
		default:
			j.write(start)
			j.value(t[key], holdsSubjects)
		}
		separator = ","
	}
	j.write("}")
}

// property is left out on a page that has no value for it.
func (j *jsonScript) property(start, of, sample string) {
	optional := func(code string) { j.mark(j.write(code), Mark{Role: If, Of: of}) }
	switch {
	case strings.HasPrefix(of, "site-"):
		j.write(start)
		j.place(of, sample)
	case of == "authors":
		optional(start + "[")
		person := j.mark(j.write(`{"@type":"Person","name":`), Mark{Role: Each, Of: "each-author", Separator: ","})
		person.Marks = []*Mark{{Role: Text, Of: "name", Node: j.write(`""`), InJSON: true}}
		person.Last, j.changed = j.write("}"), true
		optional("]")
	default:
		optional(start)
		m := j.place(of, sample)
		m.Holder = m.Node
	}
}
