class Main inherits IO {
  main() : Object { let i : Int <- while false loop 0 pool in i };
};
