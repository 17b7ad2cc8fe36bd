package body

import (
	"regexp"
	"slices"
	"strings"

	"golang.org/x/net/html"

	"madness/blog/internal/fault"
)

// ComponentPrefix starts the name of an element that the theme draws.
const ComponentPrefix = "madness-"

// swallowers take all that follows as their own, up to their end tag.
var swallowers = []string{"script", "style", "title", "textarea", "xmp", "iframe", "noembed", "noframes",
	"noscript", "plaintext", "template", "select"}

func mayNeedMending(markup string) bool {
	afterLastTag := fromLast(markup, ">")
	afterLastComment := fromLast(markup, "-->")
	for _, rest, found := strings.Cut(markup, "<"); found; _, rest, found = strings.Cut(rest, "<") {
		startsWith := func(name string) bool {
			return len(rest) >= len(name) && strings.EqualFold(rest[:len(name)], name)
		}
		if slices.ContainsFunc(swallowers, startsWith) || startsWith(ComponentPrefix) ||
			startsWith("!--") && len(rest) < afterLastComment {
			return true
		}
		end := strings.IndexAny(rest, "<>")
		if rest != "" && 'a' <= rest[0]|0x20 && rest[0]|0x20 <= 'z' &&
			(len(rest) < afterLastTag || strings.Count(rest[:end], `"`)%2 == 1 ||
				strings.Count(rest[:end], "='") > strings.Count(rest[:end], "'")/2) {
			return true
		}
	}
	return false
}

// fromLast is len(text) less strings.LastIndex, which is ten times as slow where the mark is rare.
func fromLast(text, mark string) int {
	for at := strings.Index(text, mark); at >= 0; at = strings.Index(text, mark) {
		text = text[at+1:]
	}
	return len(text) + 1
}

// maxReread bounds the bytes that are read again because they turned out to be no tag.
const maxReread = 2 << 20

// mend repairs the tags that would swallow the rest of a post.
func (d *Draft) mend(markup string) string {
	lastEnd := map[string]int{}
	for _, at := range endTag.FindAllStringSubmatchIndex(markup, -1) {
		lastEnd[strings.ToLower(markup[at[2]:at[3]])] = at[0]
	}
	var out strings.Builder
	tokens := html.NewTokenizer(strings.NewReader(markup))
	for offset, foreign, reread := 0, 0, 0; ; {
		kind := tokens.Next()
		raw := markup[offset : offset+len(tokens.Raw())]
		offset += len(raw)
		name, _ := tokens.TagName()
		switch tag := string(name); {
		case (kind == html.ErrorToken && raw != "" || kind == html.StartTagToken && runsOn.MatchString(raw)) &&
			len(d.body.Faults) < maxFaults:
			start, _, _ := strings.Cut(raw[:min(len(raw), 24)], "\n")
			d.warnf(start, "close its quote, and end it with >",
				"this tag is never ended, and would swallow the text after it, so it is shown as text")
			reread += len(raw)
			if reread > maxReread+len(markup) {
				d.Report(fault.Error, start,
					"so many tags that are never ended take more work than the limit for one text",
					"end each with >, or put them in a code fence")
				return ""
			}
			out.WriteString("&lt;")
			offset, foreign = offset-len(raw)+1, 0
			tokens = html.NewTokenizer(strings.NewReader(markup[offset:]))
			continue
		case kind == html.ErrorToken:
			return out.String() + raw
		case kind == html.CommentToken && strings.HasPrefix(raw, "<!--") && offset == len(markup) &&
			!strings.HasSuffix(raw, "-->"):
			start, _, _ := strings.Cut(raw, "\n")
			d.warnf(start, "end it with -->", "this comment is never closed, so it hides the rest of the text")
		case (tag == "svg" || tag == "math") && kind == html.StartTagToken:
			foreign++
		case (tag == "svg" || tag == "math") && kind == html.EndTagToken:
			foreign = max(foreign-1, 0)
		case kind == html.SelfClosingTagToken && strings.HasPrefix(tag, ComponentPrefix):
			raw += "</" + tag + ">"
		case kind == html.EndTagToken || !slices.Contains(swallowers, tag):
		case foreign > 0:
			tokens.NextIsNotRawText()
		case kind == html.SelfClosingTagToken && tag != "plaintext" && !strings.HasPrefix(markup[offset:], "</"+tag):
			d.warnf(raw, "write its end tag, </"+tag+">",
				"<%s/> does not close itself in HTML, and would swallow the rest of the text", tag)
			tokens.NextIsNotRawText()
			raw += "</" + tag + ">"
		case lastEnd[tag] < offset || tag == "plaintext" || isMention(markup, offset-len(raw), tag):
			d.Report(fault.Warning, raw,
				"<"+tag+"> is never closed, and would swallow the rest of the text, so it is shown as text",
				"put it in backticks, or close it")
			tokens.NextIsNotRawText()
			raw = html.EscapeString(raw)
		}
		out.WriteString(raw)
	}
}

// isMention finds a tag in a sentence whose end tag belongs to a later element.
func isMention(markup string, at int, tag string) bool {
	between, _, found := strings.Cut(markup[at+1:], "<"+tag)
	return found && at > 0 && markup[at-1] == ' ' && strings.Contains(between, "</p>") &&
		!strings.Contains(between, "</"+tag) &&
		!strings.HasSuffix(strings.TrimRight(markup[:at], " "), "\n")
}

var (
	// runsOn finds a value that was left open, and ran on to a later tag's attribute.
	runsOn = regexp.MustCompile(`(</p>|>\s*\n<(p|h\d|ul)>)[^"]*="`)
	endTag = regexp.MustCompile(`(?i)</(` + strings.Join(swallowers, "|") + `)[\s>]`)
)
