-- Even an Object branch does not match void.
class Main inherits IO {
  main() : Object { let o : Object in case o of x : Object => 0; esac };
};
