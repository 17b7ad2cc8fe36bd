package main

import (
	"os"
	"runtime"
	"runtime/debug"
	"runtime/metrics"
)

// paceCollection has the heap grow by 64 to 128 MB between collections, or by a fifth if that is more.
// Go would let it double: a small heap would be collected in vain, and a large one take twice its size.
// A user's own GOGC has the say.
func paceCollection() {
	if os.Getenv("GOGC") == "" {
		setPace(struct{}{})
	}
}

// setPace runs again after each collection.
func setPace(struct{}) {
	const megabyte = 1 << 20
	sample := []metrics.Sample{{Name: "/gc/heap/live:bytes"}}
	metrics.Read(sample)
	live := max(sample[0].Value.Uint64(), 4*megabyte) // Go counts from no less
	growth := max(min(64*megabyte+live, 128*megabyte), live/5)
	debug.SetGCPercent(int(100 * growth / live))
	runtime.AddCleanup(new([64]byte), setPace, struct{}{})
}
