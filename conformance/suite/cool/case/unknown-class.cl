class Main inherits IO {
  main() : Object { case 1 of a : Missing => 0; esac };
};
