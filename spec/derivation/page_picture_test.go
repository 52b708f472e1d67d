package derivation_test

import (
	"context"
	"fmt"
	"strings"
	"testing"

	"github.com/chromedp/chromedp/kb"

	"github.com/sem-lang/sem"
	"github.com/sem-lang/sem/internal/browsertest"
)

// cards is the picture in words: each card's title and lines, with a bar between cards.
const cards = `[...document.querySelectorAll(".card")].map(card => card.firstChild.textContent + ": " +
	[...card.querySelectorAll(".entry")].map(line => [...line.children].map(e => e.textContent).join(" ")).join(", ")
).join("|")`

const nodes = `class Node {
  item : Int; next : Node;
  init(i : Int, rest : Node) : Node { { item <- i; next <- rest; self; } };
  next() : Node { next };
};
`

// listOf builds a list from its end, and then drops its first node.
func listOf(length int) sem.Source {
	return cool(nodes + fmt.Sprintf(`class Main { main() : Object { let list : Node, i : Int in {
  while i < %d loop list <- (new Node).init(i <- i + 1, list) pool;
  list <- list.next();
  "end";
} }; };`, length))
}

func testPicture(ctx context.Context, t *testing.T) {
	p := open(ctx, t, listOf(2), sem.TraceOptions{})
	p.clickLine(8)
	p.Require(cards,
		"Main.main: self #1, list #3 ⇝#2, i 2, ⇓ ⇝#2|Main#1: |Node#3: item 2, next #2|Node#2: item 1, next void")
	p.Require(`["g", "g.coming"].map(arrows => document.querySelectorAll(arrows).length)`, "5,2")
	p.clickLine(4)
	requireInOrder(t, p.Evaluate(cards), "Main.main: ", "|Node.next: self #3, ⇓ ⇝#2|")
	p.clickLine(9)
	p.Require(cards, "Main.main: self #1, list #2, i 2|Main#1: |Node#2: item 1, next void")
	p.Click(`.title[title^="Node#2"]`)
	p.RequireText(chosenPhrase, "new Node")
	p.RequireText(".card.coming .title", "Node#2")
}

// testStablePicture steps through the making of a list, and looks for a box that moves or covers another.
func testStablePicture(ctx context.Context, t *testing.T) {
	p := open(ctx, t, listOf(8), sem.TraceOptions{})
	p.Require(`(() => {
		const places = new Map(), faults = [];
		for (let before; location.hash !== before; document.querySelector("#forward").click()) {
			before = location.hash;
			const boxes = [...document.querySelectorAll(".box")]
				.map(e => [e.firstChild.textContent, e.style.left + e.style.top]);
			if (new Set(boxes.map(([, place]) => place)).size < boxes.length) faults.push("overlap at " + before);
			for (const [name, place] of boxes) {
				if ((places.get(name) ?? place) !== place) faults.push(name + " moved at " + before);
				places.set(name, place);
			}
			if (places.size === 7) break;
		}
		return [places.size, ...faults];
	})()`, "7")
}

// testOrigin finds why a receiver is void in two clicks: the call on line 8 ended the list too soon.
func testOrigin(ctx context.Context, t *testing.T) {
	p := open(ctx, t, cool(nodes+`class Main { none : Node; main() : Object {
  let last : Node <- (new Node).init(2, none),
    list : Node <- (new Node).init(1, none) in
  while true loop list <- list.next() pool
}; };`), sem.TraceOptions{})
	p.Click(`.value[title^="list is void"]`)
	p.RequireText("mark", "list <- list.next()")
	requireInOrder(t, p.Evaluate(browsertest.TextOf("#stops li")),
		"stored in list by", "stored in Node#3.next by next <- rest",
		"bound to rest by (new Node).init(1, none) line 8", "the first value of Main#1.none")
	p.Click("#stops li:nth-child(3) button")
	p.RequireText("mark", "(new Node).init(1, none)")
	p.Evaluate("history.back()")
	p.Await(browsertest.TextOf("mark"), "list <- list.next()")
}

// testComputedValue has a sum that equals its last operand, and two arguments that are equal.
func testComputedValue(ctx context.Context, t *testing.T) {
	p := open(ctx, t, cool(`class Main { f(a : Int, b : Int) : Int { a / 0 };
  main() : Int { let five : Int <- 5 in f(if true then 0 + five else 1 fi, five) }; };`), sem.TraceOptions{})
	p.Click(`.value[title^="a is"]`)
	p.RequireText("#stops .deed, #stops li:last-child code", "bound to a by |the result of |0 + five")
	p.Click(`#failure`)
	p.Click(`.value[title^="b is"]`)
	p.RequireText("#stops .deed, #stops li:last-child code", "bound to b by |bound to five by |the result of |5")
}

func grace(text string) sem.Source { return sem.Source{Name: "p.grace", Text: []byte(text)} }

func testCollection(ctx context.Context, t *testing.T) {
	p := open(ctx, t, grace("def xs = list.empty\nxs.add(7)\nxs.addFirst(8)\nprint(xs.size)\n"), sem.TraceOptions{})
	p.clickLine(4)
	requireInOrder(t, p.Evaluate(cards), "xs #", ": 1 8, 2 7")
	p.Click(`.value[title^="2 is 7"]`)
	p.RequireText("mark", "xs.add(7)")
}

func testLargeState(ctx context.Context, t *testing.T) {
	p := open(ctx, t, listOf(51), sem.TraceOptions{})
	p.Press(kb.End)
	p.Require(`document.querySelectorAll(".box").length`, "51") // and Main
	p = open(ctx, t, listOf(1000), sem.TraceOptions{})
	p.Press(kb.End)
	p.RequireText("#picture .none", "The boxes that lie furthest away are left out")
	p.requireFewElements(3000)
	p = open(ctx, t, cool(`class Main { f(n : Int) : Int { 1 / n + f(n - 1) };
  main() : Int { f(499) }; };`), sem.TraceOptions{})
	p.RequireText(".gap", "⋯ 488 more") // Of main and 500 calls of f, the first three and the last ten are shown.
}

func testHostilePicture(ctx context.Context, t *testing.T) {
	program := cool(`class Main { s : String <- "` + markup + `"; main() : Object { s } ; };`)
	p := open(ctx, t, program, sem.TraceOptions{})
	p.Press(kb.End)
	p.Require(cards, `Main.main: self #1|Main#1: s "`+markup+`"`)
	p.Click(".box .value")
	p.RequireText("#traced", `"`+markup+`"`)
	p.search(strings.Fields(markup)[0])
	p.Require(`document.querySelectorAll("img, script").length`, "2")
}
