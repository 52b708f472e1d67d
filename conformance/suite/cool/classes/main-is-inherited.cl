-- Main must define main itself.
class A { main() : Object { 0 }; };
class Main inherits A { };
