class A { };
class Main inherits IO {
  main() : Object { let o : Object <- new A in out_string(o.type_name().concat(1.type_name()).concat("".type_name()).concat(true.type_name())) };
};
