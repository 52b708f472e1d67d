-- The receiver is read after the arguments.
class A { name(x : Object) : String { "A" }; };
class B inherits A { name(x : Object) : String { "B" }; };
class Main inherits IO {
  main() : Object { let a : A <- new A in out_string(a.name(a <- new B)) };
};
