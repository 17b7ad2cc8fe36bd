package fragment

import (
	"encoding/base64"
	"fmt"
	"mime/quotedprintable"
	"strings"
	"unicode/utf8"
)

// writeMessage writes the posts as one mail message. The sender adds From, To and Date.
func (r *renderer) writeMessage(pieces []piece) string {
	asText := *r
	asText.Format = Text
	var titles []string
	var plain []piece
	for _, p := range pieces {
		titles = append(titles, p.doc.Title)
		plain = append(plain, piece{p.doc, asText.render(p.doc)})
	}

	const boundary = "=_madness" // quoted-printable text cannot hold =_
	var out strings.Builder
	fmt.Fprintf(&out, "Subject: %s\r\n", headerText(strings.Join(titles, " · ")))
	out.WriteString("X-Unsent: 1\r\nMIME-Version: 1.0\r\n") // a mail program opens it as a draft
	fmt.Fprintf(&out, "Content-Type: multipart/alternative; boundary=%q\r\n", boundary)
	part := func(kind, text string) {
		fmt.Fprintf(&out, "\r\n--%s\r\nContent-Type: text/%s; charset=utf-8\r\n", boundary, kind)
		out.WriteString("Content-Transfer-Encoding: quoted-printable\r\n\r\n")
		var encoded strings.Builder
		encoder := quotedprintable.NewWriter(&encoded)
		_, _ = encoder.Write([]byte(text)) // it is a buffer
		_ = encoder.Close()
		// A line of one dot would end the message for sendmail.
		out.WriteString(strings.ReplaceAll(encoded.String(), "\n.\r", "\n=2E\r"))
	}
	part("plain", asText.format().write(&asText, plain))
	part("html", r.writeHTML(pieces))
	fmt.Fprintf(&out, "\r\n--%s--\r\n", boundary)
	return out.String()
}

// headerText encodes and folds a header's value. Package mime folds nothing, and lets "=?" pass as it is.
func headerText(text string) string {
	const plainLength, wordBytes = 69, 39 // so that lines stay within 78 and 76 columns
	text = strings.Join(strings.Fields(text), " ")
	isSpecial := func(r rune) bool { return r < ' ' || r > '~' }
	if len(text) <= plainLength && !strings.ContainsFunc(text, isSpecial) && !strings.Contains(text, "=?") {
		return text
	}
	var words []string
	for text != "" {
		end := min(wordBytes, len(text))
		for end > 1 && end < len(text) && !utf8.RuneStart(text[end]) {
			end--
		}
		words = append(words, "=?utf-8?b?"+base64.StdEncoding.EncodeToString([]byte(text[:end]))+"?=")
		text = text[end:]
	}
	return strings.Join(words, "\r\n ")
}
