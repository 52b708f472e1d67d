class Main { main() : Object { 0 }; };
class A {
  a -- here
  : Int <-
  "text"; };
