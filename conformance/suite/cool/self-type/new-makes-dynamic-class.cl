class A { another() : A { new SELF_TYPE }; };
class B inherits A { };
class Main inherits IO {
  main() : Object { out_string((new B)@A.another().type_name()) };
};
