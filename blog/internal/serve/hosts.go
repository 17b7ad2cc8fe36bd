package serve

import (
	"net"
	"net/netip"
	"net/url"
	"slices"
	"strings"

	"madness/blog/internal/fault"
)

// hosts is where the preview can be reached, and by which names.
type hosts struct {
	at    netip.AddrPort
	named string // by the user
}

func hostsOf(listener net.Listener, named string) hosts {
	at, _ := netip.ParseAddrPort(listener.Addr().String()) // it is a TCP listener
	return hosts{at, plainName(named)}
}

func plainName(name string) string { return strings.TrimSuffix(strings.ToLower(name), ".") }

// isShared reports whether other machines can connect.
func (h hosts) isShared() bool { return !h.at.Addr().IsLoopback() }

// allow reports whether a request's Host is one that no stranger can own.
func (h hosts) allow(host string) bool {
	name := plainName((&url.URL{Host: host}).Hostname())
	ip, err := netip.ParseAddr(name)
	isUnder := func(domain string) bool { return strings.HasSuffix(name, domain) }
	if name == h.named || name == "localhost" || isUnder(".localhost") || ip.IsLoopback() {
		return true
	}
	isLocal := !strings.Contains(name, ".") ||
		slices.ContainsFunc([]string{".local", ".internal", ".home.arpa"}, isUnder)
	return h.isShared() && (err == nil || isLocal)
}

// origin is the preview's address for a browser on this machine.
func (h hosts) origin() string {
	if h.at.Addr().IsUnspecified() {
		return h.originAt(netip.AddrFrom4([4]byte{127, 0, 0, 1}))
	}
	return h.originAt(h.at.Addr())
}

func (h hosts) originAt(ip netip.Addr) string {
	return (&url.URL{Scheme: "http", Host: netip.AddrPortFrom(ip, h.at.Port()).String()}).String()
}

// warning says that others can read the drafts, and where.
func (h hosts) warning(home string) fault.Fault {
	var urls []string
	for _, ip := range h.outward() {
		urls = append(urls, h.originAt(ip)+home)
	}
	problem := "drafts are visible to others who can reach this machine"
	if len(urls) > 0 {
		problem += ", at " + strings.Join(urls, " or ")
	}
	return fault.Place{}.Warning(problem, "leave out --bind to keep them to yourself")
}

// outward returns the addresses that another machine would use.
func (h hosts) outward() (ips []netip.Addr) {
	if !h.at.Addr().IsUnspecified() {
		return []netip.Addr{h.at.Addr()}
	}
	all, _ := net.InterfaceAddrs() // the warning does without
	for _, one := range all {
		network, _ := netip.ParsePrefix(one.String())
		if ip := network.Addr(); ip.IsGlobalUnicast() && (ip.Is4() || h.at.Addr().Is6()) {
			ips = append(ips, ip)
		}
	}
	return ips
}
