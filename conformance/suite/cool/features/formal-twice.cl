class A { f(x : Int, x : Int) : Int { x }; };
class Main inherits IO {
  main() : Object { 0 };
};
