class Main inherits IO {
  main() : Object { case self of x : SELF_TYPE => 0; esac };
};
