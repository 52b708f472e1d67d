-- Prints the primes below 12, by trial division.
class Main inherits IO {
  found : Int;

  divides(d : Int, n : Int) : Bool {
    n / d * d = n
  };

  prime(n : Int, d : Int) : Bool {
    if n < d * d then true
    else if divides(d, n) then false
    else prime(n, d + 1) fi fi
  };

  main() : Object {
    let n : Int <- 2 in
      while n < 12 loop {
        if prime(n, 2) then {
          found <- found + 1;
          out_int(n).out_string("\n");
        } else 0 fi;
        n <- n + 1;
      } pool
  };
};
