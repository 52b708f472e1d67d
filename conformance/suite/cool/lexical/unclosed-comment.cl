class Main inherits IO {
  main() : Object { 0 };
};
(* opened (* twice *) but closed once
