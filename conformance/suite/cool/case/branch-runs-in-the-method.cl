class Main inherits IO {
  n : Int;
  twice(i : Int) : Int { 2 * i };
  main() : Object {{
    case 21 of i : Int => n <- twice(i); s : String => 0; esac;
    out_int(n);
  }};
};
