class A { };
class B inherits A { };
class Main inherits IO {
  main() : Object { let b : B <- if true then new B else new A fi in b };
};
