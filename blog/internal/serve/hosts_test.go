package serve

import (
	"net/netip"
	"strings"
	"testing"
)

func TestOnlyNamesThatNoStrangerOwnsAreAnswered(t *testing.T) {
	own := hosts{netip.MustParseAddrPort("127.0.0.1:4000"), "desk.example.org"}
	shared := hosts{netip.MustParseAddrPort("0.0.0.0:4000"), "desk.example.org"}
	for host, want := range map[string][2]bool{
		"localhost:4000": {true, true}, "[::1]:4000": {true, true}, "Desk.example.org.:80": {true, true},
		"192.0.2.7:4000": {false, true}, "[2001:db8::7]": {false, true}, "blog:80": {false, true}, "a.local": {false, true},
		"example.org": {}, "localhost.example.org": {}, "192.0.2.7.example.org": {}, "a.local.example.org": {},
	} {
		if got := [2]bool{own.allow(host), shared.allow(host)}; got != want {
			t.Errorf("%s: got %v, want %v", host, got, want)
		}
	}
}

func TestTheWarningSaysWhereDraftsAreVisible(t *testing.T) {
	h := hosts{at: netip.MustParseAddrPort("[2001:db8::7]:4000")}
	said := h.warning("/~ann/").Format("")
	if !strings.Contains(said, "drafts are visible") || !strings.Contains(said, "http://[2001:db8::7]:4000/~ann/") {
		t.Error(said)
	}
}
