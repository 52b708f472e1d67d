class Main inherits IO {
  main() : Object { if true then 1 fi };
};
