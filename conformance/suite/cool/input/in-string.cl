-- The newline is dropped, and escapes are not interpreted.
class Main inherits IO {
  main() : Object { { out_string(in_string().concat("|")); out_int(in_string().length()); } };
};
