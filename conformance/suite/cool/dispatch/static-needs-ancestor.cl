class A { f() : Int { 0 }; };
class B inherits A { };
class Main inherits IO {
  main() : Object { (new A)@B.f() };
};
