-- A creation of SELF_TYPE has a record too, and that ends a chain that has no other end.
class Main {
  next : SELF_TYPE <- new SELF_TYPE;
  main() : Int { 0 };
};
