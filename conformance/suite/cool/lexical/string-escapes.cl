-- Only b, t, n and f are special after a backslash.
class Main inherits IO {
  main() : Object { out_string("a\tb\n\q\0\r\\\"") };
};
