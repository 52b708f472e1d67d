class Main { main() : Int { 0 }; };
(* The end of the file is blamed,
   which is after the last newline.
