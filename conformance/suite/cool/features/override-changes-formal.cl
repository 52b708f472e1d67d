class A { f(x : A) : Int { 0 }; };
class B inherits A { f(x : Object) : Int { 0 }; };
class Main inherits IO {
  main() : Object { 0 };
};
