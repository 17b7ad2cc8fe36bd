package minify

import (
	"fmt"
	"slices"
	"strings"

	"golang.org/x/net/html"
	"golang.org/x/net/html/atom"
)

// page keeps every tag, every attribute's value and all the text of the body.
// Any white space there may count, to a stylesheet or a script that is not
// even on the site.
func page(text string) (string, error) {
	tokenizer := html.NewTokenizer(strings.NewReader(text))
	hashed := strings.Contains(strings.ToLower(text), "content-security-policy")
	var out strings.Builder
	var last html.Token
	inHead, foreign := true, 0 // foreign counts the open svg and math elements
	for offset := 0; ; {
		tokenizer.AllowCDATA(foreign > 0)
		if tokenizer.Next() == html.ErrorToken {
			return out.String() + text[offset:], nil
		}
		raw := text[offset : offset+len(tokenizer.Raw())]
		offset += len(raw)
		token := tokenizer.Token()
		switch token.Type {
		case html.StartTagToken, html.SelfClosingTagToken, html.EndTagToken:
			raw = tag(raw)
			inHead = inHead && belongsInHead(token.DataAtom)
			foreign = max(0, foreign+foreignStep(token))
			if foreign > 0 && token.Type == html.SelfClosingTagToken {
				tokenizer.NextIsNotRawText()
			}
		case html.CommentToken:
			if foreign == 0 && strings.HasPrefix(raw, "<!--") && isRemark(token.Data) {
				raw = standIn(out.String(), last)
			}
		case html.TextToken:
			shrink := shrinkerWithin(last, raw)
			switch {
			case shrink != nil && foreign == 0 && !hashed:
				small, err := shrink(raw)
				if err != nil {
					return "", fmt.Errorf("in a <%s>, %w", last.Data, err)
				}
				raw = small
			case holdsText(last):
			case inHead && isBlank(raw):
				raw = ""
			default:
				inHead = false
			}
		}
		out.WriteString(raw)
		last = token
	}
}

func belongsInHead(name atom.Atom) bool {
	return slices.Contains([]atom.Atom{atom.Html, atom.Head, atom.Meta, atom.Link, atom.Base,
		atom.Title, atom.Style, atom.Script, atom.Noscript}, name)
}

// holdsText tells a tag of the head that opens text of its own.
func holdsText(t html.Token) bool {
	return (t.Type == html.StartTagToken || t.Type == html.SelfClosingTagToken) &&
		slices.Contains([]atom.Atom{atom.Title, atom.Style, atom.Script, atom.Noscript}, t.DataAtom)
}

func foreignStep(t html.Token) int {
	switch {
	case t.DataAtom != atom.Svg && t.DataAtom != atom.Math, t.Type == html.SelfClosingTagToken:
		return 0
	case t.Type == html.EndTagToken:
		return -1
	}
	return 1
}

// standIn returns what replaces a comment: nothing, unless what came before
// would then run into what follows, as half an entity does, or as <pre> drops a line end.
func standIn(before string, last html.Token) string {
	if last.DataAtom == atom.Pre || last.DataAtom == atom.Listing {
		return "<!---->"
	}
	if before == "" || strings.ContainsAny(before[len(before)-1:], "> \t\n") {
		return ""
	}
	return "<!---->"
}

// shrinkerWithin returns the one for the code that a tag opens, if it is known.
func shrinkerWithin(t html.Token, code string) shrinker {
	// After <!--, where a script ends depends on its comments too.
	if t.Type != html.StartTagToken || strings.Contains(code, "<!--") {
		return nil
	}
	language := ""
	for _, a := range t.Attr {
		switch a.Key {
		case "type", "language", "lang":
			language += strings.ToLower(a.Val)
		case "src":
			return nil // its text is data for that script
		}
	}
	scripts := []string{"", "module", "text/javascript", "application/javascript"}
	switch {
	case t.DataAtom == atom.Style && (language == "" || language == "text/css"):
		return stylesheet
	case t.DataAtom == atom.Script && slices.Contains(scripts, language):
		return script
	}
	return nil
}
