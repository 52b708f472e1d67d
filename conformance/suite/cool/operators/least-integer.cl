-- The least integer has no negation, so ~ and division by ~1 both wrap.
class Main inherits IO {
  main() : Object { let least : Int <- ~2147483647 - 1 in { out_int(~least); out_int(least / ~1); } };
};
