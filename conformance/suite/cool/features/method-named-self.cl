class Main inherits IO {
  self() : Int { 5 };
  main() : Object { out_int(self()) };
};
