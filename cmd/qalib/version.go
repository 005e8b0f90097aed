package main

import (
	"cmp"
	"fmt"
	"runtime/debug"

	"github.com/qalib-mt/qalib/internal/pack"
	"github.com/qalib-mt/qalib/internal/store"
)

// release is set by scripts/release. Without it, the version is the one that the Go command recorded.
var release string

// version names this build and the newest formats that it reads.
func version() string {
	var recorded string
	if build, ok := debug.ReadBuildInfo(); ok {
		recorded = build.Main.Version
	}
	return fmt.Sprintf("%s (pack format %d, model format %d)", cmp.Or(release, recorded, "(devel)"), pack.Format, store.Version)
}
