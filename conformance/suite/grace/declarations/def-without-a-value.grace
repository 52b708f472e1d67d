def x is public
