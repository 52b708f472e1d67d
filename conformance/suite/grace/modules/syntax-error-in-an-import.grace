import "parts/broken" as broken
