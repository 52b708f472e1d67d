class Main inherits IO {
  main() : Object { let i : Int in while i < 3 loop let n : Int in { n <- n + 1; out_int(n); i <- i + 1; } pool };
};
