class Main inherits IO {
  main() : Object { out_int(in_string().length()) };
};
