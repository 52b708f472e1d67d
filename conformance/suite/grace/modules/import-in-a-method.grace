method m { import "sys" as sys }
