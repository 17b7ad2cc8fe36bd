package page

import (
	"strings"
	"testing"

	"madness/blog/internal/dom"
)

func FuzzUneditedPageKeepsItsBytes(f *testing.F) {
	f.Add("\uFEFF<!doctype html>\r\n<HTML><title>a &amp; b</title><P CLASS=x>one<p>two</b></p></p>\n</body>\n</html>\n<!-- c -->")
	f.Add("<table>x<b>y</b><tr><td>z</table><b><p>a</b>c<svg><title>t</title><path/></svg><pre>\nq</pre><body id=b><a hr")
	f.Fuzz(func(t *testing.T, text string) {
		root, spellings, err := read(text)
		if err != nil {
			t.Skip()
		}
		if got := string((&Page{Root: root, spellings: spellings}).Source()); got != text {
			t.Errorf("got %q", got)
		}
	})
}

func TestEditsShowOnlyWhatWasAdded(t *testing.T) {
	p, err := Parse("a.html", []byte("<UL Class='a  b'>\n<li id=x>By&nbsp;J&ouml; &middot; May<li>Two</UL>"))
	if err != nil {
		t.Fatal(err)
	}
	items := dom.All(dom.Tree(p.Root), dom.Tagged("li"))
	list, text := items[0].Parent, items[0].FirstChild
	p.Hook(list, "madness-menu", "the menu")
	from := strings.Index(text.Data, "Jö")
	p.Hook(p.WrapText(text, from, from+len("Jö"), "span"), "who", "the author")
	p.Insert(list, items[0], p.Clone(items[1]))
	p.Wrap(list, list, "nav")
	want := "<nav><UL Class='a  b madness-menu'>\n<li>Two</li><li id=x>By&nbsp;<span class=\"who\">J&ouml;</span> &middot; May<li>Two</UL></nav>"
	if got := string(p.Source()); got != want || p.Line(items[1]) != 2 {
		t.Errorf("got %q, with the item at line %d", got, p.Line(items[1]))
	}
}

func TestRecodedPageSaysSo(t *testing.T) {
	p, err := Parse("a.html", []byte("<!DOCTYPE html><title>Ch\xe1</title>"))
	if err != nil {
		t.Fatal(err)
	}
	if got := string(p.Source()); got != `<!DOCTYPE html><meta charset="utf-8"><title>Chá</title>` {
		t.Errorf("got %q", got)
	}
}
