class A { type_name() : String { "mine" }; };
class Main inherits IO {
  main() : Object { let o : Object <- new A in out_string(o.type_name()) };
};
