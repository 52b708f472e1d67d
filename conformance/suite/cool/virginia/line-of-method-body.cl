class Main { main() : Object { 0 }; };
class A {
  f() -- here
  : Int {
  "text" }; };
