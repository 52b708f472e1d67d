method same(other: Self) { }
