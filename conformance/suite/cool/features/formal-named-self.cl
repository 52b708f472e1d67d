class A { f(self : A) : Int { 0 }; };
class Main inherits IO {
  main() : Object { 0 };
};
