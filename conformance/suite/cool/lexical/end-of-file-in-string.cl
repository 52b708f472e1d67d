-- A string cannot reach the end of the file.
class Main { main() : Object { 0 }; };
"no quote