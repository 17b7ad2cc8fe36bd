package blog

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"net"
	"net/netip"
	"strconv"
	"strings"
	"syscall"

	"madness/blog/internal/config"
	"madness/blog/internal/fault"
	"madness/blog/internal/serve"
	"madness/blog/internal/source"
)

// ServeOptions says how [Serve] previews a site.
type ServeOptions struct {
	// Port is the one to listen on. 0 picks a free one.
	Port int
	// Ready, if set, is called with the site's URL once it is being served.
	Ready func(url string)
	// Report, if set, is called with messages as they arise.
	Report func(Messages)
	// Bind is the address to listen on, 127.0.0.1 if empty. Any but a loopback
	// address shows the drafts to other machines, which is reported.
	Bind string
	// Poll finds changes by looking for them, for folders of which the system
	// gives no notice, such as those of a network or a container's host.
	Poll bool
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
	host := cmp.Or(strings.Trim(how.Bind, "[]"), "127.0.0.1")
	listener, err := listen(ctx, host, how.Port)
	if err != nil {
		return err
	}
	options.Drafts = true
	return failure(serve.Run(ctx, listener, serve.Options{
		Load: forLoad, Plan: options.forPlan(), Host: host, Poll: how.Poll,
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

func listen(ctx context.Context, host string, port int) (net.Listener, error) {
	const hostRemedy = "give --bind an address of this machine, or 0.0.0.0 for all of them; the port goes in --port"
	network := "tcp"
	ip, err := netip.ParseAddr(host)
	if err != nil && strings.ContainsAny(host, ":/ ") {
		return nil, refusal("", fmt.Sprintf("cannot serve on %q: it is not an address", host), hostRemedy)
	}
	if ip.Is4() {
		network = "tcp4" // or 0.0.0.0 would open IPv6 too
	}
	listener, err := new(net.ListenConfig).Listen(ctx, network, net.JoinHostPort(host, strconv.Itoa(port)))
	_, isUnknown := errors.AsType[*net.DNSError](err)
	switch {
	case err == nil:
		return listener, nil
	case isUnknown || errors.Is(err, syscall.EADDRNOTAVAIL):
		return nil, refusal("", fmt.Sprintf("cannot serve on %s: %v", host, err), hostRemedy)
	}
	problem := fmt.Sprintf("cannot serve on port %d: %v", port, err)
	return nil, refusal("", problem, "choose another with --port; 0 picks a free one")
}
