// Package blog builds a madness site, in three steps:
//
//	site, err := blog.Load(blog.Options{Dir: "my-blog"}) // read settings and sources
//	plan, err := site.Plan()                             // list every file to be made
//	report, err := plan.Write(blog.WriteOptions{})       // make those that are out of date
//
// Mocks and posts never run code, so this is where computed content lives. A
// program can add a source format ([Options.Formats]), add or change posts
// ([Site.Posts]), change every post's DOM ([Site.AddContentRule]), add selector
// rules to a kind of page ([Site.AddPageRules]), add files of any format
// ([Plan.Add]), and run a task at the end ([Plan.Then]).
//
// The faults of a site come as one error of type [Messages], each with a
// place, a problem and a remedy. A site with errors changes nothing on disk.
package blog
