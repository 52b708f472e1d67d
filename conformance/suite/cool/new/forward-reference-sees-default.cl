class Main inherits IO {
  early : Int <- late + 1;
  late : Int <- 10;
  main() : Object { { out_int(early); out_int(late); } };
};
