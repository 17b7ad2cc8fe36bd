package header

import (
	"regexp"
	"strings"

	"madness/blog/internal/data"
	"madness/blog/internal/fault"
)

// unfenced reads a header that has no opening line: Hexo's YAML, which ends
// with ---, or else plain lines.
func unfenced(text string) (Parts, error) {
	asPlain, err := plain(text)
	head, body, isClosed := beforeFence(text)
	if err != nil || !isClosed || !usualKey.MatchString(tidyKeys(head)) {
		return asPlain, err
	}
	isAllPlain := asPlain.Header != nil && len(text)-len(asPlain.Body) >= len(strings.TrimRight(head, " \t\n"))
	if isAllPlain && strings.HasSuffix(head, "\n\n") { // its text starts with a rule
		return asPlain, nil
	}
	parts := Parts{Body: body, BodyLine: strings.Count(head, "\n") + 2}
	err = parts.read(head, false, 1)
	if err != nil && isAllPlain {
		parts.Header, parts.Warnings, err = asPlain.Header, nil, nil
	}
	return parts, err
}

var usualKey = regexp.MustCompile(`(?im)^(title|date|tags|categories|layout|slug|permalink|draft|published) *:`)

// beforeFence parts text at a line of dashes, if all before that could be YAML.
func beforeFence(text string) (head, body string, found bool) {
	size, started := 0, false
	for line := range strings.Lines(text) {
		seen := Visible(line)
		if isDashes(seen) {
			return text[:size], text[size+len(line):], true
		}
		isKey := keyLine.MatchString(seen[:min(len(seen), maxKey)])
		continues := started && strings.ContainsAny(line[:1], " \t-#")
		if size > data.MaxSize || seen != "" && !isKey && !continues {
			break
		}
		size, started = size+len(line), started || isKey
	}
	return "", "", false
}

var (
	anyKey      = regexp.MustCompile(`^[{.\s]*["']?([\w-]+)["']?\s*[:：=]\s*["']?([\w-]*)`)
	brokenFence = regexp.MustCompile(`^([-+;\x{2010}-\x{2015}\x{2212}\x{FF0D}\x{FF0B} ]{2,}|\x{2014})\w*( #.*)?$|^---`)
)

// refuseUnread finds a header at the start of what was taken for the text. Publishing
// it would show its keys, and might show a draft.
func (p *Parts) refuseUnread() error {
	const farthest = 100
	number, fence := p.BodyLine-1, 0
	for line := range strings.Lines(p.Body) {
		number++
		seen := Visible(line[:min(len(line), maxKey)])
		if endsOpening(seen) || number > p.BodyLine+farthest || p.Header != nil && strings.HasPrefix(line, "    ") {
			break
		}
		pair := anyKey.FindStringSubmatch(seen)
		switch {
		case pair != nil && holdsBack(pair[1], pair[2]):
			problem := "this would hold the post back, but it is not in a header that can be read"
			return fault.Place{Line: number}.Error(problem, headerRemedy)
		case pair != nil && fence > 0 && p.Header == nil && usualKey.MatchString(pair[1]+":"):
			problem := "this looks like the start of a header, but cannot be read as one"
			return fault.Place{Line: fence}.Error(problem, headerRemedy)
		case pair == nil && brokenFence.MatchString(seen):
			fence = number
		}
	}
	return nil
}

const headerRemedy = `start the file with a line of ---, then lines of "key: value", then --- again`

// endsOpening reports whether a line is code or prose, and so no part of a header.
func endsOpening(line string) bool {
	switch {
	case line == "", strings.HasPrefix(line, "<!--"):
		return false
	case strings.HasPrefix(line, "```"), strings.HasPrefix(line, "~~~"), line[0] == '<', line[0] == '>', line[0] == '#':
		return true
	case !strings.ContainsAny(line, ":=") && !strings.Contains(line, "："):
		return isLetterOrDigit(line[0]) || line[0] >= 0x80 && !brokenFence.MatchString(line)
	}
	return line[0] != '-' && !anyKey.MatchString(line)
}

func isLetterOrDigit(b byte) bool { return 'a' <= b|0x20 && b|0x20 <= 'z' || '0' <= b && b <= '9' }

func holdsBack(key, value string) bool {
	on, isFlag := data.Bool(value)
	switch strings.ToLower(key) {
	case "draft":
		return on
	case "published":
		return isFlag && !on
	case "status":
		return IsHeldBack(value)
	}
	return false
}
