package main

import (
	"net/http"
	"net/http/httptest"
	"strings"
	"testing"
)

const trickyStyles = `
/* Values that look as if they could be shorter. */
#a { rotate: 0deg; color: hsl(120 100 50); order: 1000; grid-column: span 1000; flex: 1 1 0px }
#b { background-position: right 10% bottom 20%; width: calc( 100px  -  2 * ( 1px + 2px ) ) ; z-index: 10000 }
#b::before { content: "a  /* b */ ;}" ; font-family: "Serif" , 'A  B' }
:root { --text: a  ,  1.0 /* c */ "d"; --block: { a : b ; }; --empty: ; }
@property --kept { syntax: "*"; inherits: true; initial-value: a  ,  0.50 }
@container style(--text: a  ,  1.0 /* c */ "d") { #a { margin-left: 3px } }
@media screen and ( min-width : 1px ) , print { #b { padding: 1px/**/2px } }
main :first-child { top: 1px }
main { & p: first-child { left: 9px } p:last-of-type { right: 2px; } }
.\31/**/ i , .\31  b { color: teal }
p/**/.verse { white-space: pre-wrap }
`

const trickyScript = `
var results = [] , a = 4 , b = 2 // Two.
function early() { return /*
  */ 1 }
a
++b
if ( a ) / +/ . test( "c d" ) && results . push( "pattern" )
results . push( a + +b , a - -b , a / b / 2 , 1 .toFixed( 1 ) , early() , early . name , a ? .5 : 1 )
results . push( { in : 8 } . in / 2 , "/* e */" , /[/]  "/ . source , a-- > b )
results . push( document . querySelector( ".mermaid" ) . innerHTML )
{ } / {2}/ . test( "f  g" ) && results . push( "after a block" )
`

const trickyDrawing = `<svg xmlns="http://www.w3.org/2000/svg">
  <!-- A drawing -->
  <style> g:empty { fill: red } [id="1000"] { stroke: blue } </style>
  <defs> <path id="1000"
     d="M 0.50 0 L 1000 10.0"/> </defs>
  <use href="#1000"/> <g> </g>
  <text y="20" xml:space="preserve"><tspan>Very</tspan>   <tspan>hot</tspan></text>
</svg>`

const trickyBody = `
<main>
  <p id="a"   class=" x  y " style="rotate: 0deg;  order: 1000" title="a
  b"><!-- A remark -->
  <p id="b" class="1"><i>One</i> <b>two</b>
  <p class="verse">Three
     four  <i>five</i>
     <i>six</i>
  <div class="mermaid">
  mindmap
    root
  </div>
  <pre><!-- A remark -->
seven</pre>
  <textarea>  <!-- eight -->  </textarea> <input type="text" value="" disabled="disabled">
  <ul> <li>Nine <li>Ten </ul>` + trickyDrawing + `
</main>
`

// describeDocument has a line for each element, attribute and computed value.
const describeDocument = `[document.body?.innerText, JSON.stringify(window.results),
	...[...document.querySelectorAll("*")].flatMap(e => [
		e.tagName + JSON.stringify(e.getBoundingClientRect()),
		...[...e.attributes].map(a => a.name + "=" + a.value),
		...[null, "::before"].map(part => getComputedStyle(e, part)).flatMap(style =>
			[...[...style].sort(), "--text", "--block", "--empty", "--kept"].map(name =>
				e.tagName + " " + name + ": " + style.getPropertyValue(name)))])].join("\n")`

func TestMinifyingChangesNoMeaning(t *testing.T) {
	b := openBrowser(t)
	s := newSite(t, "static/a.css", trickyStyles, "static/a.js", trickyScript, "static/a.svg", trickyDrawing,
		"static/linked.html", "<!DOCTYPE html>\n<link rel=stylesheet href=a.css>"+trickyBody+"<script src=a.js></script>",
		"static/inline.html", "<!DOCTYPE html>\n<style>"+trickyStyles+"</style>"+trickyBody+
			"<script>"+trickyScript+"</script>")
	s.write("settings.yaml", "minify: false")
	s.run("-o", "plain")
	s.write("settings.yaml", "minify: true")
	s.run("-o", "small")
	host := httptest.NewServer(http.FileServer(http.Dir(s.dir)))
	defer host.Close()

	for _, file := range []string{"a.css", "a.js", "a.svg", "linked.html", "inline.html"} {
		_, plain := get(t, host.URL+"/plain/"+file)
		_, small := get(t, host.URL+"/small/"+file)
		if len(small) >= len(plain) {
			t.Errorf("%s has %d bytes of %d", file, len(small), len(plain))
		}
	}
	for _, page := range []string{"linked.html", "inline.html", "a.svg"} {
		b.visit(host.URL + "/plain/" + page)
		want := b.text(describeDocument)
		ran := strings.Contains(want, "after a block") && strings.Contains(want, "P order: 1000")
		if !ran && page != "a.svg" {
			t.Errorf("%s did not get its script and its styles", page)
		}
		b.visit(host.URL + "/small/" + page)
		sameLines(t, page, b.text(describeDocument), want)
	}
}

func sameLines(t *testing.T, page, got, want string) {
	t.Helper()
	gotLines, wantLines := strings.Split(got+"\nthe end", "\n"), strings.Split(want+"\nthe end", "\n")
	for i := range min(len(gotLines), len(wantLines)) {
		if gotLines[i] != wantLines[i] {
			t.Errorf("%s\n got %s\nwant %s", page, gotLines[i], wantLines[i])
			return
		}
	}
}
