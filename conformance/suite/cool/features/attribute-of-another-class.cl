-- An attribute is visible only in its class and that class's heirs.
class A { x : Int; };
class Main inherits IO {
  main() : Object { x };
};
