import "objectdraw" as draw
