class A inherits B { };
class B inherits A { };
class Main inherits IO {
  main() : Object { 0 };
};
