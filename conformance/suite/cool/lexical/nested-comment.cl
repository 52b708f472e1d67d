(* Comments (* nest *), and -- or " mean nothing here. *)
class Main inherits IO {
  main() : Object { out_int(1 (* + 10 *) + 2) };
};
