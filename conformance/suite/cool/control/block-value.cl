class Main inherits IO {
  main() : Object { out_int({ "first"; true; 3; }) };
};
