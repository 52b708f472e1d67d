class Main inherits IO {
  main() : Object { not 0 };
};
