class Main inherits IO {
  main() : Object { case out_string("once") of i : Int => 0; s : String => 0; o : Object => 0; esac };
};
