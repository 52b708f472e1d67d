class Main inherits IO {
  main() : Object { { out_int(new Int + 1); out_int((new String).length()); out_string(if new Bool then "T" else "F" fi); } };
};
