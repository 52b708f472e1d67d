class A inherits String { };
class Main inherits IO {
  main() : Object { 0 };
};
