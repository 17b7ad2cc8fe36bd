package minify

import (
	"io"
	"strings"
	"testing"
)

func minified(file, text string) (small string, problem error) {
	render := func(w io.Writer) error { _, err := io.WriteString(w, text); return err }
	wrapped := Wrap(file, render, func(err error) { problem = err })
	if wrapped == nil {
		return text, nil
	}
	var out strings.Builder
	if err := wrapped(&out); err != nil {
		return "", err
	}
	return out.String(), problem
}

// An empty want means that the text stays as it is.
var examples = []struct{ file, text, want string }{
	{"a.css", "/* a */ a , b:not( i ) {\n rotate: 0deg ; order: 1000; }\n", "a,b:not(i){rotate:0deg;order:1000}"},
	{"a.css", "a :hover { b: hover { top: calc( 1px  +  2px ) } }", "a :hover{b: hover{top:calc(1px + 2px)}}"},
	{"a.css", "a { --x: { a ;  b } /* c */ 1.0; --y: ; }", "a{--x: { a ;  b } /* c */ 1.0;--y: ;}"},
	{"a.css", "a/* b */i/* c */ u { }", "a/**/i u{}"},
	{"a.css", "/*! Mine */ a { }", "/*! Mine */a{}"},
	{"a.css", `/* a */@charset "latin1";`, ` @charset "latin1";`},
	{"a.css", ".\\31/**/ a,.\\32\r\nb{content:'a  /* b */';mask:url(a/*b*/c)}", ""},
	{"a.css", "a { content: '\x83\\' }", ""},
	{"a.MIN.css", "a { }", ""},

	{"a.js", "// a\nlet a = 1000 , b = a + +a - -a ; /* b */ f( a )\n", "let a=1000,b=a+ +a- -a;f(a)"},
	{"a.js", "a\n\n  ++b; return /*\n*/ 1 .x", "a\n++b;return\n1 .x"},
	{"a.js", "if ( f( a ) ) / +/ . test( b ) ; f( a ) / 2 / a . in / 3", "if(f(a))/ +/ .test(b);f(a)/2/a.in/3"},
	{"a.js", "` a ${ { b : ` // ` } . b }  c`", "` a ${{b:` // `}.b }  c`"},
	{"a.js", "f( ) ; { } / +/ . test( a )", "f();{} / +/ . test( a )"},
	{"a.js", "let  a\n/ +/ . test( b )", "let a\n/ +/ . test( b )"},
	{"a.js", "a = <p>b  // c</p>", "a= <p>b  // c</p>"},
	{"a.js", "#!/bin/node\nf( ) ; // @license A\nf( )", "#!/bin/node\nf(); // @license A\nf()"},
	{"a.js", "a <!-- b  c", ""},

	{"a.html", "<head>\n <title> </title>\n <!-- a -->\n</head>\n<p\n  id='a  b'>c  <!-- d -->\n</p>",
		"<head><title> </title></head><p id='a  b'>c  \n</p>"},
	{"a.html", "<style> a { } </style><script> f( a < /script/ ) </script>",
		"<style>a{}</style><script>f(a< /script/)</script>"},
	{"a.html", "<pre><!-- a -->\n&am<!-- b -->p;", "<pre><!---->\n&am<!---->p;"},
	{"a.html", `<a href=a=" title="b  c"><!--[if IE]>a<![endif]--><!-- ko if: a --><a  `, ""},
	{"a.html", `<script type="text/x-a"> a  b </script><script src=a> a  b </script>`, ""},
	{"a.html", `<meta http-equiv="Content-Security-Policy"><script> f( ) </script>`, ""},
	{"a.html", `<svg><title/><style> a { } </style><text><![CDATA[ > <!-- a --> ]]></text></svg>`, ""},

	{"a.svg", "<svg>\n <!-- a -->\n <path\n  id=\"1000\"/>\n <g> </g>\n <text><a>b</a> <a>c</a></text>\n</svg>\n",
		`<svg><path id="1000"/><g> </g><text><a>b</a> <a>c</a></text></svg>`},
	{"a.svg", `<?xml version="1.0" encoding="latin1"?><!DOCTYPE svg [<!ENTITY a "b">]><svg id="&a;"/>`, ""},
	{"a.svg", "<svg> <script/> </svg>", ""},
}

func TestOnlySpaceAndCommentsGo(t *testing.T) {
	for _, e := range examples {
		want := e.want
		if want == "" {
			want = e.text
		}
		got, err := minified(e.file, e.text)
		if got != want || err != nil {
			t.Errorf("%s: %q (%v)\n got %q\nwant %q", e.file, e.text, err, got, want)
		}
	}
}

func TestWhatIsBrokenStaysWhole(t *testing.T) {
	for _, e := range []struct{ file, text, problem string }{
		{"a.css", "a { }\nb { top: 0", "unclosed { on line 2"},
		{"a.css", "a { content: 'b\n }", "malformed string"},
		{"a.js", "f( a ]", "unexpected ] on line 1"},
		{"a.js", "a = 'b", "unterminated string"},
		{"a.html", "<script> ) </script>", "in a <script>, unexpected )"},
		{"a.svg", "<svg> <g ", "unexpected EOF"},
	} {
		got, err := minified(e.file, e.text)
		if got != e.text || err == nil || !strings.Contains(err.Error(), e.problem) {
			t.Errorf("%s: %q became %q, with %v", e.file, e.text, got, err)
		}
	}
}

func FuzzNothingGrows(f *testing.F) {
	for _, e := range examples {
		f.Add(e.file, e.text)
	}
	f.Fuzz(func(t *testing.T, file, text string) {
		got, _ := minified(file, text)
		if len(got) > len(text) && !strings.Contains(text, "<!--") {
			t.Errorf("%q became %q", text, got)
		}
	})
}

// Each case is a megabyte of one piece, which a search back or ahead would make slow.
func BenchmarkRepeats(b *testing.B) {
	for file, pieces := range map[string][]string{
		"a.css":  {"a{", "(", "a ", "/**/", "--a:{", "a{b:c;}"},
		"a.js":   {"(", "a+", "`${", "/*!*/", "a\n", "if(a)/b/;"},
		"a.html": {"<b>", "<!--a-->", "<svg>", "<a b='c' ", "<script>a</script>"},
		"a.svg":  {"<g>", "<g/> ", "<!--a-->"},
	} {
		for _, piece := range pieces {
			text := strings.Repeat(piece, 1<<20/len(piece)) + ">"
			b.Run(file+" "+piece, func(b *testing.B) {
				for b.Loop() {
					_, _ = minified(file, text)
				}
			})
		}
	}
}
