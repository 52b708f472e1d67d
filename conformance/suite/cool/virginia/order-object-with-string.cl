class Main { main() : Bool {
  self -- here
  <
  "s"
}; };
