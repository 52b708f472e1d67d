import "pong" as pong
