//go:build unix && !linux && !darwin

package shell

import "os"

// Here a family is only the shell's process group.

func processes() []int         { return nil }
func parentOf(int) int         { return 0 }
func holds(int, *os.File) bool { return false }
