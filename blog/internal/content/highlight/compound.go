package highlight

import (
	"fmt"
	"slices"
	"strings"

	"github.com/alecthomas/chroma/v2"
	"github.com/alecthomas/chroma/v2/lexers"
)

// lex adds the tokens of text. It takes apart the lexers that are made of others.
func (j *job) lex(lexer chroma.Lexer, options chroma.TokeniseOptions, text string) {
	if simple, ok := lexer.(*chroma.RegexLexer); ok {
		j.run(j.load(simple), options, text)
		return
	}
	part := func(name string) chroma.Lexer { return counted{field[chroma.Lexer](lexer, name), j} }
	switch kindOf(lexer) {
	case "delegatingLexer":
		j.addAll(must(chroma.DelegatingLexer(part("root"), part("language")).Tokenise(&options, text)))
	case "remappingLexer":
		mapper := field[func(chroma.Token) []chroma.Token](lexer, "mapper")
		j.addAll(must(chroma.RemappingLexer(part("lexer"), mapper).Tokenise(&options, text)))
	case "markdownLexer":
		header := frontMatter(text)
		if header != "" {
			j.lex(j.find("yaml"), options, header)
		}
		j.lex(field[chroma.Lexer](lexer, "Lexer"), options, text[len(header):])
	case "httpBodyContentTyper":
		j.lexMessage(must(part("Lexer").Tokenise(&options, text)))
	default:
		panic(fmt.Errorf("%T is a lexer of unknown cost", lexer))
	}
}

// counted is a lexer whose work is part of a job.
type counted struct {
	chroma.Lexer
	job *job
}

func (c counted) Tokenise(options *chroma.TokeniseOptions, text string) (chroma.Iterator, error) {
	start := len(c.job.tokens)
	c.job.lex(c.Lexer, *options, text)
	tokens := slices.Clone(c.job.tokens[start:])
	c.job.tokens = c.job.tokens[:start]
	c.job.Spend(mergeSteps * len(tokens))
	return chroma.Literator(tokens...), nil
}

func frontMatter(markdown string) string {
	const fence = "---\n"
	end := strings.Index(markdown, "\n"+fence)
	if end < 0 || !strings.HasPrefix(markdown, fence) {
		return ""
	}
	return markdown[:end+1+len(fence)]
}

// lexMessage colours the body of an HTTP message as its Content-Type says.
func (j *job) lexMessage(tokens chroma.Iterator) {
	mediaType, isNext := "", false
	for token := range tokens.Stdlib() {
		switch {
		case token.Type == chroma.Name && strings.EqualFold(token.Value, "content-type"):
			isNext = true
		case token.Type == chroma.Literal && isNext:
			mediaType, _, _ = strings.Cut(token.Value, ";")
			mediaType, isNext = strings.TrimSpace(mediaType), false
		case token.Type == chroma.Generic && mediaType != "":
			j.lexBody(mediaType, token.Value)
			continue
		}
		j.add(token.Type, token.Value)
	}
}

func (j *job) lexBody(mediaType, body string) {
	j.Spend(searchSteps / 20)
	lexer := lexers.MatchMimeType(mediaType)
	if plus := strings.LastIndex(mediaType, "+"); lexer == nil && plus >= 0 {
		lexer = lexers.MatchMimeType(mediaType[:strings.Index(mediaType, "/")+1] + mediaType[plus+1:])
	}
	if lexer == nil {
		j.add(chroma.Text, body)
		return
	}
	j.lex(lexer, whole(), body)
}
