package jekyll

import (
	"strings"
	"testing"
	"testing/fstest"

	"madness/blog/internal/fault"
	"madness/blog/internal/move/old"
)

const tea = "_posts/2024-03-09-tea.md"

// readPost reads a site of one post, and returns that and the report.
func readPost(t *testing.T, config, name, text string) (*old.Doc, []fault.Fault) {
	t.Helper()
	var log fault.Log
	blog, err := Read(fstest.MapFS{"_config.yml": {Data: []byte(config)}, name: {Data: []byte(text)}}, &log)
	if err != nil || len(blog.Docs) != 1 || log.Has(fault.Error) {
		t.Fatalf("%q: %v %v", text, err, log.Faults())
	}
	return blog.Docs[0], log.Faults()
}

func TestAddresses(t *testing.T) {
	for _, c := range []struct{ config, name, header, want string }{
		{"", "Food/" + tea, "categories: hot wet", "/food/hot/wet/2024/03/09/tea.html"},
		{"permalink: ordinal", "_posts/2024-03-09-Big  pot.md", "", "/2024/069/Big-pot.html"},
		{"timezone: America/Lima", tea, "date: 2024-03-09 02:00:00", "/2024/03/08/tea.html"},
		{"timezone: America/Lima", tea, "date: 2024-03-09 02:00", "/2024/03/09/tea.html"},
		{"defaults: [{scope: {type: posts}, values: {permalink: /p/:title/}}]", tea, "", "/p/tea/"},
		{"collections: {pots: {output: true}}\npermalink: pretty", "_pots/iron.md", "", "/pots/iron/"},
	} {
		doc, _ := readPost(t, c.config, c.name, "---\n"+c.header+"\n---\nText.")
		if doc.Address != c.want {
			t.Errorf("%+v: got %s", c, doc.Address)
		}
	}
}

func TestText(t *testing.T) {
	for text, want := range map[string]string{
		"a{% comment %}b{% endcomment %}c `{% raw %}{{ x }}{% endraw %}`": "ac `{{ x }}`",

		"{% assign a = site.title | upcase %}{% if a == 'POT' %}{{ a }}{% else %}no{% endif %}!": "POT!",

		"[a]({% post_url 2024-03-09-tea %})":            "[a](/2024/03/09/tea.html)",
		"{% highlight html %}\n<b>\n{% endhighlight %}": "```html\n<b>\n```",
		"{% include tip.html by=site.title %}":          `<madness-tip by="Pot">`,
		"* x\n{:toc}\n\n## \"A\"\n":                     `* ["A"](#a)`,
		"* x\n{:toc}\n\n## A & b\n":                     "* [A &amp; b](#a--b)",
		"**Two\ncups:**hot":                             "<strong>Two\ncups:</strong>hot",
		`![a](b "c")`:                                   `<span>![a](b "c")</span>`,
		"| a | b |\n":                                   "|---|---|\n| a | b |",
		"<div>\n\n    *a*\n</div>\n*b*":                 "<div>\n    *a*\n</div>\n\n*b*",
		"A UK pot\n\n*[UK]: Britain\n":                  `<abbr title="Britain">UK</abbr>`,
	} {
		doc, _ := readPost(t, "title: Pot", tea, "---\n---\n"+text)
		if !strings.Contains(doc.Text, want) {
			t.Errorf("%q became %q, without %q", text, doc.Text, want)
		}
	}
}

func TestWholeTexts(t *testing.T) {
	for text, want := range map[string]string{
		`It's "hot", she said.`:                        `It's "hot", she said.`,
		`A ("hot") 1'000 <a b="c">`:                    `A (“hot”) 1’000 <a b="c">`,
		"Of <<tea>> and `a << b`":                      "Of «tea» and `a << b`",
		"![a](b){: .wide :}":                           "![a](b){: .wide}",
		"Pot\n{:toc}\n":                                "Pot\n\n",
		"``a `` and `` b ``":                           "``a`` and `` b ``",
		"[a\\_b][]\n\n[a_b]: /c":                       "[a\\_b][a_b]\n\n[a_b]: /c",
		"a` b `":                                       "a`  b  `",
		`A <form a="b">`:                               "A &lt;form a=&quot;b&quot;>",
		`A <kbd>\<b\></kbd>`:                           `A <kbd>\\<b\\></kbd>`,
		"a | b\nc | d":                                 "| | |\n|---|---|\na | b\nc | d",
		"<br>\n**Hot**":                                "<span></span><br>\n**Hot**",
		"<dl><dd>a</pot></dd></dl>":                    "<dl><dd>a&lt;/pot></dd></dl>",
		`<script>a("</b>")</script>`:                   `<script>a("</b>")</script>`,
		`[a](/b_(c\))`:                                 "[a](/b_(c))",
		"$$a$$\n\nOf $b^{\\*}$":                        "$$a$$\n\nOf $b^{*}$",
		`<div>{{ "*a*" | markdownify | strip }}</div>`: "<div><p><em>a</em></p></div>",

		"{% for n in site.pots reversed %}{{ forloop.index }}{{ n }}{% endfor %}": "1b2a",

		"{% for n in site.pots %}{% break %}{% endfor %}": "{% for n in site.pots %}{% break %}{% endfor %}",
	} {
		doc, _ := readPost(t, "pots: [a, b]", tea, "---\n---\n"+text)
		if doc.Text != want {
			t.Errorf("%q became %q, not %q", text, doc.Text, want)
		}
	}
}

func TestALoopIsReported(t *testing.T) {
	const loop = "{% for p in site.posts %}{% comment %}x{% endcomment %}{% endfor %}"
	doc, report := readPost(t, "", tea, "---\n---\n\n"+loop)
	if len(report) != 1 || report[0].Line != 4 || doc.Text != "\n{% for p in site.posts %}{% endfor %}" {
		t.Errorf("got %q and %v", doc.Text, report)
	}
}

func TestPiecesInAnyOrder(t *testing.T) {
	const joined = "{% %}~{{~}}~{%-~%}~{% raw %}~{% if a[ %}~{% endif %}~{% x \"y %}~|~\n~<div>~{:toc}~$$~-|-\n"
	pieces := strings.Split(joined, "~")
	for _, a := range pieces {
		for _, b := range pieces {
			readPost(t, "", tea, "---\n---\n"+a+b+a)
		}
	}
}
