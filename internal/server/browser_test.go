package server

import (
	"strings"
	"testing"

	"github.com/chromedp/chromedp"
	"github.com/chromedp/chromedp/kb"
	"github.com/stretchr/testify/assert"
)

func TestBrowserTranslatesDrawsAndTeaches(t *testing.T) {
	b := browse(startWritable(t, Config{}))
	b.fill("#source", "the red car. blorp")
	b.see("#target", "السيارة الحمراء. blorp")
	b.await("rtl", `getComputedStyle(document.querySelector("#target")).direction`)
	b.see(".text .unknown", "blorp|blorp")
	b.see(".chunk:first-of-type summary .origin", "testdata/base/templates.yaml:8")

	// The keyboard goes from word to word, leftwards in Arabic.
	b.do(chromedp.Focus(chromedp.CSS("#target")), chromedp.KeyEvent(kb.Home+kb.ArrowLeft))
	b.see(".text .linked", "red|الحمراء")
	b.see("#target .in-chunk", "السيارة| |الحمراء")
	b.see("#word .step:first-child code", "red = أحمر")

	b.click("#word .heading button")
	b.await("red,الحمراء", `[...document.querySelectorAll(".phrase")].map(e => e.value)`)

	b.click("#graph-tab")
	b.await("true", `document.querySelector("#graphs img")?.naturalWidth > 0`)

	b.fill("#source", "the house")
	b.see("#target", "البيت")
	b.see("#alternatives li:first-child", "المنزل")
	b.click("#correct")
	b.fill("#teach-target", "الدار"+kb.Enter)
	b.see("#target", "الدار")
	assert.Contains(t, b.readFile("taught.tsv"), "the house\tالدار\n")

	b.click("#swap")
	b.see("#source-name, #target", "Arabic|the house")
}

func TestBrowserShowsWhereAnAlternativeDiffers(t *testing.T) {
	b := browse(start(t, Config{}))
	filler := strings.Repeat("book ", 8)
	b.fill("#source", filler+"house "+filler)
	b.see("#alternatives li:first-child em", "منزل")
	b.see("#alternatives li:first-child", " … كتاب كتاب كتاب منزل كتاب كتاب كتاب … ")
}

func TestBrowserKeepsMarkupAsText(t *testing.T) {
	const markup = `<img src=x onerror="window.ran=1"><script>window.ran=1</script><b>`
	b := browse(startWritable(t, Config{}))
	b.fill("#source", "book "+markup)
	b.see("#mirror", "book "+markup)
	b.await("true", `document.querySelector("#target").textContent.startsWith('كتاب <img src=x onerror="window.ran=1"><script>')`)
	b.click(".chunk:nth-of-type(2) summary")
	b.click("#graph-tab")
	b.await("true", `document.querySelector("#graphs img")?.naturalWidth > 0`)
	b.click("#correct")
	b.fill("#teach-target", "سفر "+markup+kb.Enter)
	b.see("#target", "سفر "+markup)
	b.click("#rules-tab")
	b.fill("#editor", "<b>: 1")
	b.await("true", `document.querySelector("#problems").textContent.includes("<b>")`)

	assert.Zero(t, evaluate[int](b, `document.querySelectorAll("main script, main b, main img:not([src^='blob:'])").length`))
	assert.False(t, evaluate[bool](b, `"ran" in window`))
}

func TestBrowserEditsRulesOnAPhoneWithAKey(t *testing.T) {
	b := browse(startWritable(t, Config{APIKey: "sesame"}))
	b.do(chromedp.EmulateViewport(360, 740), chromedp.WaitVisible(chromedp.CSS("#key")))
	b.fill("#key", "sesame"+kb.Enter)
	b.fill("#source", "the house")
	b.see("#target", "البيت")

	b.do(chromedp.Focus(chromedp.CSS("#why-tab")), chromedp.KeyEvent(kb.End))
	b.fill("#editor", strings.Replace(manzilRule, "lemma", "lema", 1))
	b.see("#gutter .bad", "4")
	b.click("#save")
	b.see("#rules-status", "Not saved: 1 mistake")
	b.see("#problems button", "rules.yaml:4")

	b.fill("#editor", manzilRule)
	b.see("#changes del, #changes ins, #target", "البيت|البيت|المنزل")
	assert.False(t, evaluate[bool](b, "document.documentElement.scrollWidth > innerWidth"), "the page fits the screen")
	b.click("#save")
	b.see("#target", "المنزل")
	assert.Equal(t, manzilRule, b.readFile("rules.yaml"))
	b.click("#why-tab")
	b.see("#fired .rule", "manzilrules.yaml:2")
}
