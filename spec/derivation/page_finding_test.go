package derivation_test

import (
	"context"
	"html"
	"testing"

	"github.com/chromedp/chromedp/kb"

	"github.com/sem-lang/sem"
	"github.com/sem-lang/sem/internal/browsertest"
	"github.com/sem-lang/sem/spec"
)

func testSearch(ctx context.Context, t *testing.T) {
	p := open(ctx, t, counting(40), sem.TraceOptions{})
	p.Press("/", kb.Backspace, "I < 40 => t") // The test holds for i from 0 to 39.
	p.RequireText("#matches", "1 of 40")
	p.Press(kb.Enter, kb.Enter)
	p.RequireText("#matches", "3 of 40")
	p.RequireText("#output", "12")
	p.Press(kb.Escape)
	p.search("loop-false")
	p.RequireText("#rule-name", "cool/eval/Loop-False")
	p.search(".*")
	p.RequireText("#matches", "none")
}

func testLinks(ctx context.Context, t *testing.T) {
	p := open(ctx, t, cool(double), sem.TraceOptions{})
	p.search("n + n")
	link := p.Evaluate("location.hash")
	p.Press(kb.Home)
	p.Require("location.hash", "#step=1")
	p.Evaluate(`location.hash = "` + link + `"`)
	p.Await(browsertest.TextOf(chosenPhrase), "n + n")
	p.Evaluate(`window.old = true, location.reload()`)
	p.Await(`!window.old && `+browsertest.TextOf(chosenPhrase), "n + n")
	p.Evaluate(`addEventListener("hashchange", () => window.seen = true), location.hash = "#step=999"`)
	p.Await("window.seen", "true")
	p.RequireText(chosenPhrase, "n + n")
}

// testFrame's host cannot see into the frame, so a script is added there that tells it what is chosen.
func testFrame(ctx context.Context, t *testing.T) {
	inner := trace(t, cool(double), sem.Options{}, sem.TraceOptions{Format: spec.HTML, View: spec.View{In: "double"}})
	inner += `<script type="module">addEventListener("message", () => parent.postMessage(
		{sem: "shown", step: document.querySelector("#position").textContent}, "*"))</script>`
	p := openMarkup(ctx, t, `<script>heard = []; onmessage = e => heard.push(e.data.sem + " " + e.data.step)</script>
		<iframe sandbox="allow-scripts" width="1000" height="700" srcdoc="`+html.EscapeString(inner)+`"></iframe>`)
	p.Await("heard", "chosen 1")
	p.Require("document.activeElement.tagName", "BODY")
	p.Evaluate(`frames[0].postMessage({sem: "choose", step: "3"}, "*")`)
	p.Await("heard", "chosen 1,shown step 3 of 3")
}

func testEnvRow(ctx context.Context, t *testing.T) {
	program := cool(`class Main { f(a : Int, b : Int) : Int { a }; main() : Int { let x : Int <- 7 in f(x, 8) }; };`)
	p := open(ctx, t, program, sem.TraceOptions{})
	p.search("env x")
	p.RequireText("#environment tr", "self↦Main#1|x↦ℓ1↦7")
	p.search("env a")
	p.RequireText("#environment tr", "self↦Main#1|a↦ℓ2↦7")
	p.Require(cards, "Main.main: self #1, x 7|Main.f: self #1, a 7|Main#1: ")
}
