// Package parallel spreads numbered work over the processor's cores.
package parallel

import (
	"context"
	"runtime"

	"golang.org/x/sync/errgroup"
)

// Ranges calls work for ranges that together hold each number from 0 to before n, several at a time. It fails only
// when the context ends.
func Ranges(ctx context.Context, n int, work func(from, to int)) error {
	const longest, rangesPerCore = 256, 8
	cores := runtime.GOMAXPROCS(0)
	size := min(longest, n/(cores*rangesPerCore)+1)
	var group errgroup.Group
	group.SetLimit(cores)
	for from := 0; from < n && ctx.Err() == nil; from += size {
		group.Go(func() error {
			work(from, min(from+size, n))
			return nil
		})
	}
	_ = group.Wait() // no work fails
	return ctx.Err()
}

// Each calls work for each number from 0 to before n, as Ranges does.
func Each(ctx context.Context, n int, work func(i int)) error {
	return Ranges(ctx, n, func(from, to int) {
		for i := from; i < to; i++ {
			work(i)
		}
	})
}
