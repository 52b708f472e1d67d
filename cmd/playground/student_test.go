package main

import (
	"bytes"
	"compress/zlib"
	"encoding/base64"
	"fmt"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/chromedp/chromedp"
	"github.com/chromedp/chromedp/kb"

	"github.com/sem-lang/sem/internal/browsertest"
)

// TestInChromium uses the playground as a student would, on a host that gives sem's binary the wrong type.
func TestInChromium(t *testing.T) {
	built(t)
	browser := browsertest.Start(t)
	for name, use := range map[string]func(page){
		"mend and run": mendAndRun, "stop": stopALoop, "limits": reachLimits, "link to a step": followALink,
		"examples": runExamples, "files": useFiles, "edit a rule": editARule, "stages": readStages,
		"keeping": keepPrograms, "markup": sendMarkup, "damaged links": sendDamagedLinks,
		"keyboard": useKeyboard, "phone": useAPhone,
	} {
		t.Run(name, func(t *testing.T) { use(visit(browser, t, map[string]string{"Content-Type": "text/plain"})) })
	}
	t.Run("a host that has the browser decompress", func(t *testing.T) {
		visit(browser, t, map[string]string{"Content-Encoding": "gzip"}).requireOutput("Hello, world!\n")
	})
}

func mendAndRun(p page) {
	p.choose("#examples", "An empty file")
	p.Evaluate(editor + ".focus()")
	p.Press("class Main inherits IO { main() : Object { out_int(2 * in_in()) }; };")
	p.Await(underlined, "in_in")
	p.RequireText("#problems .place, #problems a", "main.cl:1:56|cool/type/Dispatch")
	p.Await(textIn("#editor", ".keyword"), "class|inherits")
	p.Click("#problems a")
	p.RequireText(".picked h3", "cool/type/Dispatch")

	p.Click("#problems .place button")
	p.Press(strings.Repeat(kb.ArrowRight, len("in_in")), "t")
	p.awaitText("#summary", "✓ No syntax or static errors")
	p.Require(underlined, "")

	p.pressWithControl(kb.Enter)
	p.Await(status, "waiting")
	p.Press("21", kb.Enter)
	p.awaitEnding("ok")
	p.RequireText("#printed", "21\n42")

	p.focus("#input")
	p.Press("50")
	p.requireOutput("100")
}

func stopALoop(p page) {
	p.paste(coolMain(`{ out_string("begun"); while true loop 0 pool; }`))
	p.Click("#run")
	p.awaitText("#printed", "begun")
	p.Require(status, "running")
	p.Click("#stop")
	p.awaitEnding("stopped")
	p.paste(coolMain("out_int(down(3))"))
	p.requireOutput("3")
}

func reachLimits(p page) {
	for _, test := range []struct{ body, limit string }{
		{"down(~1)", "the calls reached the depth limit"},
		{`while true loop out_string("y\n") pool`, "the output reached the limit of 512 KiB"},
		{strings.Repeat("(", 11_000) + "0" + strings.Repeat(")", 11_000), "the nesting limit"},
	} {
		p.paste(coolMain(test.body))
		p.run("limit")
		p.requireIn(browsertest.TextOf("#failures"), test.limit)
	}
	p.paste(coolMain("while true loop 0 pool"))
	p.Click("#patient") // This turns the time limit on. However slow the machine, nothing else can end the run.
	p.run("limit")
	p.requireIn(browsertest.TextOf("#failures"), "the run reached the time limit of 10s")
	p.paste(coolMain("out_int(down(3))"))
	p.Click("#next-steps button")
	p.awaitEnding("ok")
	p.RequireText("#printed", "3")
}

// followALink sees the explorer's choice by the phrase that it marks in the editor, since its frame is sandboxed.
func followALink(p page) {
	p.paste(coolMain("if in_int() = 7 then\n6 * 7 else\n0 fi"))
	p.run("waiting")
	p.Press("7", kb.Enter)
	p.awaitEnding("ok")
	p.focus("#evaluation-tab")
	p.Click("#evaluation-tab")
	p.Await(markedPhrase+` !== ""`, "true")
	p.Evaluate(editor + ".focus()")
	p.Press(kb.ArrowUp)
	p.Do(chromedp.KeyEvent(kb.Enter, chromedp.KeyModifiers(chromedp.ModifierAlt)))
	p.Await(markedPhrase, "6 * 7")
	link := p.share()

	other := visit(p.Tab, p.TB, nil)
	_, fragment, _ := strings.Cut(link, "#")
	other.load(other.address + "#" + fragment)
	other.Await(markedPhrase, "6 * 7")
	other.RequireText(`#tabs [aria-selected="true"]`, "Evaluation")
	other.Require(`document.querySelector("iframe").sandbox`, "allow-scripts")
	other.Require(status, "idle")
}

func runExamples(p page) {
	for _, test := range []struct{ language, example, want string }{
		{"Cool", "A stack", "three\ntwo\none\n"},
		{"Cool", "A changed rule", "receiver\nargument\ncall\n"},
		{"Grace", "Squares", "The sum is 2870.\n"},
		{"Grace", "A module", "areas: 2 run, 0 failed, 0 errors\n"},
		{"groo", "Planets", "Mars has size 1\nJupiter has size 10\n"},
		{"O", "Half", "3"},
		{"Tard", "Euclid", "21\n"},
	} {
		p.choose("#language", test.language)
		p.choose("#examples", test.example)
		p.requireOutput(test.want)
	}
	p.choose("#language", "Cool")
	p.paste(coolMain(`out_int(1 / 0)`))
	p.choose("#edition", "virginia")
	p.Click("#rules-tab")
	p.requireIn(browsertest.TextOf("#rules .aside"), "Only the edition virginia")
	p.run("runtime-error")
	p.Click("#next-steps button")
	p.Await(markedPhrase, "1 / 0")
}

func useFiles(p page) {
	p.paste(coolMain("out_int((new Seven).n())"))
	p.Await(underlined, "Seven")
	p.Click("#add-file")
	p.Press("hello", kb.Enter)
	p.RequireText("#file-complaint", "There is already a file named hello.cl.")
	p.Press("2", kb.Enter)
	p.Press("class Seven { n() : Int { 7 }; };")
	p.RequireText("#files button", "hello.cl|hello2.cl")
	p.requireOutput("7")

	saved := filepath.Join(p.TempDir(), "saved.grace")
	if err := os.WriteFile(saved, []byte("print \"caf\xe9\"\r\n"), 0o644); err != nil {
		p.Fatal(err)
	}
	p.Do(chromedp.SetUploadFiles(chromedp.CSS("#picker"), []string{saved}))
	p.awaitText("#files button", "saved.grace")
	p.requireOutput("café\n")
}

func editARule(p page) {
	p.paste(coolMain("out_int(if true then 1 else 2 fi)"))
	p.Click("#rules-tab")
	p.focus("#filter")
	p.Press("cool/eval/true")
	p.RequireText("#rules article:not([hidden]) h3", "cool/eval/True")
	p.Click("#rules article:not([hidden]) button")
	p.RequireText(`#files [aria-selected="true"]`, "mine.rules")
	p.requireIn(programText, "|cool/eval/True|---|so, S, E ⊢ true : Bool(true), S|")
	p.requireOutput("1")

	p.paste("cool/eval/True\n---\nso, S, E |- true : Bool(false), S9\n")
	p.Await(underlined+`.includes("S9")`, "true")
	p.Press(kb.Backspace, kb.Backspace)
	p.requireOutput("2")
	p.Evaluate("window.confirm = () => true")
	p.Click("#remove-file")
	p.requireOutput("1")
}

func readStages(p page) {
	p.Click("#desugared-tab")
	p.Await(textIn("#stage", ".cm-line")+`.includes("self.out_string(")`, "true")
	p.paste(coolMain("6 * 7"))
	p.Click("#core-tab")
	p.Await(textIn("#stage", ".cm-line")+`.includes("[Int] 6, [Int] 7")`, "true")
	p.paste(coolMain("6 * true"))
	p.Await(browsertest.TextOf("#stage-remark p"), "There is no core term.")
	p.Click("#typing-tab")
	p.Await(markedPhrase, "6 * true")
}

func keepPrograms(p page) {
	p.paste("-- mine")
	p.focus("#input")
	p.Press("7")
	p.load(p.address)
	p.Require(programText, "-- mine")
	p.Require(`document.querySelector("#input").value`, "7")

	p.load(p.address + linkTo(`{"files": [{"name": "theirs.cl", "text": "-- theirs"}]}`))
	p.paste("-- theirs, changed")
	p.Do(chromedp.Reload())
	p.Evaluate(watchForFaults)
	p.Await(programText, "-- theirs, changed")
	p.choose("#examples", "Primes")
	p.choose("#examples", "hello.cl")
	p.Require(programText, "-- mine")
}

// linkTo makes a fragment as docs/playground.md says.
func linkTo(program string) string {
	var packed bytes.Buffer
	writer := zlib.NewWriter(&packed)
	_, _ = writer.Write([]byte(program)) // A buffer takes everything.
	_ = writer.Close()
	return "#program=" + base64.RawURLEncoding.EncodeToString(packed.Bytes())
}

func sendMarkup(p page) {
	const tag = `<img src=x onerror=faults.push(1)>`
	const markup = `</script></iframe>` + tag
	program := coolMain(`{ out_string("` + markup + `"); out_string(in_string());` + "\n1 / 0; }")
	p.load(p.address + linkTo(fmt.Sprintf(`{"files": [{"name": %s, "text": %s}], "input": %s, "edition": %[3]s}`,
		quoted(tag+".cl"), quoted(program), quoted(markup))) + "&pane=" + tag + "&step=" + tag + "&blank=" + tag)
	p.RequireText("#files button", tag+".cl")
	p.run("runtime-error")
	p.RequireText("#printed", markup+markup)
	p.RequireText("#failures .place", tag+".cl:4:1")
	p.Click("#next-steps button")
	p.Await(markedPhrase, "1 / 0")
	p.Evaluate(`location.hash = "rule=<b>bold</b>"`)
	p.awaitText("#notice-text", "Cool has no rule named <b>bold</b>.")
	p.Require(`document.querySelectorAll("img, script, #notice b").length`, "3") // the icon, and the page's own two
	p.Require(`performance.getEntriesByType("resource").filter(r => !r.name.startsWith(location.href)).length`, "0")
}

func sendDamagedLinks(p page) {
	good := linkTo(`{"files": [{"name": "p.cl", "text": "-- theirs"}]}`)
	p.paste("-- mine")
	for fragment, complaint := range map[string]string{
		good[:len(good)-9]:                         "cut short",
		"#program=%25%00<b>":                       "It is damaged",
		linkTo("{"):                                "It is damaged",
		linkTo("null"):                             "It has no files",
		linkTo(`{"files": [7]}`):                   "none of sem's languages",
		linkTo(strings.Repeat(" ", 100<<20)):       "larger than 2 MiB",
		linkTo(`{"files": [{"name": "../p.cl"}]}`): "no slash",
		linkTo(`{"files": [{"name": "p.cl"}, {"name": "p.cl"}]}`):   "already a file",
		linkTo(`{"files": [{"name": "p.cl"}, {"name": "p.tard"}]}`): "ends in .cl",
	} {
		p.Evaluate("location.hash = " + quoted(fragment))
		p.Await(`document.querySelector("#notice").hidden`, "false")
		p.requireIn(browsertest.TextOf("#notice-text"), complaint)
		p.Require(programText, "-- mine")
		p.Click("#dismiss")
	}
}

func useKeyboard(p page) {
	const focused = "document.activeElement.id"
	p.Evaluate(editor + ".focus()")
	p.Press(kb.Escape, kb.Tab)
	p.Require(focused, "divider")
	p.Press(kb.Tab, kb.ArrowLeft)
	p.Require(focused, "rules-tab")
	p.Require(`document.querySelector("#rules-pane").hidden`, "false")
	p.Evaluate(editor + ".focus()")
	p.Press(kb.Tab)
	p.requireIn(programText, "  class Main")

	const background = "getComputedStyle(document.body).backgroundColor"
	before := p.Evaluate(background)
	p.focus("#theme")
	p.Press(kb.Enter)
	p.load(p.address)
	if p.Evaluate(background) == before {
		p.Errorf("after a change of theme and a reload, the background is still %s", before)
	}
}

func useAPhone(p page) {
	p.Do(chromedp.EmulateViewport(360, 700))
	p.choose("#examples", "Find the run-time error")
	p.run("runtime-error")
	for _, pane := range []string{"output", "evaluation", "typing", "desugared", "core", "rules"} {
		p.Click("#" + pane + "-tab")
		p.Await(`document.querySelector('.pane:not([hidden])[aria-busy="true"]')`, "null")
		p.Require("document.documentElement.scrollWidth <= document.documentElement.clientWidth", "true")
	}
}
