-- A tab, a form feed, a vertical tab and a carriage return are white space.
class Main inherits IO {
  main() : Object { {
    out_int(1	+2+3);
  } };
};
