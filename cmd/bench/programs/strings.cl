class Main inherits IO {
  binary(n : Int) : String {
    let digits : String in {
      while 0 < n loop {
        if n / 2 * 2 = n then digits <- "0".concat(digits) else digits <- "1".concat(digits) fi;
        n <- n / 2;
      } pool;
      digits;
    }
  };
  main() : Object {
    let n : Int <- 1, found : Int, line : String in {
      while n < 100000 loop
        let word : String <- binary(n) in {
          if word.concat("1") = binary(n + n + 1) then found <- found + 1 else 0 fi;
          line <- line.concat(word);
          if n / 500 * 500 = n then line <- "" else 0 fi;
          n <- n + 1;
        }
      pool;
      out_int(found);
    }
  };
};
