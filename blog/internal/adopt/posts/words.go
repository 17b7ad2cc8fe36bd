package posts

import (
	"regexp"
	"strings"

	"golang.org/x/net/html"

	"madness/blog/internal/dom"
)

// vocabulary has the general words that are evidence, in texts and in names.
type vocabulary struct {
	// In texts.
	relative, clock, year, count, more, label, by, tagged          *regexp.Regexp
	share, older, newer, related, listed, discussion, onePost      *regexp.Regexp
	foreignDate, monthAndDay, pageKind, archiveKind, tweets, stock *regexp.Regexp
	// In names.
	aside, slider, row, author, avatar, tag, category, counter, comments,
	body, summary, steps, entry *regexp.Regexp
}

func newVocabulary() *vocabulary {
	text := func(pattern string) *regexp.Regexp { return regexp.MustCompile(`(?i)` + pattern) }
	name := func(words string) *regexp.Regexp { return text(`(^|[^a-z])(` + words + `)([^a-z]|$)`) }
	const comment = `comments?|kommentare?|commentaires?|comentarios?|comentários?|` +
		`commenti|reacties?|комментари\pL+|条?评论|コメント`
	const by = `by|von|par|por|door|av|auth?or|auteur|автор|作者`
	return &vocabulary{
		relative: text(`\b(\d+|an?|(a )?few|several) (min|minute|hour|day|week|month|year)s? ago|^(yesterday|today)$|` +
			`\b(vor|il y a|hace|há) \d+ \pL+|\d+ \pL+ назад|\d+ ?(天|日|个月|年)前`),
		clock:       text(`\d\d?:\d\d(:\d\d)?( ?[ap]m)?`),
		year:        text(`^\W*(19|20)\d\d年?(\W+\d+)?\W*$`),
		foreignDate: text(`((^|\D)\d\d?\.? \pL[\pL .,]+|\pL{3}\.? \d\d?,) (19|20)\d\d\W*$`),
		pageKind: text(`^(single (post|blog|page|article|news)( blog| post| page)?|` +
			`(blog|post|article|news) (details?|single|page)( page)?)$`),
		archiveKind: text(`^(category|tag|archives?)( archives?)?\s*:`),
		stock:       text(`^(\d+ (articles|posts)|\p{Sc} ?\d[\d.,]*)$`), // of a category, or of goods
		tweets:      text(`twitter|tweets?`),
		monthAndDay: text(`^\d\d[-/.]\d\d$`),
		count: text(`(\d[\d.,]*k?|\bno|leave a)\s*(` + comment + `|likes?|views?|shares?|replies|responses?)|` +
			`(` + comment + `|likes|views)[\s:(]+\d+\)?`),
		more: text(`^\W*(more|read|(read|view|see|learn) (more|on|post|article|full|the)|continue|` +
			`go to (the )?(article|post|story)|keep reading|full (story|article)|` +
			`weiterlesen|mehr|lire|leer|seguir|leia|ler mais|leggi|continua|lees|czytaj|читать|далее)` +
			`(\PL|$)|阅读全文|阅读更多|続き`),
		onePost: text(`(^|\PL)(featured|article|post|story|reading|artikel|beitrag|artículo|artigo|articolo)(\PL|$)`),
		label: text(`^(\PL|posted|published|written|filed|on|in|at|under|and|am|le|el|em|en|op|` +
			`publi\pL+|veröffentlicht|` +
			`tags?|tagged|with|categor\pL+|date|` +
			`[发發]表[于於]|分[类類][于於]|` + by + `)*$|^[\pL ]{1,20}[:：]$`),
		by:     text(`(^|\PL)(` + by + `)[\s\x{a0}:：]*$`),
		tagged: text(`(^|\PL)(tags?|tagged|under|in|categor\pL+|topics?|标签)[\s\x{a0}:：]*$`),
		share:  text(`shar(e|er|ing)([^a-z]|$)|intent/tweet`),
		older: text(`(^|[^a-z])(prev|previous|older|précédent|anterior|vorherige\pL?|предыдущ\pL+)` +
			`([^a-z]|$)|上一|前の|^[←«‹]`),
		newer: text(`(^|[^a-z])(next|newer|suivant|siguiente|próximo|nächste\pL?|следующ\pL+)` +
			`([^a-z]|$)|下一|次の|[→»›]$`),
		related: text(`related|similar|also like|read next|ähnlich|relacionad|similaires|相关|関連`),
		listed: text(`(recent|latest|popular|related|featured|pinned|top|new|trending) ` +
			`(posts?|articles?|stories|entries)\W*$|` +
			`neueste beiträge|articles récents|recientes|最新文章|最近の(投稿|記事)`),
		discussion: text(`^\W*(\d+\s*)?(` + comment + `|responses?|leave a (reply|comment))(\PL|$)`),
		aside:      name(`sidebar|aside|widgets?|complementary`),
		slider:     name(`slider|slides?|carousel|swiper|slick|ticker|marquee`),
		row:        name(`row|grid|columns|masonry|feed|wrap`),
		author:     name(`authors?`),
		avatar:     name(`authors?|avatar|gravatar|profile|circle|rounded-full`),
		tag:        name(`tags?|topics?|labels?`),
		category:   name(`cat|category|categories`),
		counter:    name(`comments?|likes?|views?|heart|print\w*|permalink|edit`),
		comments:   name(`comments?|commentlist|disqus|respond|giscus|utterances`),
		entry:      text(`(^|\s)((blog|single)[-_]?)?(post|article|entry)([-_]?(item|card|preview|box))?(\s|$)`),
		steps:      name(`(post|article|entry)[-_]*(nav|navigation|pager|pagination)`),
		summary:    name(`excerpt|summary|subtitle|description`),
		body:       name(`content|entry|excerpt|summary|(post|article)-?body`),
	}
}

// names is what the designer calls n.
func names(n *html.Node) string {
	return strings.Join([]string{
		dom.Attr(n, "class"), dom.Attr(n, "id"), dom.Attr(n, "rel"), dom.Attr(n, "role"), dom.Attr(n, "itemprop"),
	}, " ")
}

func words(n *html.Node) int { return dom.Length(dom.Text(n)) }

// Lengths in words.
const (
	phrase   = 4  // the most for a name or a tag
	sentence = 8  // the least for a summary
	line     = 20 // the most for a byline
)
