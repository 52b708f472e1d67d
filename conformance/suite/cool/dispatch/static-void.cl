class Main inherits IO {
  main() : Object { let io : IO in io@Object.type_name() };
};
