class A { f() : Int { "one" }; };
class Main inherits IO {
  main() : Object { 0 };
};
