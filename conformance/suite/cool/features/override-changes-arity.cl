class A { f() : Int { 0 }; };
class B inherits A { f(x : Int) : Int { x }; };
class Main inherits IO {
  main() : Object { 0 };
};
