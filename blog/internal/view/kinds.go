package view

import (
	"madness/blog/internal/mock/kind"
	"madness/blog/internal/view/bind"
)

// This file has the table of rules for each kind of page, and items.go those
// for the items of lists. Every value is in the file named for what it is of.

func (v *View) tableFor(k kind.Kind) func(*bind.Rules[*Page]) {
	switch {
	case k == kind.Index:
		return v.indexRules
	case k == kind.Page:
		return v.pageRules
	case k.In(kind.Posts):
		return v.postRules
	}
	return v.archiveRules
}

func (v *View) indexRules(r *bind.Rules[*Page]) {
	r.Maybe("[of=post]").Do(bind.With(ownPost, post))
	r.Maybe("[of=has-post]").KeepIf(hasPost)
	v.listRules(r)
}

func (v *View) archiveRules(r *bind.Rules[*Page]) {
	r.Maybe("[of=archived]").Do(bind.CloneFor(archived, post))
	r.Maybe("[of=rows-of-archived]").Do(bind.CloneFor(archivedRows, row))
	r.Maybe("[of=groups]").Do(bind.CloneFor(groups, archivedGroup))
	r.Maybe("[of=has-archived]").KeepIf(hasArchived)
	v.listRules(r)
}

func (v *View) postRules(r *bind.Rules[*Page]) {
	r.Maybe("[of=older-post]").Do(bind.With(olderPost, post))
	r.Maybe("[of=newer-post]").Do(bind.With(newerPost, post))
	r.Maybe("[of=has-neighbours]").KeepIf(hasNeighbours)
	r.Maybe("[of=related]").Do(v.relatedPosts)
	r.Maybe("[of=series]").Do(bind.CloneFor(series, post))
	r.Maybe("[of=series-name]").Text(seriesName)
	r.Maybe("[of=series-name-link]").Text(seriesLink)
	v.pageRules(r)
}

func (v *View) pageRules(r *bind.Rules[*Page]) {
	r.Maybe("[of=post]").Do(bind.With(ownPost, post))
	r.Maybe("[of=headings]").Do(bind.CloneFor(headings, contentsEntry))
	r.Maybe("[of=has-comments]").KeepIf(hasComments)
	v.commonRules(r)
}

// listRules is what the index and the archives share.
func (v *View) listRules(r *bind.Rules[*Page]) {
	r.Maybe("[of=cards]").Do(bind.CloneFor(cards, post))
	r.Maybe("[of=rows-of-cards]").Do(bind.CloneFor(cardRows, row))
	r.Maybe("[of=has-cards]").KeepIf(hasCards)
	r.Maybe("[of=is-empty]").KeepIf(isEmpty)
	r.Maybe("[of=has-pages]").KeepIf(hasPages)
	r.Maybe("[of=pages]").Do(bind.CloneFor(pageNumbers, pagerEntry))
	r.Maybe("[of=near-pages]").Do(bind.CloneFor(nearPages, pagerEntry))
	r.Maybe("[of=newer-page]").Text(newerPage)
	r.Maybe("[of=older-page]").Text(olderPage)
	r.Maybe("[of=page-number]").Number(pageNumber)
	r.Maybe("[of=page-count]").Number(pageCount)
	v.commonRules(r)
}

// commonRules is for every page.
func (v *View) commonRules(r *bind.Rules[*Page]) {
	r.Maybe("[of=heading], [of=title]").Text(heading)
	r.Maybe("[of=link]").Text(pageLink)
	r.Maybe("[of=url]").Text(pageURL)
	r.Maybe("[of=home]").Fixed(v.home())
	r.Maybe("[of=is-at]").ByKey(v.isAt)
	r.Maybe("[of=site-title]").Fixed(v.Identity.Title)
	r.Maybe("[of=site-description]").Fixed(v.Identity.Description)
	r.Maybe("[of=site-author]").Fixed(v.Identity.Author)
	r.Maybe("[of=site-field]").ByKey(v.eachParam)
	r.Maybe("[of=site-field-link], [of=site-field-archive]").ByKey(v.firstParamAsLink)
	r.Maybe("[of=recent-posts]").Do(bind.CloneOnce[*Page](v.recentPosts, post))
	r.Maybe("[of=list]").ByKey(v.chosenPosts)
	r.Maybe("[of=all-tags]").Do(v.allValues("tags"))
	r.Maybe("[of=all-values]").ByKey(v.allValues)
	r.Maybe("[of=top-values]").ByKey(v.topValues)
	r.Maybe("[of=all-pages]").Do(v.allPages)
	r.Maybe("[of=menu]").ByKey(v.menu)
	r.Maybe("[of=has-math]").KeepIf(hasMath)
	r.Maybe("[of=has-code]").ByKey(ifPageHasCode)
	r.Maybe("[of=atom-feed]").Text(atomFeed)
	r.Maybe("[of=rss-feed]").Text(rssFeed)
	v.searchRules(r)
	v.headRules(r)
}

// searchRules leaves the results to the browser, and gives it their drawing.
func (v *View) searchRules(r *bind.Rules[*Page]) {
	r.Maybe("[of=search-results]").Do(bind.CloneFor(noResults, post))
	r.Maybe("[of=search-drawing]").ByKey(resultDrawing)
	r.Maybe("[of=search-script]").Text(searchScript)
}

// headRules is what search engines and link previews read.
func (v *View) headRules(r *bind.Rules[*Page]) {
	r.Maybe("[of=description]").Text(description)
	r.Maybe("[of=keywords]").Text(keywords)
	r.Maybe("[of=authors]").Text(authors)
	r.Maybe("[of=each-author]").Do(bind.CloneFor(authorNames, person))
	r.Maybe("[of=site-url]").Fixed(v.settings.Base.Absolute("/"))
	r.Maybe("[of=page-type]").Text(pageType)
	r.Maybe("[of=published]").Text(publishedAt)
	r.Maybe("[of=modified]").Text(modifiedAt)
	r.Maybe("[of=preview-image]").ByKey(v.previewImage)
	r.Maybe("[of=page-before]").Text(pageBefore)
	r.Maybe("[of=page-after]").Text(pageAfter)
	r.Maybe("[of=stamp]").ByKey(v.stamp)
}
