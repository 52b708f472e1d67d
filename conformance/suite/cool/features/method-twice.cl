class A {
  f() : Int { 1 };
  f() : Int { 2 };
};
class Main inherits IO {
  main() : Object { 0 };
};
