class Main inherits IO {
  main() : Object { out_int("abc".substr(3, 0).length()) };
};
