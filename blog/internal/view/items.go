package view

import (
	"madness/blog/internal/view/bind"
)

// post is for any post, wherever it is shown.
func post(r *bind.Rules[shown]) {
	r.Maybe("[of=title]").Text(title)
	r.Maybe("[of=label]").Text(label)
	r.Maybe("[of=link]").Text(link)
	r.Maybe("[of=url]").Text(url)
	r.Maybe("[of=link-if-more]").Text(linkIfMore)
	r.Maybe("[of=date]").Date(date)
	r.Maybe("[of=year-link]").Text(yearLink)
	r.Maybe("[of=tags]").Do(bind.CloneFor(tags, term))
	r.Maybe("[of=summary]").HTML(summary)
	r.Maybe("[of=plain-summary]").Text(plainSummary)
	r.Maybe("[of=content]").HTML(wholeText)
	r.Maybe("[of=is-current]").KeepIf(isCurrent)
	r.Maybe("[of=field]").ByKey(eachValue)
	r.Maybe("[of=field-link]").ByKey(firstValueAsLink)
	r.Maybe("[of=field-archive]").ByKey(firstValuesArchive)
	r.Maybe("[of=field-text]").ByKey(valuesAsText)
	r.Maybe("[of=has-field]").ByKey(ifValue)
	r.Maybe("[of=has-code]").ByKey(ifPostHasCode)
}

func row(r *bind.Rules[[]shown]) {
	r.Maybe("[of=row]").Do(bind.CloneFor(postsInRow, post))
}

func archivedGroup(r *bind.Rules[group]) {
	r.Maybe("[of=name]").Text(groupName)
	r.Maybe("[of=id]").Text(groupID)
	r.Maybe("[of=link]").Text(groupLink)
	r.Maybe("[of=post-count]").Number(groupSize)
	r.Maybe("[of=archived]").Do(bind.CloneFor(groupPosts, post))
	r.Maybe("[of=rows-of-archived]").Do(bind.CloneFor(groupRows, row))
}

// term is for a tag, a series, a value of a taxonomy or a period.
func term(r *bind.Rules[listedTerm]) {
	r.Maybe("[of=name]").Text(termName)
	r.Maybe("[of=start]").Date(termStart)
	r.Maybe("[of=link]").Text(termLink)
	r.Maybe("[of=feed]").Text(termFeed)
	r.Maybe("[of=post-count]").Number(termSize)
	r.Maybe("[of=is-current]").KeepIf(termIsCurrent)
}

func fieldValue(r *bind.Rules[value]) {
	r.Maybe("[of=value]").Text(valueText)
	r.Maybe("[of=value-link]").Link(valueLink, value.sources)
	r.Maybe("[of=value-archive]").Text(valueArchive)
	r.Maybe("[of=value-url]").Text(valueURL)
	r.Maybe("[of=value-alt]").Text(valueAlt)
	r.Maybe("[of=value-date]").Date(valueDate)
	r.Maybe("[of=value-number]").Number(valueNumber)
}

func contentsEntry(r *bind.Rules[section]) {
	r.Maybe("[of=title]").Text(sectionTitle)
	r.Maybe("[of=link]").Text(sectionLink)
	r.Maybe("[of=subheadings]").Do(bind.CloneFor(subheadings, contentsEntry))
}

func pagerEntry(r *bind.Rules[numbered]) {
	r.Maybe("[of=number]").Number(entryNumber)
	r.Maybe("[of=link]").Text(entryLink)
	r.Maybe("[of=is-current]").KeepIf(entryIsCurrent)
	r.Maybe("[of=after-gap]").KeepIf(entryIsAfterGap)
}
