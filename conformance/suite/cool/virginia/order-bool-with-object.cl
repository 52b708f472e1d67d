class Main { main() : Bool {
  true -- here
  <
  self
}; };
