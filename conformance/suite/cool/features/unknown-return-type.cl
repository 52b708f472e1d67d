class A { f() : Missing { 0 }; };
class Main inherits IO {
  main() : Object { 0 };
};
