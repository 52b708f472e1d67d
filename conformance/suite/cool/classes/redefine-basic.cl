class IO { };
class Main { main() : Object { 0 }; };
