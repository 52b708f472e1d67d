-- Closing the inner comment leaves the outer one open.
class Main { main() : Object { 0 }; };
(* outer (* inner *)
