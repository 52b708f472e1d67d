class Main inherits IO {
  main() : Object { let i : Int <- case 1 of n : Int => n; s : String => s; esac in i };
};
