class A { name() : String { "A" }; greet() : String { name() }; };
class B inherits A { name() : String { "B" }; };
class Main inherits IO {
  main() : Object { let a : A <- new B in out_string(a.name().concat(a.greet())) };
};
