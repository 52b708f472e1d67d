class Main inherits IO {
  main() : Object { let x : Int <- x in x };
};
