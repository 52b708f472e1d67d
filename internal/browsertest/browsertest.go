// Package browsertest drives pages in a headless Chromium, for the tests of the explorer and of the playground.
//
// A test asks about a page in JavaScript, and compares the answer as text. It never sleeps: it waits for an answer.
package browsertest

import (
	"context"
	"fmt"
	"os"
	"os/exec"
	"strings"
	"testing"
	"time"

	"github.com/chromedp/chromedp"
)

// patience only ends a test that has already failed, so it is far longer than anything takes on a busy machine.
const patience = 5 * time.Minute

// Start starts a Chromium that stays off the network, or skips the test if there is none.
func Start(t testing.TB) context.Context {
	t.Helper()
	path, err := exec.LookPath("chromium")
	if err != nil {
		t.Skip("chromium is not on the PATH (Debian: chromium)")
	}
	options := []chromedp.ExecAllocatorOption{
		chromedp.ExecPath(path), chromedp.WindowSize(1400, 900), chromedp.WSURLReadTimeout(patience),
	}
	for _, flag := range []string{
		"headless", "disable-gpu", "disable-quic", "no-first-run",
		"disable-background-networking", "disable-component-update", "disable-sync",
	} {
		options = append(options, chromedp.Flag(flag, true))
	}
	if os.Geteuid() == 0 {
		options = append(options, chromedp.NoSandbox)
	}
	ctx, stopProcess := chromedp.NewExecAllocator(context.Background(), options...)
	ctx, stopBrowser := chromedp.NewContext(ctx)
	t.Cleanup(func() {
		stopBrowser()
		stopProcess()
	})
	// The browser lives as long as the context of its first action, so that must have no deadline.
	if err := chromedp.Do(ctx); err != nil {
		t.Fatal(err)
	}
	return ctx
}

// A Page is a tab of the browser, with the test that uses it.
type Page struct {
	testing.TB
	Tab context.Context
}

// Do carries out actions.
func (p Page) Do(actions ...chromedp.Action[chromedp.Void]) {
	p.Helper()
	ctx, cancel := context.WithTimeout(p.Tab, patience)
	defer cancel()
	if err := chromedp.Do(ctx, actions...); err != nil {
		p.Fatal(err)
	}
}

// Press types keys, which are characters or those of package kb.
func (p Page) Press(keys ...string) {
	p.Helper()
	p.Do(chromedp.KeyEvent(strings.Join(keys, "")))
}

// Click finds and clicks in one go, since a pane may be drawn again at any time.
func (p Page) Click(selector string) {
	p.Helper()
	p.Evaluate(fmt.Sprintf(`document.querySelector(%q).click()`, selector))
}

// Evaluate returns the value of an expression, as a string. It waits for a promise.
func (p Page) Evaluate(expression string) string {
	p.Helper()
	ctx, cancel := context.WithTimeout(p.Tab, patience)
	defer cancel()
	asText := "Promise.resolve((" + expression + ")).then(String)"
	value, err := chromedp.Run(ctx, chromedp.Evaluate[string](asText, chromedp.EvalAwaitPromise))
	if err != nil {
		p.Fatalf("%.200s: %v", expression, err)
	}
	return value
}

// Require checks the value of an expression.
func (p Page) Require(expression, want string) {
	p.Helper()
	if got := p.Evaluate(expression); got != want {
		p.Errorf("%s is %q, want %q", expression, got, want)
	}
}

// RequireText checks [TextOf] a selector.
func (p Page) RequireText(selector, want string) {
	p.Helper()
	p.Require(TextOf(selector), want)
}

// Await waits for something that the page does in its own time.
func (p Page) Await(expression, want string) {
	p.Helper()
	deadline := time.Now().Add(patience)
	for got := p.Evaluate(expression); got != want; got = p.Evaluate(expression) {
		if time.Now().After(deadline) {
			p.Fatalf("%s is still %q, want %q", expression, got, want)
		}
		time.Sleep(20 * time.Millisecond)
	}
}

// TextOf is an expression for the text of the elements that a selector finds, with a bar between them.
func TextOf(selector string) string {
	return fmt.Sprintf(`[...document.querySelectorAll(%q)].map(e => e.textContent).join("|")`, selector)
}
