package groo

import (
	"maps"
	"slices"

	ast "github.com/sem-lang/sem/syntax/groo"
)

// logMethods are the members of the class Log, which lets an operand show its value and when it is evaluated.
// A program's Log has those that it uses.
var logMethods = map[string]string{
	"note": `
  int note(int n):
    printi(n)
    prints(":")
    return n`,
	"truth": `
  bool truth(bool b):
    printb(b)
    return b`,
	"real": `
  float real(float x):
    printf(x)
    prints(":")
    return x`,
	"text": `
  string text(string s):
    prints(s)
    prints(":")
    return s`,
	"at": `
  int total
  Log at(int n):
    note(n)
    return Log()
  int minus(int a, int b):
    return a - b`,
}

// portableLogMethods print with prints alone, since the other printers are extensions.
var portableLogMethods = map[string]string{
	"note": `
  void digits(int n):
    var last = n % 10
    if n > 9:
      digits((n - last) / 10)
    if last == 0: prints("0")
    if last == 1: prints("1")
    if last == 2: prints("2")
    if last == 3: prints("3")
    if last == 4: prints("4")
    if last == 5: prints("5")
    if last == 6: prints("6")
    if last == 7: prints("7")
    if last == 8: prints("8")
    if last == 9: prints("9")
  int note(int n):
    if n < 0:
      prints("-")
      digits(-n)
    else:
      digits(n)
    prints(":")
    return n`,
	"truth": `
  bool truth(bool b):
    if b:
      prints("True")
    else:
      prints("False")
    return b`,
}

// logMethod notes that the program uses a method of Log, and returns its name.
func (g *generator) logMethod(method string) string {
	g.logs[method] = logMethods[method]
	if g.Portable && portableLogMethods[method] != "" {
		g.logs[method] = portableLogMethods[method]
	}
	return method
}

func (g *generator) log(method string, argument ast.Expr) ast.Expr {
	return call(dot(call(named("Log")), g.logMethod(method)), argument)
}

// loggedMember shows when the object before its dot is evaluated.
func (g *generator) loggedMember(member string) ast.Expr {
	g.logMethod("note")
	return dot(g.log("at", numeral(g.Serial("mark"))), member)
}

func (g *generator) logClass() string {
	if len(g.logs) == 0 {
		return ""
	}
	text := "\nclass Log:"
	for _, method := range slices.Sorted(maps.Keys(g.logs)) {
		text += g.logs[method]
	}
	return text + "\n"
}
