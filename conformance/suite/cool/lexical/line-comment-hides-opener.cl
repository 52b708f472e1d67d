-- After two dashes, (* opens nothing.
class Main inherits IO {
  main() : Object { out_int(4) };
};
