class Main inherits IO {
  main() : Object { if 1 then 2 else 3 fi };
};
