class Main inherits IO {
  main() : Object { { while false loop out_int(1) pool; out_int(2); } };
};
