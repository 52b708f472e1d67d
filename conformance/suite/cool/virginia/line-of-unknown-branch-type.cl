class Main inherits IO { n : Int; main() : Object {
  case 0 of
  x -- here
  : Missing => 0; esac
}; };
