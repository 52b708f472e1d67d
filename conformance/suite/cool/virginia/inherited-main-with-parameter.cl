class Start { main(x : Int) : Int { x }; };
class Main inherits Start { };
