package main

import (
	"os"
	"runtime"
	"runtime/debug"
)

// postponeCollection spares a run the collections of a small heap, which free little: the first
// comes at 64 MB rather than at 4. A user's own GOGC has the say.
func postponeCollection() {
	if os.Getenv("GOGC") != "" {
		return
	}
	usual := debug.SetGCPercent(1600)
	runtime.AddCleanup(new([64]byte), func(percent int) { debug.SetGCPercent(percent) }, usual)
}
