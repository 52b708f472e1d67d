-- This is (isvoid 1) + 1.
class Main inherits IO {
  main() : Object { isvoid 1 + 1 };
};
