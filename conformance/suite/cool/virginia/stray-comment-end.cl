class Main { main() : Int { 2 *
) -- here
}; };
