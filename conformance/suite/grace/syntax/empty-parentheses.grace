method m() { 1 }
