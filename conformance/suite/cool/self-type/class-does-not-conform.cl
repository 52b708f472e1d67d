-- In an heir, SELF_TYPE is not A.
class A { f() : SELF_TYPE { new A }; };
class Main inherits IO {
  main() : Object { 0 };
};
