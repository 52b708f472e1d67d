class A { main() : Object { 0 }; };
