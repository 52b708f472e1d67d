class Main inherits IO {
  main() : Object { out_string("text"@Object.type_name()) };
};
