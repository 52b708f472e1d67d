class A { name() : String { "A" }; greet() : String { name() }; };
class B inherits A { name() : String { "B" }; };
class Main inherits IO {
  main() : Object { out_string((new B)@A.name().concat((new B)@A.greet())) };
};
