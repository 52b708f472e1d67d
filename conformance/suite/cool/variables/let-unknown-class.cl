class Main inherits IO {
  main() : Object { let x : Missing in 0 };
};
