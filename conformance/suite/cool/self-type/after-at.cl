class Main inherits IO {
  main() : Object { self@SELF_TYPE.main() };
};
