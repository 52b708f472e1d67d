class Main inherits IO {
  main() : Object { out_int(65536 * 65536 + 65537 * 32768) };
};
