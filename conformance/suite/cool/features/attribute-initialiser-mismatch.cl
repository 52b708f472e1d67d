class A { x : Int <- "one"; };
class Main inherits IO {
  main() : Object { 0 };
};
