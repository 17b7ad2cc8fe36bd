package frame

import (
	"golang.org/x/net/html"

	"madness/blog/internal/dom"
	"madness/blog/internal/mock/hook"
)

var ofSamplePost = pattern(`^(article:(tag|section|author)|twitter:(label|data)\d|amphtml)$`)

// head marks what tells machines about the sample post, and is filled by no build.
func (f *finder) head() {
	for _, n := range dom.All(dom.Tree(f.Root), dom.Tagged("meta", "link")) {
		if isAboutSample(n) {
			f.Hook(n, hook.Sample, "a fact about the sample post")
		}
	}
}

func isAboutSample(n *html.Node) bool {
	return ofSamplePost.in(dom.Attr(n, "property")) || ofSamplePost.in(dom.Attr(n, "name")) ||
		ofSamplePost.in(dom.Attr(n, "rel"))
}
