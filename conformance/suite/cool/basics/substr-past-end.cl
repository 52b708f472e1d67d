class Main inherits IO {
  main() : Object { "abc".substr(2, 2) };
};
