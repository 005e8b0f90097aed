package server

import (
	"context"
	"fmt"
	"os"
	"os/exec"
	"strings"
	"sync"
	"testing"
	"time"

	"github.com/chromedp/cdproto/log"
	"github.com/chromedp/cdproto/network"
	"github.com/chromedp/cdproto/runtime"
	"github.com/chromedp/chromedp"
	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

// browser is a tab of headless Chromium with the workbench in it.
type browser struct {
	client
	ctx context.Context
}

func chromium(t *testing.T) string {
	t.Helper()
	for _, name := range []string{"chromium", "chromium-browser", "google-chrome"} {
		if path, err := exec.LookPath(name); err == nil {
			return path
		}
	}
	t.Skip("the browser tests need chromium on the PATH")
	return ""
}

// browse opens the workbench. At the end of the test, the page must have thrown nothing, broken no policy, and asked
// no other server for anything.
func browse(c client) browser {
	c.Helper()
	options := append(chromedp.DefaultExecAllocatorOptions[:], chromedp.ExecPath(chromium(c.T)), chromedp.DisableGPU,
		chromedp.Flag("disable-quic", true), chromedp.Flag("disable-component-update", true),
		chromedp.Flag("no-sandbox", os.Geteuid() == 0), chromedp.WindowSize(1200, 900))
	ctx, cancel := context.WithTimeout(context.Background(), 5*time.Minute)
	c.Cleanup(cancel)
	ctx, cancel = chromedp.NewExecAllocator(ctx, options...)
	c.Cleanup(cancel)
	ctx, cancel = chromedp.NewContext(ctx)
	c.Cleanup(cancel)

	var mu sync.Mutex
	var faults []string
	require.NoError(c, chromedp.Listen(ctx, func(event any) {
		if fault := faultOf(event, c.URL); fault != "" {
			mu.Lock()
			defer mu.Unlock()
			faults = append(faults, fault)
		}
	}))
	c.Cleanup(func() {
		mu.Lock()
		defer mu.Unlock()
		assert.Empty(c, faults)
	})
	b := browser{c, ctx}
	b.do(chromedp.Navigate(c.URL))
	return b
}

func faultOf(event any, own string) string {
	switch e := event.(type) {
	case *runtime.EventExceptionThrown:
		return fmt.Sprintf("exception: %+v", e.ExceptionDetails.Exception)
	case *log.EventEntryAdded:
		if e.Entry.Level == "error" && e.Entry.Source != "network" {
			return e.Entry.Text
		}
	case *network.EventRequestWillBeSent:
		if !strings.HasPrefix(strings.TrimPrefix(e.Request.URL, "blob:"), own+"/") {
			return "request for " + e.Request.URL
		}
	}
	return ""
}

func (b browser) do(steps ...chromedp.Action[chromedp.Void]) {
	b.Helper()
	require.NoError(b, chromedp.Do(b.ctx, steps...))
}

func evaluate[T any](b browser, format string, args ...any) T {
	b.Helper()
	value, err := chromedp.Run(b.ctx, chromedp.Evaluate[T](fmt.Sprintf(format, args...)))
	require.NoError(b, err)
	return value
}

func (b browser) click(selector string) {
	b.Helper()
	b.do(chromedp.Click(chromedp.CSS(selector), chromedp.NodeVisible))
}

// fill types over what a field holds.
func (b browser) fill(selector, text string) {
	b.Helper()
	b.do(chromedp.Focus(chromedp.CSS(selector)))
	evaluate[chromedp.Void](b, "document.activeElement.select()")
	b.do(chromedp.KeyEvent(text))
}

// await waits until an expression, as a string, has a value.
func (b browser) await(want, format string, args ...any) {
	b.Helper()
	got, deadline := "", time.Now().Add(time.Minute)
	for ; time.Now().Before(deadline); time.Sleep(20 * time.Millisecond) {
		if got = evaluate[string](b, "String("+format+")", args...); got == want {
			return
		}
	}
	require.Equal(b, want, got, append([]any{format}, args...)...)
}

// see waits until the visible elements that a selector finds have a text, with | between them.
func (b browser) see(selector, want string) {
	b.Helper()
	b.await(want, `[...document.querySelectorAll(%q)].filter(e => e.checkVisibility()).map(e => e.textContent).join("|")`, selector)
}
