class Main { main() : Object { 0 }; };
class A { f(x : Int) : Int { 0 }; };
class B inherits A { f(x :
  Bool) :
  Bool -- here
  { true }; };
