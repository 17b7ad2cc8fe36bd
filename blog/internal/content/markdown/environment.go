package markdown

import "bytes"

const beginMark = `\begin{`

// environment returns the \begin{name} that starts line, and its \end{name}.
func environment(line []byte) (opener, closer string) {
	const longestName = 32
	rest, begins := bytes.CutPrefix(line, []byte(beginMark))
	if !begins {
		return "", ""
	}
	name, _, closed := bytes.Cut(rest[:min(len(rest), longestName)], []byte("}"))
	if !closed || len(name) == 0 {
		return "", ""
	}
	return beginMark + string(name) + "}", `\end{` + string(name) + "}"
}

// closing finds the end of a formula, in one piece of it after another. An
// environment may hold others of its own name.
type closing struct {
	opener, closer string
	depth          int
}

func (c *closing) index(piece []byte) int {
	for i := 0; i < len(piece); i++ {
		if startsWith(piece[i:], c.closer) {
			if c.depth == 0 {
				return i
			}
			c.depth--
		}
		if piece[i] == '\\' {
			if len(c.opener) > len(beginMark) && startsWith(piece[i:], c.opener) {
				c.depth++
			}
			i++
		}
	}
	return -1
}

func startsWith[T string | []byte](text T, prefix string) bool {
	return len(text) >= len(prefix) && text[0] == prefix[0] && string(text[:len(prefix)]) == prefix
}

// leavesOpen reports whether a paragraph has begun a formula that the next line's opener ends, or lies in.
func leavesOpen(paragraph []byte, opener string) bool {
	count := func(mark string) int { return bytes.Count(paragraph, []byte(mark)) }
	if !startsWith(opener, beginMark) {
		return opener == "$$" && count("$$")%2 == 1
	}
	return count("$$")%2 == 1 || count("$")%2 == 1 ||
		count(`\[`) > count(`\]`) || count(`\(`) > count(`\)`) || count(beginMark) > count(`\end{`)
}
