class Main inherits IO {
  main() : Object {
    let n : Int <- 2, count : Int in {
      while n < 120000 loop
        let d : Int <- 2, prime : Int <- 1 in {
          while d * d <= n loop {
            if n / d * d = n then { prime <- 0; d <- n / 4 + 2; } else 0 fi;
            d <- d + 1;
          } pool;
          count <- count + prime;
          n <- n + 1;
        }
      pool;
      out_int(count);
    }
  };
};
