class A { name() : String { "A" }; };
class B inherits A { };
class C inherits B { name() : String { "C" }; };
class Main inherits IO {
  main() : Object { out_string((new C)@B.name()) };
};
