package serve

import (
	"bytes"
	"embed"
	"io"
	"mime"
	"net/http"
	"path"
	"slices"
	"strings"
	"sync"
	"time"

	"madness/blog/internal/address"
	"madness/blog/internal/fault"
	"madness/blog/internal/plan"
	"madness/blog/internal/source"
	"madness/transform"
)

//go:embed *.html *.js
var ownFiles embed.FS

// serveSite answers from a plan, which is nil if the site has never worked.
// While the site has errors, they are shown over its last working pages.
func (s *server) serveSite(w http.ResponseWriter, r *http.Request, site *snapshot, p *plan.Plan) {
	if p == nil {
		s.servePage(w, site, http.StatusNotFound, []byte(blankPage))
		return
	}
	base := p.Site.Settings.Base
	sitePath, inSite := base.PathOf(r.URL.EscapedPath())
	found := p.ServedAt(sitePath)
	switch {
	case !inSite && r.URL.Path == "/", inSite && sitePath == "/" && !strings.HasSuffix(r.URL.Path, "/"):
		http.Redirect(w, r, base.Link("/"), http.StatusFound)
	case inSite && found != nil:
		s.serveOutput(w, r, site, found, http.StatusOK)
	case inSite && p.Find(address.File(sitePath+"/")) != nil:
		http.Redirect(w, r, base.Link(sitePath+"/"), http.StatusFound)
	case p.Find("404.html") != nil:
		s.serveOutput(w, r, site, p.Find("404.html"), http.StatusNotFound)
	default:
		s.servePage(w, site, http.StatusNotFound, []byte(blankPage))
	}
}

const blankPage = `<!DOCTYPE html><html lang="en"><meta charset="utf-8"><title>Not found</title>` +
	`<body><p>The site has no such page. <a href="` + ownPath +
	`">The designer's board</a> shows what it has.</p></body></html>`

func (s *server) serveOutput(w http.ResponseWriter, r *http.Request, site *snapshot, o *plan.Output, status int) {
	if kind := mime.TypeByExtension(path.Ext(o.File)); kind != "" {
		w.Header().Set("Content-Type", kind)
	}
	if o.Verbatim && !o.IsHTML() {
		if file, err := o.Asset.Source.Open(); err == nil {
			defer source.Done(file)
			http.ServeContent(w, r, "", time.Time{}, file.(io.ReadSeeker))
			return
		}
	}
	render := func() ([]byte, error) {
		var out bytes.Buffer
		err := o.SafeRender(&out)
		return out.Bytes(), err
	}
	if o.Asset != nil && o.Asset.Converter != nil {
		once, _ := site.converted.LoadOrStore(o, sync.OnceValues(render))
		render = once.(func() ([]byte, error))
	}
	content, err := render()
	if err != nil && site.plan != nil {
		site.plan.Log.AddError(o.File, err)
	}
	s.report(site, site.faults()) // bodies tell of theirs only now
	switch {
	case o.IsHTML():
		s.servePage(w, site, status, slices.Clone(content))
	case err != nil:
		http.Error(w, fault.From(o.File, err).Format(""), http.StatusInternalServerError)
	default:
		http.ServeContent(w, r, "", time.Time{}, bytes.NewReader(content))
	}
}

// servePage adds the script that follows changes, and the errors if there are any.
func (s *server) servePage(w http.ResponseWriter, site *snapshot, status int, page []byte) {
	state := overlay{site.version, site.formatted(site.errors())}
	if len(state.errors) > 0 {
		status = http.StatusInternalServerError
	}
	added, err := renderOwn("overlay.html", state, func(r *transform.Rules[overlay]) {
		r.At("script").SetAttr("data-version", func(o overlay) string { return o.version })
		r.At("div").KeepIf(func(o overlay) bool { return len(o.errors) > 0 })
		r.At("pre").Do(transform.CloneFor(func(o overlay) []string { return o.errors }, asText))
	})
	if err != nil {
		http.Error(w, err.Error(), http.StatusInternalServerError)
		return
	}
	end := bytes.LastIndex(page, []byte("</body>"))
	if end < 0 {
		end = len(page)
	}
	w.Header().Set("Content-Type", "text/html; charset=utf-8")
	w.WriteHeader(status)
	_, _ = w.Write(slices.Insert(page, end, added...)) // the browser has gone
}

type overlay struct {
	version string
	errors  []string
}

func (s *snapshot) formatted(faults []fault.Fault) []string {
	texts := s.site.Tree.Excerpts(faults)
	for i, f := range faults {
		texts[i] = f.Format(texts[i])
	}
	return texts
}

func asText(r *transform.Rules[string]) { r.Root().Content(func(text string) string { return text }) }

// renderOwn fills one of the preview's own mocks.
func renderOwn[T any](name string, data T, rules func(*transform.Rules[T])) ([]byte, error) {
	text, err := ownFiles.ReadFile(name)
	if err != nil {
		return nil, err
	}
	mock, err := transform.ParseHTML(name, string(text))
	if err != nil {
		return nil, err
	}
	return fill(mock, data, rules)
}

func fill[T any](mock *transform.Mock, data T, rules func(*transform.Rules[T])) ([]byte, error) {
	template, err := transform.Compile(mock, rules)
	if err != nil {
		return nil, err
	}
	return template.Append(nil, data)
}
