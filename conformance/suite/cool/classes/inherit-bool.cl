class A inherits Bool { };
class Main inherits IO {
  main() : Object { 0 };
};
