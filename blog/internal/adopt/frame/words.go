package frame

import (
	"regexp"
	"sync"
)

// phrases is a test for texts, compiled on first use.
type phrases func() *regexp.Regexp

func pattern(expression string) phrases {
	return sync.OnceValue(func() *regexp.Regexp { return regexp.MustCompile(`(?i)` + expression) })
}

// anyOf finds one of the words in a text. Scripts without spaces have no boundaries to keep to.
func anyOf(words string) phrases {
	const edge = `[^\p{Latin}\p{Cyrillic}]`
	return pattern(`(?:^|` + edge + `)(` + words + `)(?:$|` + edge + `)`)
}

// only is for a text that says nothing else.
func only(words string) phrases { return pattern(`^[^\pL\pN]*(?:` + words + `)[^\pL\pN]*$`) }

func (p phrases) in(text string) bool { return p().MatchString(text) }

const (
	tagWords = `tags?|tag ?cloud|categor\pL+|catégories?|kategor\pL+|topics|labels|themen|schlagw\pL+|étiquettes|` +
		`mots-clés|etiquetas|etichette|temas|rubriques|onderwerpen|tagi|теги|метки|рубрики|категории|` +
		`标签|標籤|分类|分類|タグ|カテゴリー?|태그|카테고리`
	archiveWords = `archives?|archiv|archivos?|archivio|arquivos?|archief|archiwum|arkiv|архивы?|归档|歸檔|アーカイブ`
	networkWords = `twitter|facebook|instagram|linkedin|github|gitlab|youtube|pinterest|mastodon|bluesky|dribbble|` +
		`behance|flickr|tumblr|snapchat|tiktok|vimeo|telegram|reddit|weibo|medium|discord`
)

// What links and captions say.
var (
	saysHome = only(`(blog )?home( ?page)?|start(seite)?|accueil|in[ií]cio|portada|hem|hjem|strona główna|главная|` +
		`首页|首頁|主页|ホーム|홈`)
	saysBlog     = only(`blog|(blog |latest )?posts?|articles|блог|博客|ブログ`)
	saysToggle   = only(`men[uüú]|close( menu)?`)
	saysArchive  = only(archiveWords + `|(view |see )?all (posts|articles)`)
	saysTags     = only(`(all )?(` + tagWords + `)`)
	ofTags       = anyOf(tagWords)
	ofCategories = pattern(`[ck]at[eé]gor|rubri|рубрики|категории|分类|分類|カテゴリ|카테고리`)
	ofFeed       = anyOf(`rss|atom|feed`)
	ofNetwork    = anyOf(networkWords)
	ofPosts      = anyOf(`posts?|articles?|stories|entries|latest|recent|popular|featured|` +
		`beiträge|artikel|entradas|文章|記事`)
	ofPage = anyOf(`home|about|contact|privacy|terms|imprint|log ?in|sign (in|up)|faq|über|kontakt|impressum|` +
		`propos|acerca|sobre|contacto|contato|contatti|chi sono|обо?|контакты|关于|關於|` + archiveWords)
	ofComments = anyOf(`comments?|commentlist|repl(y|ies)|respond|disqus|kommentare?|commentaires?|coment[aá]rios?|` +
		`commenti|reacties|komentarze|комментари\pL+|评论|評論|コメント|댓글`)
	filler = pattern(`\blorem\b|\bipsum\b|dolor sit|consectetur|adipisc|` +
		`\b(mauris|vestibulum|pellentesque|phasellus|vivamus|nullam|volutpat|aenean|` +
		`sollicitudin|quisque|voluptat\w+)\b`)
)

// What classes and ids say.
var (
	namedMenu  = pattern(`nav|menu`)
	namedBrand = pattern(`brand|logo|(site|blog)[-_]*(title|name)`)
	namedMotto = pattern(`tagline|slogan|motto|(site|blog)[-_]*(desc|subtitle)`)
	namedPager = pattern(`pagina|pager|paging|page-?nav|nav-links`)
	namedTrail = pattern(`bread-?crumb`)
	namedState = pattern(`active|current|selected`)
)
