-- A class may come before its parent.
class B inherits A { };
class A { f() : Int { 3 }; };
class Main inherits IO {
  main() : Object { out_int((new B).f()) };
};
