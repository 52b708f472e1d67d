class Main inherits IO {
  main() : Object { "abc".substr(1, ~1) };
};
