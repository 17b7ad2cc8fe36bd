package judge

import (
	"path"
	"slices"
	"strings"
	"sync"

	"github.com/andybalholm/cascadia"
	"golang.org/x/net/html"

	"madness/blog/internal/dom"
	"madness/blog/internal/fault"
	"madness/blog/internal/source"
)

// scripts knows which elements a theme's code looks for.
type scripts struct{ selectors func() []cascadia.Sel }

var (
	// Such a library names every class of its framework, and acts only on attributes.
	library = lazily(`(?i)^(bootstrap|jquery([.-][\d.]+)?(\.slim)?|alpine|popper)(\.bundle)?(\.min)?\.js$`)
	handler = lazily(`^(on|@|x-on|v-on|hx-|ng-click|(data-)?uk-|role$|` +
		`popovertarget|aria-(controls|haspopup|expanded))|` +
		`^data-.*(toggle|target|action|dismiss|slide|open|close|click|trigger|modal|filter)`)
	literal = lazily(`(?:(\w+)\s*\(|[(,=:\[])\s*(?:'([^'\n]{1,200})'|"([^"\n]{1,200})"|` + "`([^`\n]{1,200})`)")
	naming  = lazily(`[.#][a-zA-Z_]|\[data-`)
)

func scriptsOf(assets []source.File, readings []*Reading) *scripts {
	return &scripts{sync.OnceValue(func() (selectors []cascadia.Sel) {
		codes := map[string]bool{}
		for _, file := range assets {
			if (file.Ext() == ".js" || file.Ext() == ".mjs") && !library().MatchString(path.Base(file.Name)) {
				code, _ := file.Text(new(fault.Log)) // what is no text names nothing
				codes[code] = true
			}
		}
		for _, r := range readings {
			for _, script := range dom.All(dom.Below(r.Outline.Document()), dom.Tagged("script")) {
				codes[dom.RawText(script)] = codes[dom.RawText(script)] || r.Outline.Writes(script)
			}
		}
		for code, runs := range codes {
			if runs {
				selectors = append(selectors, selectorsIn(code)...)
			}
		}
		return selectors
	})}
}

// selectorsIn reads every string that could be a selector as one, if it names an id, a class or some data.
func selectorsIn(code string) (selectors []cascadia.Sel) {
	for _, found := range literal().FindAllStringSubmatch(code, -1) {
		text := found[2] + found[3] + found[4]
		switch found[1] {
		case "getElementById":
			text = "#" + text
		case "getElementsByClassName", "contains", "hasClass":
			text = "." + text
		}
		for one := range strings.SplitSeq(text, ",") {
			// What is around the element may get its classes only once the script runs.
			if last := one[strings.LastIndexAny(one, " >")+1:]; naming().MatchString(last) {
				one = last
			}
			selector, err := cascadia.Parse(strings.TrimSpace(one))
			if err == nil && naming().MatchString(one) {
				selectors = append(selectors, selector)
			}
		}
	}
	return selectors
}

// givesRole reports whether a script acts on n, or on what holds only n.
func (s *scripts) givesRole(n *html.Node) bool {
	if n.Type != html.ElementNode {
		return false
	}
	isHandler := func(a html.Attribute) bool { return handler().MatchString(a.Key) && !isPassive(a) }
	matches := func(selector cascadia.Sel) bool { return selector.Match(n) }
	return slices.ContainsFunc(n.Attr, isHandler) || slices.ContainsFunc(s.selectors(), matches) ||
		dom.Is(n, "a") && dom.IsAlone(n) && s.givesRole(n.Parent)
}

// isPassive finds the roles that only describe.
func isPassive(a html.Attribute) bool {
	return a.Key == "role" && slices.Contains([]string{"link", "listitem", "presentation", "none", "navigation"}, a.Val)
}
