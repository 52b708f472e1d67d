-- A branch in an initialiser binds its variable, as one in a method does.
class Box {
  size : Int <- case "four" of
    n : Int => n;
    s : String => case s.length() of o : Object => 0; n : Int => n * 10 + s.length(); esac;
  esac;
  size() : Int { size };
};
class Main inherits IO {
  main() : Object {
    let kept : Int <- 9 in out_int((new Box).size()).out_string(" ").out_int(kept).out_string("\n")
  };
};
