class Main inherits IO {
  main() : Object { "abc".substr(4, 0) };
};
