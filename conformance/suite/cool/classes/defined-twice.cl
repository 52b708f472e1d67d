class A { };
class A { };
class Main inherits IO {
  main() : Object { 0 };
};
