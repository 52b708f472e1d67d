class A { x : Missing; };
class Main inherits IO {
  main() : Object { 0 };
};
