class A { };
class B inherits A { b() : Int { 9 }; };
class Main inherits IO {
  main() : Object { let a : A <- new B in out_int(case a of x : A => 0; x : B => x.b(); esac) };
};
