class Shape { };
class Square inherits Shape { side() : Int { 4 }; };

class Main {
  shape : Shape <- new Square;
  main() : Int { shape.side() };
};
