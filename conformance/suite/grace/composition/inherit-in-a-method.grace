class a { }
method m { inherit a }
