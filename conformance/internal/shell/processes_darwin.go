package shell

import (
	"os"

	"golang.org/x/sys/unix"
)

func processes() (pids []int) {
	all, _ := unix.SysctlKinfoProcSlice("kern.proc.all")
	for i := range all {
		pids = append(pids, int(all[i].Proc.P_pid))
	}
	return pids
}

// parentOf returns 0 if the process has gone.
func parentOf(pid int) int {
	info, err := unix.SysctlKinfoProc("kern.proc.pid", pid)
	if err != nil {
		return 0
	}
	return int(info.Eproc.Ppid)
}

// holds cannot see another process's files without cgo.
func holds(int, *os.File) bool { return false }
