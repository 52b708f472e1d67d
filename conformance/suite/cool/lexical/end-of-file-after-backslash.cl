-- A string cannot reach the end of the file, even after a backslash.
class Main { main() : Object { 0 }; };
"no quote\