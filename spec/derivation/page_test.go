package derivation_test

import (
	"context"
	"fmt"
	"os"
	"path/filepath"
	"strconv"
	"strings"
	"testing"
	"time"

	"github.com/chromedp/chromedp"
	"github.com/chromedp/chromedp/kb"

	"github.com/sem-lang/sem"
	"github.com/sem-lang/sem/internal/effort"
	"github.com/sem-lang/sem/spec"
)

// startBrowser starts a headless Chromium that stays off the network.
func startBrowser(t *testing.T) context.Context {
	t.Helper()
	options := []chromedp.ExecAllocatorOption{chromedp.ExecPath(needTool(t, "chromium", "chromium")), chromedp.WindowSize(1400, 900)}
	for _, flag := range strings.Fields("headless disable-gpu disable-quic no-first-run disable-background-networking disable-component-update disable-sync") {
		options = append(options, chromedp.Flag(flag, true))
	}
	if os.Geteuid() == 0 {
		options = append(options, chromedp.NoSandbox)
	}
	ctx, stopWaiting := context.WithTimeout(context.Background(), 5*time.Minute)
	ctx, stopProcess := chromedp.NewExecAllocator(ctx, options...)
	ctx, stopBrowser := chromedp.NewContext(ctx)
	t.Cleanup(func() {
		stopBrowser()
		stopProcess()
		stopWaiting()
	})
	return ctx
}

// A page is a derivation that is open in the browser.
type page struct {
	*testing.T
	ctx context.Context
}

func open(ctx context.Context, t *testing.T, program sem.Source, how sem.TraceOptions) page {
	t.Helper()
	how.Format = spec.HTML
	return openMarkup(ctx, t, trace(t, program, sem.Options{}, how))
}

func openMarkup(ctx context.Context, t *testing.T, document string) page {
	t.Helper()
	path := filepath.Join(t.TempDir(), "page.html")
	if err := os.WriteFile(path, []byte(document), 0o644); err != nil {
		t.Fatal(err)
	}
	p := page{t, ctx}
	p.do(chromedp.Navigate("file:///" + strings.TrimPrefix(filepath.ToSlash(path), "/")))
	p.evaluate(`addEventListener("error", event => window.fault = event.message), ""`)
	t.Cleanup(func() { p.require(`window.fault ?? ""`, "") })
	return p
}

func (p page) do(action chromedp.Action[chromedp.Void]) {
	p.Helper()
	if err := chromedp.Do(p.ctx, action); err != nil {
		p.Fatal(err)
	}
}

func (p page) press(keys ...string) {
	p.Helper()
	p.do(chromedp.KeyEvent(strings.Join(keys, "")))
}

func (p page) evaluate(expression string) string {
	p.Helper()
	value, err := chromedp.Run(p.ctx, chromedp.Evaluate[string]("String(("+expression+"))"))
	if err != nil {
		p.Fatal(err)
	}
	return value
}

func (p page) require(expression, want string) {
	p.Helper()
	if got := p.evaluate(expression); got != want {
		p.Errorf("%s is %q, want %q", expression, got, want)
	}
}

// textOf is the text of the elements that a selector finds, with a bar between them.
func textOf(selector string) string {
	return fmt.Sprintf(`[...document.querySelectorAll(%q)].map(e => e.textContent).join("|")`, selector)
}

func (p page) requireText(selector, want string) {
	p.Helper()
	p.require(textOf(selector), want)
}

// await waits for something that the page does in its own time.
func (p page) await(expression, want string) {
	p.Helper()
	for deadline := time.Now().Add(time.Minute); p.evaluate(expression) != want && time.Now().Before(deadline); {
		time.Sleep(20 * time.Millisecond)
	}
	p.require(expression, want)
}

// click finds and clicks in one go, since a pane may be drawn again at any time.
func (p page) click(selector string) {
	p.Helper()
	p.evaluate(fmt.Sprintf(`document.querySelector(%q).click()`, selector))
}

func (p page) clickLine(number int) {
	p.Helper()
	p.do(chromedp.Click(chromedp.CSS(fmt.Sprintf(`.line[data-number="%d"]`, number))))
}

// search goes to the first row from the chosen one on that holds some text, and gives the keys back to the list.
func (p page) search(text string) {
	p.Helper()
	p.evaluate(`document.querySelector("#tree").focus()`)
	p.press("/", kb.Backspace, text, kb.Escape)
}

// requireFewElements counts elements, since they are what would make the page slow.
func (p page) requireFewElements(most int) {
	p.Helper()
	if elements, err := strconv.Atoi(p.evaluate(`document.querySelectorAll("*").length`)); err != nil || elements > most {
		p.Errorf("the page has %d elements (%v)", elements, err)
	}
}

const chosenPhrase = `[aria-selected="true"] .phrase`

func TestPage(t *testing.T) {
	ctx := startBrowser(t)
	tests := map[string]func(context.Context, *testing.T){
		"stepping": testStepping, "state": testState, "failure": testFailure, "hostile": testHostilePage,
		"long": testLongRun, "themes": testThemes, "search": testSearch, "links": testLinks, "frame": testFrame,
		"env row": testEnvRow, "picture": testPicture, "stable": testStablePicture, "origin": testOrigin,
		"computed": testComputedValue, "collection": testCollection, "large": testLargeState,
		"exercise": testExercise, "hostile picture": testHostilePicture,
	}
	for name, test := range effort.Entries(tests, 9) {
		t.Run(name, func(t *testing.T) { test(ctx, t) })
	}
	for name, program := range effort.Entries(samples(t), 6) {
		t.Run("sample "+name, func(t *testing.T) { testSample(ctx, t, program) })
	}
}

func testSample(ctx context.Context, t *testing.T, program sem.Source) {
	p := open(ctx, t, program, sem.TraceOptions{})
	root := traceJSON(t, program, spec.View{})
	p.requireText("#rule-name", root.Rule)
	p.press(kb.ArrowRight, kb.ArrowRight, kb.ArrowRight, "c", "o", kb.ArrowLeft, "a", kb.End, "u", "w", "p", "C", kb.Home)
	p.requireText(chosenPhrase, root.Phrase)
	p = open(ctx, t, program, sem.TraceOptions{Types: true})
	p.press(kb.ArrowRight)
	requireInOrder(t, p.evaluate(textOf("#position, #rule-name")), "step 2 of ", "/type/")
}

func testStepping(ctx context.Context, t *testing.T) {
	p := open(ctx, t, cool(double), sem.TraceOptions{})
	p.clickLine(4)
	p.press(kb.ArrowRight)
	p.requireText("mark", "double(~4)")
	p.requireText("#rule-name", "cool/eval/Dispatch")
	p.press("o")
	p.requireText(chosenPhrase, "self")
	p.press(kb.ArrowLeft, "u")
	p.requireText("mark", "n + n")
	p.requireText(".conclusion", "so, S₁, E ⊢ e₁ op e₂ : Int(wrap(i₁ op i₂)), S₃")
	p.press("c", kb.ArrowRight)
	p.requireText(chosenPhrase, "add32(n, n)")
	p.requireText("#rule-name", "core/Prim")
	p.press("c", kb.Home, kb.Enter)
	p.requireText(".row .phrase", "program")
}

func testState(ctx context.Context, t *testing.T) {
	p := open(ctx, t, counting(5), sem.TraceOptions{View: spec.View{Rule: "Assign"}})
	p.press("o", "o")
	p.requireText("#environment tr", "self↦Main#1|i↦Main#1.i↦2")
	p.requireText("#store tr", "Main#1.i↦2⇝ 3")
	p.requireText("#output", "12")
}

func testFailure(ctx context.Context, t *testing.T) {
	p := open(ctx, t, counting(100), sem.TraceOptions{})
	p.requireText("mark", "0 / (50 - i)")
	p.requireText(".why", "✗ division by zero")
}

func testHostilePage(ctx context.Context, t *testing.T) {
	p := open(ctx, t, hostile(), sem.TraceOptions{})
	p.press(kb.End)
	p.requireText("h1 code", hostile().Name)
	p.requireText("#output", strings.NewReplacer("\x1b", "␛", "\x01", "␁", "\r", "␍", "\u202e", "\ufffd").Replace(hostileText))
	p.requireText(`.line[data-number="2"]`, `out_string("`+markup+`");`)
	p.require(`document.querySelectorAll("img, script").length`, "2")
	p.require(`performance.getEntriesByType("resource").length`, "0")
}

func testLongRun(ctx context.Context, t *testing.T) {
	p := open(ctx, t, cool(strings.Replace(endlessLoop, "true", "i < 12500", 1)), sem.TraceOptions{})
	p.press("a", kb.End)
	p.requireText("#position", "step 100,007 of 100,007")
	p.requireText("#store tr", "Main#1.i↦12500")
	p.require(cards, "Main.main: self #1|Main#1: i 12500")
	p.click(".box .value")
	p.requireText(chosenPhrase, "Main#1.i ↦ 12500")
	p.search("i -> 6250")
	p.requireText("#matches", "1 of 1")
	p.requireFewElements(1000)
}

func testThemes(ctx context.Context, t *testing.T) {
	const background = `getComputedStyle(document.body).backgroundColor`
	p := open(ctx, t, cool(double), sem.TraceOptions{})
	before := p.evaluate(background)
	if p.do(chromedp.Click(chromedp.CSS("#theme"))); p.evaluate(background) == before {
		t.Errorf("both themes have the background %s", before)
	}
}
