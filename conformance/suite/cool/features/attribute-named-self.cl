class A { self : Int; };
class Main inherits IO {
  main() : Object { 0 };
};
