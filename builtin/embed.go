// Package builtin is the built-in pack, embedded. It is an ordinary pack, and all of its text is model-written.
package builtin

import "embed"

// Files holds the pack.
//
//go:embed pack.yaml */*.tsv */*.yaml
var Files embed.FS
