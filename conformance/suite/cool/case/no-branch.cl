class Main inherits IO {
  main() : Object { case 1 of s : String => 0; esac };
};
