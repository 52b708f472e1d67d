class Main inherits IO {
  main() : Object { new Missing };
};
