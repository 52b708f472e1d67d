class A {
  x : Int;
  x : Int;
};
class Main inherits IO {
  main() : Object { 0 };
};
