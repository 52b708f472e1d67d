-- A let cannot bind self, even to a value that suits it.
class Main {
  main() : Object {
    let self : Main <- new Main in 0
  };
};
