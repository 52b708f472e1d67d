class A { a() : Int { 1 }; };
class B inherits A { };
class C inherits A { };
class Main inherits IO {
  main() : Object { out_int((if true then new B else new C fi).a()) };
};
