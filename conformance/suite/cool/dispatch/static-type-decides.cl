class A { };
class B inherits A { b() : Int { 0 }; };
class Main inherits IO {
  main() : Object { let a : A <- new B in a.b() };
};
