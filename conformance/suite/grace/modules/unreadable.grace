import "parts/binary" as binary
