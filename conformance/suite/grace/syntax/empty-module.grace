// A module may hold nothing.
