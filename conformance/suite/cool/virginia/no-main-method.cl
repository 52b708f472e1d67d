class Main { start() : Int { 0 }; };
