-- The CR of a line that ends in CR LF is part of the string.
class Main inherits IO { main() : Object { out_int(in_string().length()) }; };
