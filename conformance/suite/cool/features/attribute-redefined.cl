class A { x : Int; };
class B inherits A { x : Int; };
class Main inherits IO {
  main() : Object { 0 };
};
