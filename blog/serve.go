package blog

import (
	"context"
	"fmt"
	"net"
	"strconv"

	"madness/blog/internal/config"
	"madness/blog/internal/fault"
	"madness/blog/internal/serve"
	"madness/blog/internal/source"
)

// ServeOptions says how [Serve] previews a site.
type ServeOptions struct {
	// Port is on the loopback address. 0 picks a free one.
	Port int
	// Ready, if set, is called with the site's URL once it is being served.
	Ready func(url string)
	// Report, if set, is called with messages as they arise.
	Report func(Messages)
}

// Serve previews a site, drafts included, until the context ends. It writes
// nothing, and reloads open pages when a source changes. No fault stops it.
func Serve(ctx context.Context, options Options, how ServeOptions) error {
	forLoad, err := options.forLoad()
	if err != nil {
		return err
	}
	if forLoad.Dir == "" {
		forLoad.Dir = config.FindRoot(".") // it stays the site even if its settings go
	}
	// Broken settings can be mended while it runs, but there must be a site.
	if _, err := options.open(); err != nil && len(config.FilesIn(forLoad.Dir)) == 0 {
		return err
	}
	listener, err := new(net.ListenConfig).Listen(ctx, "tcp", net.JoinHostPort("127.0.0.1", strconv.Itoa(how.Port)))
	if err != nil {
		return refusal("", fmt.Sprintf("cannot serve on port %d: %v", how.Port, err), "choose another with --port; 0 picks a free one")
	}
	options.Drafts = true
	return failure(serve.Run(ctx, listener, serve.Options{
		Load: forLoad, Plan: options.forPlan(),
		Ready: func(url string) {
			if how.Ready != nil {
				how.Ready(url)
			}
		},
		Report: func(tree *source.Tree, faults []fault.Fault) {
			if how.Report != nil {
				how.Report(messages(tree, faults))
			}
		},
	}))
}
