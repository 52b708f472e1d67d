class A { me() : SELF_TYPE { self }; };
class B inherits A { b() : Int { 8 }; };
class Main inherits IO {
  main() : Object { out_int((new B)@A.me().b()) };
};
