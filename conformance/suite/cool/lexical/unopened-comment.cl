class Main inherits IO {
  main() : Object { 0 *) };
};
