class Main inherits IO {
  main() : Object { while 0 loop 0 pool };
};
