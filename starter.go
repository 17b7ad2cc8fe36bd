// Package madness embeds the sample site, which is the root of this
// repository. To build sites from Go, use package [madness/blog].
package madness

import "embed"

// Starter holds what "madness init" writes, the built-in theme included.
//
//go:embed settings.yaml posts pages themes/default
var Starter embed.FS
