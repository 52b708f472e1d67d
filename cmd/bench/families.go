package main

const longTrace = "trace --max-steps 10000000"

var families = []family{
	{
		name: "lines.cl", size: 2000,
		head: "class Main inherits IO { x : Int; main() : Object { {\n",
		part: "let y : Int <- x + {n} in x <- y - x / 2;\n",
		tail: "out_int(x); } }; };",
	},
	{
		name: "classes.cl", size: 2000,
		head: "class C0 { f() : Int { 0 }; };\n",
		part: "class C{n} { x : Int <- {n}; f() : Int { x + (new C{m}).f() }; };\n",
		tail: "class Main inherits IO { main() : Object { out_int((new C{size}).f()) }; };",
	},
	{
		name: "depth.cl", size: 2000,
		head: "class C0 { x0 : Int; f() : Int { 0 }; g0() : Int { x0 }; };\n",
		part: "class C{n} inherits C{m} { x{n} : Int <- x{m} + 1; f() : Int { g0() + x{n} }; g{n}() : Int { x0 }; };\n",
		tail: "class Main inherits IO { main() : Object { out_int((new C{size}).f()) }; };",
	},
	{
		name: "trace.cl", command: longTrace, size: 5000,
		head: "class Main { i : Int; f(n : Int) : Int { n + 1 }; main() : Object { while i < {size} loop i <- f(i) pool }; };",
	},
	{
		name: "garbage.cl", size: 500_000,
		head: "class Ring { next : Ring <- self; };\n" +
			"class Main { i : Int; main() : Object { while i < {size} loop { new Ring; i <- i + 1; } pool }; };",
	},

	{
		name: "lines.grace", size: 2000,
		head: "var x := 0\n",
		part: "def y{n} = x + {n}; x := y{n} - (x ÷ 2)\n",
		tail: "print(x)",
	},
	{
		name: "classes.grace", size: 2000,
		head: "class c0 { method f { 0 } }\n",
		part: "class c{n} { def x = {n}; method f { x + c{m}.f } }\n",
		tail: "print(c{size}.f)",
	},
	{
		name: "depth.grace", size: 2000,
		head: "class c0 { def x0 = 0; method f { 0 }; method g0 { x0 } }\n",
		part: "class c{n} { inherit c{m}; def x{n} = x{m} + 1; method f { g0 + x{n} }; method g{n} { x0 } }\n",
		tail: "print(c{size}.f)",
	},
	{
		name: "trace.grace", command: longTrace, size: 5000,
		head: "method f(n) { n + 1 }\nvar i := 0\nwhile { i < {size} } do { i := f(i) }",
	},
	{
		name: "garbage.grace", size: 500_000,
		head: "class ring { def next = self }\nrepeat {size} times { ring }",
	},

	{
		name: "lines.groo", size: 2000,
		head: "class MainClass:\n  void main():\n    var x = 0\n",
		part: "    var y{n} = x = x + {n} - x / 2\n",
		tail: "    printi(x)\n",
	},
	{
		name: "classes.groo", size: 2000,
		head: "class C0:\n  int f():\n    return 0\n",
		part: "class C{n}:\n  int x = {n}\n  int f():\n    return x + C{m}().f()\n",
		tail: "class MainClass:\n  void main():\n    printi(C{size}().f())\n",
	},
	{
		name: "depth.groo", size: 2000,
		head: "class C0:\n  int x0 = 0\n  int f():\n    return 0\n  int g0():\n    return x0\n",
		part: "class C{n} extends C{m}:\n  int x{n} = x{m} + 1\n  int f():\n    return g0() + x{n}\n  int g{n}():\n    return x0\n",
		tail: "class MainClass:\n  void main():\n    printi(C{size}().f())\n",
	},
	{
		name: "trace.groo", command: longTrace, size: 5000,
		head: "class MainClass:\n  int f(int n):\n    return n + 1\n  void main():\n    var i = 0\n    while i < {size}:\n      i = f(i)\n",
	},
	{
		name: "garbage.groo", size: 1_000_000,
		head: grooRings,
	},
	{
		name: "garbage-on-vroom.groo", command: "eval --machine", size: 1_000_000,
		head: grooRings,
	},

	{
		name: "lines.olang", size: 2000,
		head: "DO { INT x\n",
		part: "INT y{N} y{N} := x + {n} x := y{N} - x / 2\n",
		tail: "PRINTI x }",
	},
	{
		name: "classes.olang", size: 2000,
		head: "USING [ CLASS Ca() INIT INT unused [ METHOD f() RETURNS INT r r := 0 ]\n",
		part: "CLASS C{N}() FIELDS INT x INIT this.x := {n} [ METHOD f() RETURNS INT r { OBJ C{M} c c := C{M}() r := this.x + c.f() } ]\n",
		tail: "] DO { OBJ C{SIZE} c c := C{SIZE}() PRINTI c.f() }",
	},
	{
		name: "depth.olang", size: 2000,
		head: "USING [ CLASS Ca() FIELDS INT xa INIT INT unused [ METHOD f() RETURNS INT r r := 0 METHOD ga() RETURNS INT r r := this.xa ]\n",
		part: "CLASS C{N}() SUBCLASSOF C{M} FIELDS INT x{N} INIT this.x{N} := {n} " +
			"[ METHOD f() RETURNS INT r r := this.ga() + this.x{N} METHOD g{N}() RETURNS INT r r := this.xa ]\n",
		tail: "] DO { OBJ Ca c c := C{SIZE}() PRINTI c.f() }",
	},
	{
		name: "trace.olang", command: longTrace, size: 5000,
		head: "USING [ PROCEDURE f(INT n) RETURNS INT r r := n + 1 ] DO { INT i WHILE i < {size} DO i := f(i) }",
	},
	{
		name: "garbage.olang", size: 500_000,
		head: "USING [ CLASS Ring() FIELDS OBJ Ring next INIT this.next := this ]\n" +
			"DO { INT i OBJ Ring ring WHILE i < {size} DO { ring := Ring() i := i + 1 } }",
	},

	{
		name: "lines.tard", size: 2000,
		head: "void main() { int x; x = 0;\n",
		part: "int y{n}; y{n} = x + {n}; x = y{n} - x / 2;\n",
		tail: "write(x); }",
	},
	{
		name: "trace.tard", command: longTrace, size: 5000,
		head: "void main() { int i; i = 0; while (i < {size}) { i = i + 1; }; }",
	},
}

const grooRings = `class Ring:
  Ring next
class MainClass:
  void main():
    var i = 0
    while i < {size}:
      var ring = Ring()
      ring.next = ring
      i = i + 1
`
