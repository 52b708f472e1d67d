class Main inherits IO {
  main() : Object { self@Missing.main() };
};
