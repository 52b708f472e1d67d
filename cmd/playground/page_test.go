package main

import (
	"context"
	"encoding/json"
	"fmt"
	"slices"
	"strconv"
	"testing"

	"github.com/chromedp/chromedp"

	"github.com/sem-lang/sem/internal/browsertest"
)

// A page is the playground, open in the browser.
type page struct {
	browsertest.Page
	address string
}

// watchForFaults records uncaught errors, and whatever the content security policy refuses.
const watchForFaults = `window.faults = [],
	["error", "unhandledrejection", "securitypolicyviolation"].forEach(kind =>
		addEventListener(kind, event => faults.push(event.message ?? event.reason ?? event.violatedDirective)))`

// visit opens the playground at an address of its own, so the browser has kept nothing for it.
func visit(browser context.Context, t testing.TB, headers map[string]string) page {
	t.Helper()
	p := page{browsertest.Page{TB: t, Tab: browser}, host(t, headers)}
	p.Do(chromedp.EmulateViewport(1400, 900)) // The test before may have used a phone.
	p.load(p.address)
	t.Cleanup(func() { p.Require("faults", "") })
	return p
}

// load starts afresh, even if only the fragment is new. It lifts the time limit, which a busy machine might reach.
func (p page) load(address string) {
	p.Helper()
	p.Do(chromedp.Navigate("about:blank"), chromedp.Navigate(address))
	p.Evaluate(watchForFaults)
	p.Await(`document.querySelector("#files button") !== null`, "true")
	p.Click("#patient")
}

func quoted(text string) string {
	literal, _ := json.Marshal(text) // Any string can be encoded.
	return string(literal)
}

// textIn is an expression for the text of what a selector finds in the editor, or in another view of code.
func textIn(view, selector string) string {
	found := fmt.Sprintf(`document.querySelector(%q).shadowRoot.querySelectorAll(%q)`, view, selector)
	return `[...` + found + `].map(e => e.textContent).join("|")`
}

var (
	programText  = textIn("#editor", ".cm-line")
	underlined   = textIn("#editor", ".cm-lintRange-error")
	markedPhrase = textIn("#editor", ".phrase") + `.replaceAll("|", "")`
)

const (
	editor = `document.querySelector("#editor").shadowRoot.querySelector(".cm-content")`
	status = `document.querySelector("#status").className`
)

func (p page) pressWithControl(key string) {
	p.Helper()
	p.Do(chromedp.KeyEvent(key, chromedp.KeyModifiers(chromedp.ModifierCtrl)))
}

// paste replaces the open file's text.
func (p page) paste(text string) {
	p.Helper()
	p.Evaluate(editor + ".focus()")
	p.pressWithControl("a")
	p.Evaluate(`(clipboardData => {
		clipboardData.setData("text/plain", ` + quoted(text) + `);
		` + editor + `.dispatchEvent(new ClipboardEvent("paste", { clipboardData, bubbles: true, cancelable: true }));
	})(new DataTransfer())`)
}

// choose picks the entry of a list that starts with some text.
func (p page) choose(list, text string) {
	p.Helper()
	p.Evaluate(fmt.Sprintf(`(list => {
		list.focus();
		[...list.options].find(option => option.text.startsWith(%q)).selected = true;
		list.dispatchEvent(new Event("change"));
	})(document.querySelector(%q))`, text, list))
}

func (p page) focus(selector string) {
	p.Helper()
	p.Evaluate(fmt.Sprintf(`document.querySelector(%q).focus()`, selector))
}

func (p page) awaitText(selector, want string) {
	p.Helper()
	p.Await(browsertest.TextOf(selector), want)
}

func (p page) requireIn(expression, part string) {
	p.Helper()
	p.Require(fmt.Sprintf(`(text => text.includes(%s) || text.slice(0, 500))(%s)`, quoted(part), expression), "true")
}

// awaitEnding waits for a run to end, or to ask for input.
func (p page) awaitEnding(want string) {
	p.Helper()
	p.Await(status+` === "running"`, "false")
	if got := p.Evaluate(status); got != want {
		p.Fatalf("the run is %s, want %s: %s", got, want, p.Evaluate(browsertest.TextOf("#failures")))
	}
}

func (p page) run(want string) {
	p.Helper()
	p.Click("#run")
	p.awaitEnding(want)
}

func (p page) requireOutput(want string) {
	p.Helper()
	p.run("ok")
	p.RequireText("#printed", want)
}

// share returns the link that the page makes.
func (p page) share() string {
	p.Helper()
	p.Click("#share")
	p.Await(`document.querySelector("#share-dialog").open`, "true")
	p.Click("#share-dialog .close")
	return p.Evaluate(`document.querySelector("#link").value`)
}

// BenchmarkFirstOutput reports, by the page's own clock, the time from asking for the page to the first example's
// output. Each visit is in a new private window, with nothing cached, and presses Run as soon as the page has loaded.
func BenchmarkFirstOutput(b *testing.B) {
	const firstOutput = `new Promise(resolve => {
		const printed = document.querySelector("#printed");
		new MutationObserver(() => printed.textContent && resolve(performance.now()))
			.observe(printed, { childList: true, subtree: true });
		document.querySelector("#run").click();
	})`
	address := host(b, nil)
	browser := browsertest.Start(b)
	var times []float64
	for b.Loop() {
		window, closeWindow := chromedp.NewContext(browser, chromedp.WithNewBrowserContext())
		if err := chromedp.Do(window); err != nil {
			b.Fatal(err)
		}
		p := browsertest.Page{TB: b, Tab: window}
		p.Do(chromedp.Navigate(address))
		milliseconds, err := strconv.ParseFloat(p.Evaluate(firstOutput), 64)
		if err != nil {
			b.Fatal(err)
		}
		times = append(times, milliseconds)
		p.RequireText("#printed", "Hello, world!\n")
		closeWindow()
	}
	slices.Sort(times)
	b.ReportMetric(0, "ns/op") // It would count the opening of the window.
	b.ReportMetric(times[len(times)/2], "median-ms")
	b.ReportMetric(times[0], "best-ms")
	b.ReportMetric(times[len(times)-1], "worst-ms")
}
