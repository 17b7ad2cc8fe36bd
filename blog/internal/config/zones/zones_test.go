package zones

import (
	"testing"
	"time"
)

func TestEveryZoneLoads(t *testing.T) {
	count := 0
	for name := range all() {
		count++
		if zone := Find(name); zone == nil || zone.String() != name {
			t.Errorf("%s gave %v", name, zone)
		}
	}
	if count < 590 {
		t.Errorf("there are only %d names", count)
	}
}

func TestOffsets(t *testing.T) {
	for _, c := range []struct {
		name string
		year int
		want string
	}{
		{"Asia/Almaty", 2023, "+06:00"}, {"Asia/Almaty", 2024, "+05:00"},
		{"US/Eastern", 2090, "-04:00"}, {"asia/kathmandu", 2020, "+05:45"}, {"posix/Europe/Kiev", 2020, "+03:00"},
	} {
		if got := time.Date(c.year, 7, 1, 0, 0, 0, 0, Find(c.name)).Format("-07:00"); got != c.want {
			t.Errorf("%s in %d is %s, want %s", c.name, c.year, got, c.want)
		}
	}
}

func TestNamesOfAMachineAreUnknown(t *testing.T) {
	for _, name := range []string{"Local", "localtime", "posixrules", "right/UTC", "Europe", "/etc/localtime"} {
		if zone := Find(name); zone != nil {
			t.Errorf("%s gave %v", name, zone)
		}
	}
}

func BenchmarkFind(b *testing.B) {
	for b.Loop() {
		Find("Pacific/Tongatapu")
	}
}
