method m is abstract { 1 }
