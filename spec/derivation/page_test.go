package derivation_test

import (
	"context"
	"fmt"
	"os"
	"path/filepath"
	"strconv"
	"strings"
	"testing"

	"github.com/chromedp/chromedp"
	"github.com/chromedp/chromedp/kb"

	"github.com/sem-lang/sem"
	"github.com/sem-lang/sem/internal/browsertest"
	"github.com/sem-lang/sem/internal/effort"
	"github.com/sem-lang/sem/spec"
	"github.com/sem-lang/sem/spec/derivation"
)

// A page is a derivation that is open in the browser.
type page struct{ browsertest.Page }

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
	p := page{browsertest.Page{TB: t, Tab: ctx}}
	p.Do(chromedp.Navigate("file:///" + strings.TrimPrefix(filepath.ToSlash(path), "/")))
	p.Evaluate(`addEventListener("error", event => window.fault = event.message), ""`)
	t.Cleanup(func() { p.Require(`window.fault ?? ""`, "") })
	return p
}

func (p page) clickLine(number int) {
	p.Helper()
	p.Do(chromedp.Click(chromedp.CSS(fmt.Sprintf(`.line[data-number="%d"]`, number))))
}

// search goes to the first row from the chosen one on that holds some text, and gives the keys back to the list.
func (p page) search(text string) {
	p.Helper()
	p.Evaluate(`document.querySelector("#tree").focus()`)
	p.Press("/", kb.Backspace, text, kb.Escape)
}

// requireFewElements counts elements, since they are what would make the page slow.
func (p page) requireFewElements(most int) {
	p.Helper()
	elements, err := strconv.Atoi(p.Evaluate(`document.querySelectorAll("*").length`))
	if err != nil || elements > most {
		p.Errorf("the page has %d elements (%v)", elements, err)
	}
}

const chosenPhrase = `[aria-selected="true"] .phrase`

// A hash in a host's content security policy covers the whole text of an element.
func TestPageCodeIsTheWholeOfItsElements(t *testing.T) {
	document := trace(t, cool(double), sem.Options{}, sem.TraceOptions{Format: spec.HTML})
	script, style := derivation.PageCode()
	for _, element := range []string{`<script type="module">` + script + "</script>", "<style>" + style + "</style>"} {
		if !strings.Contains(document, element) {
			t.Errorf("the page lacks %.40s…", element)
		}
	}
}

func TestPage(t *testing.T) {
	ctx := browsertest.Start(t)
	tests := map[string]func(context.Context, *testing.T){
		"stepping": testStepping, "state": testState, "failure": testFailure, "hostile": testHostilePage,
		"long": testLongRun, "themes": testThemes, "search": testSearch, "links": testLinks, "frame": testFrame,
		"env row": testEnvRow, "picture": testPicture, "stable": testStablePicture, "origin": testOrigin,
		"computed": testComputedValue, "collection": testCollection, "large": testLargeState,
		"exercise": testExercise, "hostile picture": testHostilePicture, "empty": testEmptySelection,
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
	p.RequireText("#rule-name", root.Rule)
	p.Press(kb.ArrowRight, kb.ArrowRight, kb.ArrowRight, "c", "o", kb.ArrowLeft)
	p.Press("a", kb.End, "u", "w", "p", "C", kb.Home)
	p.RequireText(chosenPhrase, root.Phrase)
	p = open(ctx, t, program, sem.TraceOptions{Types: true})
	p.Press(kb.ArrowRight)
	requireInOrder(t, p.Evaluate(browsertest.TextOf("#position, #rule-name")), "step 2 of ", "/type/")
}

func testStepping(ctx context.Context, t *testing.T) {
	p := open(ctx, t, cool(double), sem.TraceOptions{})
	p.clickLine(4)
	p.Press(kb.ArrowRight)
	p.RequireText("mark", "double(~4)")
	p.RequireText("#rule-name", "cool/eval/Dispatch")
	p.Press("o")
	p.RequireText(chosenPhrase, "self")
	p.Press(kb.ArrowLeft, "u")
	p.RequireText("mark", "n + n")
	p.RequireText(".conclusion", "so, S₁, E ⊢ e₁ op e₂ : Int(wrap(i₁ op i₂)), S₃")
	p.Press("c", kb.ArrowRight)
	p.RequireText(chosenPhrase, "add32(n, n)")
	p.RequireText("#rule-name", "core/Prim")
	p.Press("c", kb.Home, kb.Enter)
	p.RequireText(".row .phrase", "program")
}

func testState(ctx context.Context, t *testing.T) {
	p := open(ctx, t, counting(5), sem.TraceOptions{View: spec.View{Rule: "Assign"}})
	p.Press("o", "o")
	p.RequireText("#environment tr", "self↦Main#1|i↦Main#1.i↦2")
	p.RequireText("#store tr", "Main#1.i↦2⇝ 3")
	p.RequireText("#output", "12")
}

func testFailure(ctx context.Context, t *testing.T) {
	p := open(ctx, t, counting(100), sem.TraceOptions{})
	p.RequireText("mark", "0 / (50 - i)")
	p.RequireText(".why", "✗ division by zero")
	p.Press(kb.Home)
	p.Evaluate(`location.hash = "#step=failure"`)
	p.Await(browsertest.TextOf("mark"), "0 / (50 - i)")
}

func testEmptySelection(ctx context.Context, t *testing.T) {
	p := open(ctx, t, cool(double), sem.TraceOptions{View: spec.View{Lines: spec.Lines{First: 99, Last: 99}}})
	p.Press(kb.ArrowRight, "p", "w")
	requireInOrder(t, p.Evaluate("document.body.innerText"), "--line 99 selects none")
	p.Require(`document.querySelector("#state").checkVisibility()`, "false")
}

func testHostilePage(ctx context.Context, t *testing.T) {
	p := open(ctx, t, hostile(), sem.TraceOptions{})
	p.Press(kb.End)
	p.RequireText("h1 code", hostile().Name)
	visible := strings.NewReplacer("\x1b", "␛", "\x01", "␁", "\r", "␍", "\u202e", "\ufffd")
	p.RequireText("#output", visible.Replace(hostileText))
	p.RequireText(`.line[data-number="2"]`, `out_string("`+markup+`");`)
	p.Require(`document.querySelectorAll("img, script").length`, "2")
	p.Require(`performance.getEntriesByType("resource").length`, "0")
}

func testLongRun(ctx context.Context, t *testing.T) {
	p := open(ctx, t, cool(strings.Replace(endlessLoop, "true", "i < 12500", 1)), sem.TraceOptions{})
	p.Press("a", kb.End)
	p.RequireText("#position", "step 100,007 of 100,007")
	p.RequireText("#store tr", "Main#1.i↦12500")
	p.Require(cards, "Main.main: self #1|Main#1: i 12500")
	p.Click(".box .value")
	p.RequireText(chosenPhrase, "Main#1.i ↦ 12500")
	p.search("i -> 6250")
	p.RequireText("#matches", "1 of 1")
	p.requireFewElements(1000)
}

func testThemes(ctx context.Context, t *testing.T) {
	const background = `getComputedStyle(document.body).backgroundColor`
	p := open(ctx, t, cool(double), sem.TraceOptions{})
	before := p.Evaluate(background)
	p.Do(chromedp.Click(chromedp.CSS("#theme")))
	if p.Evaluate(background) == before {
		t.Errorf("both themes have the background %s", before)
	}
}
