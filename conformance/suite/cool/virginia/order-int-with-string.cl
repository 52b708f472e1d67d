class Main { main() : Bool {
  1 -- here
  <
  "1"
}; };
