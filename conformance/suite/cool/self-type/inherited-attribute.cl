-- An inherited SELF_TYPE attribute has the heir's SELF_TYPE.
class A { twin : SELF_TYPE <- self; };
class B inherits A {
  b() : Int { 4 };
  f() : Int { twin.b() };
};
class Main inherits IO {
  main() : Object { out_int((new B).f()) };
};
