class Main { main() : Int { 1 + }; };
class Other { };
# -- here
