-- A creation has its record while the initialisers run.
class Chain { next : Chain <- new Chain; };
class Main { main() : Object { new Chain }; };
