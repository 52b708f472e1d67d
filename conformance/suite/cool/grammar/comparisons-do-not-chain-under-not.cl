class Main inherits IO {
  main() : Object { not 1 < 2 = true };
};
