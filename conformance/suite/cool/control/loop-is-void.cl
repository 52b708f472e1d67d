class Main inherits IO {
  main() : Object { out_string(if isvoid while false loop 0 pool then "void" else "object" fi) };
};
