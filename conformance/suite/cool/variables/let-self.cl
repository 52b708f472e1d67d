class Main inherits IO {
  main() : Object { let self : Main in 0 };
};
