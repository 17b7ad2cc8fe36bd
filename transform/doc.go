// Package transform makes templates out of plain HTML and XML, in the manner
// of Clojure's Enlive. The markup, called the mock, holds no code. Go rules
// pick its nodes with CSS selectors and say what becomes of them:
//
//	mock, err := transform.ParseHTML("post.html", source)
//	page, err := transform.Compile(mock, func(r *transform.Rules[*Post]) {
//		r.At("h2 a").Content((*Post).Title).SetAttr("href", (*Post).URL)
//		r.At(".tags li").Samples().Do(transform.CloneFor((*Post).Tags, tagLink))
//		r.Maybe(".comments").KeepIf((*Post).Commentable)
//		r.Maybe(".lorem").Remove()
//	})
//	err = page.Execute(w, post)
//
// Rules run once, in [Compile]. They take accessors instead of values, so the
// [Template] is runs of bytes with holes, branches and loops. It is safe for
// concurrent use, and renders into a warm buffer without allocating.
//
// # Selecting
//
// [Rules.At] fails the compilation if its selector matches nothing, and
// [Rules.Maybe] does not. [Rules.Range] picks runs of siblings, such as a dt
// and its dd. A malformed selector is always an error.
//
// Selectors see the mock as it was drawn: never inserted data, nor the work of
// other rules. Only [Selection.Edit] changes what later selectors see. In XML,
// names match without regard to case, and a prefix is written atom\:link.
//
// # Vocabulary
//
//	Enlive                   here
//	content, html-content    Content, HTMLContent, Fill
//	substitute               Substitute
//	append, prepend          Append, Prepend
//	before, after            Before, After
//	wrap, unwrap             Wrap, Unwrap
//	nil, when                Remove, KeepIf
//	set-attr, remove-attr    SetAttr, FillAttr, RemoveAttr, KeepAttrIf
//	add-class, remove-class  AddClass, RemoveClass
//	clone-for                CloneFor, CloneJoined, With, Samples
//	move                     Cut
//	replace-vars             ReplaceVars
//	snippet                  Mock.Snippet, Insert
//	do->                     method chains, Do
//	any function             Edit (when compiling), Callback (when rendering)
//
// Where two rules set the same thing, the later one wins. What stands before,
// after or around a node belongs to it, and is repeated and removed with it.
// A rule of an outer scope may aim inside a cloned node; it reads the outer data.
//
// # Escaping
//
// Strings are escaped for where they land: text, an attribute, a URL or XML,
// which also loses the characters that it forbids. A URL that would run code
// becomes "#". Only the type [HTML] is written as it is. Data in a script, a
// style or an event handler does not compile, since no escaping makes it safe.
// A script whose type is JSON is not run, and takes data through [JSON].
//
// What no rule touches comes out as the same DOM, with no white space added.
package transform
