class Main inherits IO {
  sum(n : Int) : Int { if n = 0 then 0 else sum(n - 1) + n fi };
  main() : Object { out_int(sum(100)) };
};
