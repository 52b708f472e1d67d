-- True is a type name, so a class may have it.
class True { };
class Main inherits IO {
  main() : Object { out_string((new True).type_name()) };
};
