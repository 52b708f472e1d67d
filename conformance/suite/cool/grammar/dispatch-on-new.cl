-- new A.f() is (new A).f().
class A { f() : Int { 7 }; };
class Main inherits IO {
  main() : Object { out_int(new A.f()) };
};
