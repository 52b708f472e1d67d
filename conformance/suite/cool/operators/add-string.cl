class Main inherits IO {
  main() : Object { "a" + 1 };
};
