class Main inherits IO {
  main() : Object { let i : Int in while i < 3 loop out_int(i <- i + 1) pool };
};
