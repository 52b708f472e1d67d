class Start { main() : Int { 0 }; };
