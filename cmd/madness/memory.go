package main

import (
	"os"
	"runtime"
	"runtime/debug"
	"runtime/metrics"
)

// paceCollection sets how far the heap may grow between collections. Go would let it double, so that a small one
// is collected in vain and a large one takes twice its size. A user's own GOGC has the say.
func paceCollection() {
	if os.Getenv("GOGC") == "" {
		setPace(struct{}{})
	}
}

// setPace runs again after each collection.
func setPace(struct{}) {
	const megabyte = 1 << 20
	samples := []metrics.Sample{{Name: "/gc/heap/live:bytes"}, {Name: "/gc/scan/heap:bytes"}}
	metrics.Read(samples)
	live := max(samples[0].Value.Uint64(), 4*megabyte) // Go counts from no less
	scanned := samples[1].Value.Uint64()               // which is what a collection costs
	growth := max(min(48*megabyte+2*scanned, 128*megabyte), live*2/3)
	debug.SetGCPercent(int(100 * growth / live))
	runtime.AddCleanup(new([64]byte), setPace, struct{}{})
}
