package against

import (
	"bytes"
	"encoding/xml"
	"path"
	"slices"
	"strings"

	"madness/blog/internal/plan"
)

// wasFeed goes by the old file, or else by its name.
func (a oldAddress) wasFeed(sitePath string) bool {
	if a.onDisk {
		return isFeed(a.opening())
	}
	name := path.Base(sitePath)
	return slices.Contains([]string{".atom", ".rss"}, path.Ext(name)) || strings.HasSuffix(name, ".atom.xml") ||
		slices.Contains([]string{"atom.xml", "rss.xml", "rss2.xml", "feed.xml", "index.xml", "feed.json"}, name)
}

func rendersFeed(o *plan.Output) bool {
	var rendered bytes.Buffer
	return o.SafeRender(&rendered) == nil && isFeed(rendered.Bytes())
}

func isFeed(text []byte) bool {
	text = bytes.TrimSpace(bytes.TrimPrefix(text, []byte("\ufeff")))
	if !bytes.HasPrefix(text, []byte("<")) {
		return bytes.HasPrefix(text, []byte("{")) && bytes.Contains(text, []byte("jsonfeed.org"))
	}
	decoder := newDecoder(text)
	for {
		token, err := decoder.Token()
		if root, ok := token.(xml.StartElement); ok || err != nil {
			return slices.Contains([]string{"feed", "rss", "RDF"}, root.Name.Local)
		}
	}
}

// isDress reports whether a file is of the kinds that only a theme's pages ask for.
func isDress(sitePath string) bool {
	kinds := []string{".css", ".scss", ".js", ".mjs", ".map", ".woff", ".woff2", ".ttf", ".otf", ".eot", ".xsl"}
	return sitePath == "/404.html" || slices.Contains(kinds, strings.ToLower(path.Ext(sitePath)))
}

// isPage reports whether a redirect page can stand in for what was at a path.
func (a oldAddress) isPage(sitePath string) bool {
	ext := strings.ToLower(path.Ext(sitePath))
	return slices.Contains([]string{".html", ".htm"}, ext) || strings.HasSuffix(sitePath, "/") ||
		!a.onDisk && slices.Contains([]string{"", ".php", ".asp", ".aspx", ".jsp"}, ext)
}
