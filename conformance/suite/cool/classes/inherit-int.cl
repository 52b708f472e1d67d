class A inherits Int { };
class Main inherits IO {
  main() : Object { 0 };
};
