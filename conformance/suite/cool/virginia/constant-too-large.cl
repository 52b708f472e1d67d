class Main { main() : Int {
  ~2147483648 -- here
}; };
