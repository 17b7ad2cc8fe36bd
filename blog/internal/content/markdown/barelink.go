package markdown

import (
	"bytes"
	"regexp"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/yuin/goldmark/ast"
	"github.com/yuin/goldmark/parser"
	"github.com/yuin/goldmark/text"
	"github.com/yuin/goldmark/util"
)

// bareLinks links addresses in running text. It starts from the first mark
// inside one and looks back, since a parser is called only at ASCII marks.
type bareLinks struct{}

const longestHost, longestMailbox = 256, 64

func (bareLinks) Trigger() []byte { return []byte{':', '.', '@'} }

func (bareLinks) Parse(parent ast.Node, block text.Reader, context parser.Context) ast.Node {
	line, at := block.PeekLine()
	source := block.Source()
	start, scheme := addressStart(source[:at.Start], line)
	if start == at.Start || context.IsInLinkLabel() {
		return nil
	}
	word := source[start:at.Stop]
	meterOf(context).spend(nodeSteps, start, searching)
	var length int
	if line[0] == '@' {
		meterOf(context).spend(patternSteps*len(hostIn(line[1:], ".-")), start, searching)
		length = mailLength(word, at.Start-start+1)
	} else {
		length = urlLength(word)
	}
	if length == 0 || insideTag(linkTag, parent, block, context) || !takeBack(parent, start, context) {
		return nil
	}
	block.Advance(start + length - at.Start)
	link := ast.NewLink()
	link.Destination = append([]byte(scheme), word[:length]...)
	link.AppendChild(link, ast.NewTextSegment(text.NewSegment(start, start+length)))
	return link
}

var linkTag = regexp.MustCompile(`(?i)^<(/?)a[\s>]`)

// addressStart finds where in before an address begins, or else its end, and the scheme that it lacks.
func addressStart(before, line []byte) (start int, scheme string) {
	start = len(before)
	for start > 0 && len(before)-start < longestMailbox &&
		(util.IsAlphaNumeric(before[start-1]) || line[0] == '@' && isOneOf(before[start-1], "._+-%")) {
		start--
	}
	for start < len(before) && !util.IsAlphaNumeric(before[start]) {
		start++
	}
	word := string(before[start:])
	previous, _ := utf8.DecodeLastRune(before[:start])
	inAttribute := bytes.HasSuffix(before[:start], []byte(`="`)) || bytes.HasSuffix(before[:start], []byte(`='`))
	switch {
	case inAttribute || strings.ContainsRune(`</\=@`, previous) || unicode.IsLetter(previous) && !isCJK(previous):
	case line[0] == '@':
		return start, "mailto:"
	case line[0] == '.' && word == "www":
		return start, "http://"
	case bytes.HasPrefix(line, []byte("://")) && (word == "http" || word == "https" || word == "ftp"):
		return start, ""
	}
	return len(before), ""
}

// takeBack removes what was read from start on, if that was only text.
func takeBack(parent ast.Node, start int, context parser.Context) bool {
	for n := parent.LastChild(); ; n = n.PreviousSibling() {
		words, isText := n.(*ast.Text)
		if _, isMark := n.(*parser.Delimiter); !isText && !isMark {
			return false
		}
		if isText && words.Segment.Start <= start {
			for words.NextSibling() != nil {
				if mark, isMark := parent.LastChild().(*parser.Delimiter); isMark {
					context.RemoveDelimiter(mark)
				} else {
					parent.RemoveChild(parent, parent.LastChild())
				}
			}
			words.Segment.Stop = start
			return true
		}
	}
}

func isOneOf(b byte, set string) bool { return strings.IndexByte(set, b) >= 0 }

// hostIn returns the name that starts word, if it has a dot and ends in letters. Marks are what else it may hold.
func hostIn(word []byte, marks string) []byte {
	host := word[:min(len(word), longestHost)]
	end := bytes.IndexFunc(host, func(r rune) bool {
		return isCJK(r) || !unicode.IsLetter(r) && !unicode.IsDigit(r) && !strings.ContainsRune(marks, r)
	})
	if end >= 0 {
		host = host[:end]
	}
	host, _, _ = bytes.Cut(host, []byte(".."))
	host = bytes.TrimRight(host, marks)
	dot := bytes.LastIndexByte(host, '.')
	if last, _ := utf8.DecodeRune(host[dot+1:]); dot < 1 || !unicode.IsLetter(last) {
		return nil
	}
	return host
}

// notMailHost is a version, or the end of a file's name.
var notMailHost = regexp.MustCompile(`(?i)^v?\d+\.(\d|x\b)|\.(.|png|jpe?g|gif|webp|avif|svg|js|css|json|service)$`)

// mailLength is 0 if word starts with no email address.
func mailLength(word []byte, hostAt int) int {
	host := hostIn(word[hostAt:], ".-")
	rest := word[hostAt+len(host):]
	isRemotePath := len(rest) > 1 && rest[0] == ':' && rest[1] > ' '
	if host == nil || isRemotePath || notMailHost.Match(host) {
		return 0
	}
	return hostAt + len(host)
}

// urlLength is 0 if word starts with no URL.
func urlLength(word []byte) int {
	end := len("www.")
	if word[0] != 'w' {
		end = bytes.IndexByte(word, ':') + len("://")
	}
	host := hostIn(word[end:], ".-_:@%")
	if host == nil {
		return 0
	}
	end += len(host)
	if end < len(word) && isOneOf(word[end], "/?#") {
		end += pathLength(word[end:])
	}
	return end
}

// pathLength ends a path where a reader would: before the punctuation and the words of the sentence around it.
func pathLength(path []byte) (length int) {
	open, previous, hasCJK := 0, ' ', false
	for i := 0; i < len(path); {
		r, size := utf8.DecodeRune(path[i:])
		rest := path[i+size:]
		switch {
		case r == '\\' && len(rest) > 0 && util.IsPunct(rest[0]):
			size++
		case endsPath(r, rest), strings.ContainsRune(")]}", r) && open == 0:
			return length
		case isCJK(r) && !hasCJK && previous < utf8.RuneSelf && util.IsAlphaNumeric(byte(previous)):
			return length
		case strings.ContainsRune("([{", r):
			open++
		case strings.ContainsRune(")]}", r):
			open--
		}
		i += size
		previous, hasCJK = r, hasCJK || isCJK(r)
		if !strings.ContainsRune("?!.,:;_~'([{"+joiners, r) {
			length = i
		}
	}
	return length
}

// joiners are the marks beyond ASCII that stand inside names.
const joiners = "–’·・"

func endsPath(r rune, rest []byte) bool {
	starts := func(prefix string) bool { return bytes.HasPrefix(rest, []byte(prefix)) }
	switch r {
	case '[':
		return starts("^")
	case '~':
		return starts("~")
	case '&':
		return starts("quot;") || starts("gt;") || starts("lt;") || starts("nbsp;")
	}
	if r < utf8.RuneSelf {
		return r <= ' ' || strings.ContainsRune("<>\"`*|\\", r)
	}
	return !unicode.In(r, unicode.L, unicode.M, unicode.N) && !strings.ContainsRune(joiners, r)
}
