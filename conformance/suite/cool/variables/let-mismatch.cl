class Main inherits IO {
  main() : Object { let x : Int <- "one" in x };
};
