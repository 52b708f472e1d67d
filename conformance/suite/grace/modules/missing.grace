import "parts/nowhere" as nowhere
