-- A backslash does not carry a string over to the next line.
class Main { main() : String { "one \
two" }; };
