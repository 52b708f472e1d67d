class A { f(x : SELF_TYPE) : Int { 0 }; };
class Main inherits IO {
  main() : Object { 0 };
};
