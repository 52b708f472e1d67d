class Main inherits IO { main() : Object { out_string("hello\n") }; };
