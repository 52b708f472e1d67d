class Main inherits IO { n : Int; main() : Object {
  case 0 of x : Int => 0;
  y -- here
  : Int => 1; esac
}; };
