class Main inherits IO {
  main() : Object { self@IO.main() };
};
