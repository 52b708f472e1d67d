class Main inherits IO {
  main() : Object {
    let i : Int, total : Int in {
      while i < 4000000 loop {
        total <- total + i * 3;
        if 20000000 < total then total <- total - 19999999 else 0 fi;
        i <- i + 1;
      } pool;
      out_int(total);
    }
  };
};
