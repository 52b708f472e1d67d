-- Even a more specific return type is refused.
class A { f() : A { self }; };
class B inherits A { f() : B { self }; };
class Main inherits IO {
  main() : Object { 0 };
};
