package shell

import (
	"bytes"
	"fmt"
	"os"
	"strconv"
)

func processes() (pids []int) {
	folder, err := os.Open("/proc")
	if err != nil {
		return nil
	}
	defer func() { _ = folder.Close() }()
	names, _ := folder.Readdirnames(0)
	for _, name := range names {
		if pid, err := strconv.Atoi(name); err == nil {
			pids = append(pids, pid)
		}
	}
	return pids
}

// parentOf returns 0 if the process has gone.
func parentOf(pid int) (parent int) {
	stat, _ := os.ReadFile(fmt.Sprintf("/proc/%d/stat", pid))
	var state string
	_, _ = fmt.Sscan(string(stat[bytes.LastIndexByte(stat, ')')+1:]), &state, &parent)
	return parent
}

func holds(pid int, token *os.File) bool {
	theirs, err := os.Readlink(fmt.Sprintf("/proc/%d/fd/%d", pid, tokenDescriptor))
	if err != nil {
		return false
	}
	ours, _ := os.Readlink(fmt.Sprintf("/proc/self/fd/%d", token.Fd()))
	return theirs == ours
}
