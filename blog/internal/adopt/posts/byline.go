package posts

import (
	"strings"
	"unicode"

	"golang.org/x/net/html"

	"madness/blog/internal/dom"
	"madness/blog/internal/mock/example"
	"madness/blog/internal/mock/hook"
)

// hookRest gives each text that is left a meaning, or marks it as a sample.
func (p post) hookRest() {
	var terms, unknown []*html.Node
	before := ""
	for _, text := range texts(p.root) {
		said, cue := dom.Text(text), before
		before = said
		if isTaken(text, p.root) {
			continue
		}
		link, evidence := dom.Closest(text, dom.Tagged("a")), p.evidence(text)
		isLink := link != nil && !dom.Contains(link, p.title)
		isShort := dom.Length(said) <= phrase
		isNamedAuthor := p.author.MatchString(evidence) && !strings.Contains(href(text), "/categor") ||
			strings.EqualFold(said, "admin")
		byline := example.NewByline(said, nil, p.Lang)
		_, isMinutes := byline.Minutes()
		_, isWords := byline.Words()
		switch {
		case p.text == nil && p.isMore(text):
			p.hookMore(text)
		case p.isSubtitle(text):
			p.hook(blockOf(text), hook.Field+"description", "description")
		case isInProse(text), p.count.MatchString(said), !strings.ContainsFunc(said, unicode.IsLetter),
			p.dateParts(text) > 0, p.clock.FindString(said) == said:
			unknown = append(unknown, text)
		case p.label.MatchString(said):
		case isMinutes && dom.Length(said) <= line, isWords && dom.Length(said) <= sentence:
			p.hookValues(p.own(text))
		case p.followsAuthor(text):
			unknown = append(unknown, text)
		case dom.Length(said) <= phrase+2 && p.isSigned(text),
			isShort && strings.HasPrefix(strings.TrimSpace(text.Data), "·") && p.dateParts(text.Parent) > 0,
			isShort && (p.by.MatchString(cue) || isNamedAuthor || p.looksSigned(text)) && !p.more.MatchString(said):
			p.hookAuthor(text)
		case p.counter.MatchString(evidence), p.share.MatchString(evidence), dom.Length(said) > sentence:
			unknown = append(unknown, text)
		case p.tag.MatchString(evidence), p.category.MatchString(evidence), p.tagged.MatchString(cue) && isShort,
			isLink && isShort && !p.isAfterText(text), isShort && p.isKicker(text), strings.Contains(said, " . "),
			isLink && terms != nil && link.Parent == blockOf(terms[len(terms)-1]):
			terms = append(terms, text)
		default:
			unknown = append(unknown, text)
		}
	}
	p.hookTerms(terms)
	p.hookImages()
	for _, text := range unknown {
		p.dropText(text)
	}
	p.hookBareLinks()
}

// hookBareLinks hooks the links that have no words: one that covers a card, or an icon.
func (p post) hookBareLinks() {
	for _, link := range shown(p.root, dom.Tagged("a")) {
		if !dom.HasAttr(link, "href") || texts(link) != nil || isTaken(link, p.root) || holds(link, isHooked) {
			continue
		}
		if link.FirstChild == nil && !strings.HasPrefix(href(link), "#") ||
			href(link) != "#" && href(link) == href(p.title) {
			p.hook(link, hook.ArticleLink, "link")
		} else {
			p.drop(link, "an icon's link")
		}
	}
}

// looksSigned reports whether text stands as a name does: beside a portrait, or as Jo in "Jo in Travel".
func (p post) looksSigned(text *html.Node) bool {
	n := widest(text, func(parent *html.Node) bool { return parent != p.root && texts(parent)[0] == text })
	if before := previous(n); before != nil && dom.Is(before, "img") && p.avatar.MatchString(names(before)) {
		return !holds(p.root, hook.Has(authorHook))
	}
	link := dom.Closest(text, dom.Tagged("a"))
	return link != nil && previous(link) == nil && next(link) != nil && dom.Text(next(link)) == "in"
}

// isKicker reports whether text has a line to itself right above the title, as a category often has.
func (p post) isKicker(text *html.Node) bool {
	return previous(p.title) == text.Parent && dom.IsBlock(text.Parent)
}

// isOpening tells "by Jo Smith" from "Stand by me".
func (p post) isOpening(said string) bool {
	part, _ := example.NewByline(said, nil, p.Lang).Author()
	return part.From == 0 || p.label.MatchString(said[:part.Start])
}

// evidence is what n and the elements around only it are called, where it links to, and its icon.
func (p post) evidence(n *html.Node) (said string) {
	for ; n != p.root && !dom.Contains(n, p.title) && (p.text == nil || !dom.Contains(n, p.text)); n = n.Parent {
		if holds(n, hook.Has(hook.ArticleDate, hook.ArticleSummary)) {
			break
		}
		said += " " + names(n) + " " + dom.Attr(n, "href")
		if icon := previous(n); icon != nil && dom.Is(icon, "i") {
			said += " " +
				strings.NewReplacer("user", "author", "person", "author", "folder", "category").Replace(names(icon))
		}
	}
	return said
}

func (p post) isMore(text *html.Node) bool {
	link := dom.Closest(text, dom.Tagged("a", "button"))
	if link == nil {
		return false
	}
	isTwin := !dom.Contains(link, p.title) && href(link) == href(p.title) && len(href(link)) > len("#!") &&
		dom.Precedes(p.title, link)
	isLast := text == texts(p.root)[len(texts(p.root))-1]
	return p.more.MatchString(dom.Text(text)) || isTwin && isLast && !p.count.MatchString(text.Data) &&
		!p.author.MatchString(p.evidence(text))
}

func (p post) hookMore(text *html.Node) {
	switch link := dom.Closest(text, dom.Tagged("a", "button")); {
	case dom.Is(link, "button"):
		p.drop(link, "a button that leads nowhere")
	case !dom.Contains(link, p.title) && strings.ContainsFunc(text.Data, unicode.IsDigit) &&
		!strings.Contains(dom.Text(text), dom.Text(p.title)):
		p.drop(link, "a link with a sample's count")
	case !dom.Contains(link, p.title) && holds(link, dom.Tagged("img")): // it must stay for a short post too
		p.hook(link, hook.ArticleLink, "link")
	case !dom.Contains(link, p.title):
		p.hook(link, hook.ReadMore, "link to read more")
		for _, rest := range texts(link) {
			if strings.Contains(dom.Text(rest), dom.Text(p.title)) && rest != text {
				p.drop(p.own(rest), "a copy of the sample title")
			}
		}
	}
}

func (p post) hookAuthor(text *html.Node) {
	if start := strings.IndexFunc(text.Data, unicode.IsLetter); strings.Contains(text.Data[:start], "·") {
		text = p.WrapText(text, start, len(text.Data), "span")
	}
	n := p.own(text)
	isSecond := holds(blockOf(n.Parent), hook.Has(authorHook))
	if isSecond {
		p.drop(n, "a further sample author")
		return
	}
	p.hook(n, authorHook, "author")
}

// followsAuthor reports whether text is in a box about the author that has the name already.
func (p post) followsAuthor(text *html.Node) bool {
	isPost := hook.Has(hook.ArticleTitle, hook.ArticleContent, hook.ArticleDate)
	return dom.Closest(text, func(n *html.Node) bool {
		return p.author.MatchString(names(n)) && holds(n, hook.Has(authorHook)) && !holds(n, isPost)
	}) != nil
}

// isSubtitle reports whether text is in a line of prose right under the title.
func (p post) isSubtitle(text *html.Node) bool {
	block := blockOf(text)
	above := previous(block)
	return above != nil && dom.Contains(above, p.title) && words(block) >= phrase && !holds(block, isHooked) &&
		(dom.IsHeading(block) || dom.Is(block, "p")) && len(shown(block, dom.Tagged("a")))*3 < words(block) &&
		!p.isSigned(block)
}

func (p post) isSigned(n *html.Node) bool {
	_, isSigned := example.NewByline(dom.Text(n), nil, p.Lang).Author()
	return isSigned && p.isOpening(dom.Text(n))
}

func isInProse(text *html.Node) bool {
	block := blockOf(text)
	return dom.Is(block, "p") && words(block) > line && len(shown(block, dom.Tagged("a")))*3 < words(block)
}

// dropText drops the most around a text that has nothing real in it.
func (p post) dropText(text *html.Node) {
	if isTaken(text, p.root) {
		return
	}
	n := widest(text, func(parent *html.Node) bool { return dom.Contains(p.root, parent) && !holds(parent, isReal) })
	p.drop(p.own(n), "what no post has a value for")
}
