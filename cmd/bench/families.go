package main

var families = []family{
	{
		name: "lines.cl", command: "eval", size: 2000,
		head: "class Main inherits IO { x : Int; main() : Object { {\n",
		part: "let y : Int <- x + {n} in x <- y - x / 2;\n",
		tail: "out_int(x); } }; };",
	},
	{
		name: "classes.cl", command: "eval", size: 2000,
		head: "class C0 { f() : Int { 0 }; };\n",
		part: "class C{n} { x : Int <- {n}; f() : Int { x + (new C{m}).f() }; };\n",
		tail: "class Main inherits IO { main() : Object { out_int((new C{size}).f()) }; };",
	},
	{
		name: "depth.cl", command: "eval", size: 2000,
		head: "class C0 { x0 : Int; f() : Int { 0 }; g0() : Int { x0 }; };\n",
		part: "class C{n} inherits C{m} { x{n} : Int <- x{m} + 1; f() : Int { g0() + x{n} }; g{n}() : Int { x0 }; };\n",
		tail: "class Main inherits IO { main() : Object { out_int((new C{size}).f()) }; };",
	},
	{
		name: "trace.cl", command: "trace --max-steps 10000000", size: 5000,
		head: "class Main { i : Int; f(n : Int) : Int { n + 1 }; main() : Object { while i < {size} loop i <- f(i) pool }; };",
	},
	{
		name: "garbage.cl", command: "eval", size: 500_000,
		head: "class Ring { next : Ring <- self; };\n" +
			"class Main { i : Int; main() : Object { while i < {size} loop { new Ring; i <- i + 1; } pool }; };",
	},
}
