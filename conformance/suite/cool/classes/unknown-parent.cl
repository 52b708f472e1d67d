class A inherits Missing { };
class Main inherits IO {
  main() : Object { 0 };
};
