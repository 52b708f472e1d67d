class Main inherits IO {
  main() : Object { let x : Int in x <- true };
};
