package shell

import (
	"errors"
	"os/exec"
	"runtime"
	"unsafe"

	"golang.org/x/sys/windows"
)

// A family is a job's shell and all that it starts. It is a job object, which Windows ends even if sem is killed.
type family struct {
	cmd *exec.Cmd
	job windows.Handle
}

func newFamily(cmd *exec.Cmd) (*family, error) {
	job, err := windows.CreateJobObject(nil, nil)
	if err != nil {
		return nil, err
	}
	f := &family{cmd, job}
	limits := &windows.JOBOBJECT_EXTENDED_LIMIT_INFORMATION{}
	limits.BasicLimitInformation.LimitFlags = windows.JOB_OBJECT_LIMIT_KILL_ON_JOB_CLOSE
	var pinner runtime.Pinner // The call takes an address as a number.
	pinner.Pin(limits)
	defer pinner.Unpin()
	_, err = windows.SetInformationJobObject(job, windows.JobObjectExtendedLimitInformation,
		uintptr(unsafe.Pointer(limits)), uint32(unsafe.Sizeof(*limits)))
	if err != nil {
		f.release()
		return nil, err
	}
	return f, nil
}

// start lets the shell run only once it is in the job, so that no child is born outside.
// In a group of its own, it is not sent the Ctrl-C that is meant for sem.
func (f *family) start() error {
	f.cmd.SysProcAttr.CreationFlags |= windows.CREATE_SUSPENDED | windows.CREATE_NEW_PROCESS_GROUP
	if err := f.cmd.Start(); err != nil {
		return err
	}
	var adoption error
	err := f.cmd.Process.WithHandle(func(process uintptr) {
		adoption = windows.AssignProcessToJobObject(f.job, windows.Handle(process))
	})
	if err = errors.Join(err, adoption); err == nil {
		err = resume(uint32(f.cmd.Process.Pid))
	}
	if err != nil {
		_ = f.cmd.Process.Kill()
		_ = f.cmd.Wait()
	}
	return err
}

// resume has to search for the process's thread, since Go closes its handle.
func resume(pid uint32) error {
	threads, err := windows.CreateToolhelp32Snapshot(windows.TH32CS_SNAPTHREAD, 0)
	if err != nil {
		return err
	}
	defer func() { _ = windows.CloseHandle(threads) }()
	entry := windows.ThreadEntry32{Size: uint32(unsafe.Sizeof(windows.ThreadEntry32{}))}
	err = windows.Thread32First(threads, &entry)
	for err == nil && entry.OwnerProcessID != pid {
		err = windows.Thread32Next(threads, &entry)
	}
	if err != nil {
		return err
	}
	thread, err := windows.OpenThread(windows.THREAD_SUSPEND_RESUME, false, entry.ThreadID)
	if err != nil {
		return err
	}
	defer func() { _ = windows.CloseHandle(thread) }()
	_, err = windows.ResumeThread(thread)
	return err
}

// kill also names the shell, which may not have joined the job yet.
func (f *family) kill() error {
	_ = f.cmd.Process.Kill()
	return windows.TerminateJobObject(f.job, 1)
}

func (f *family) release() { _ = windows.CloseHandle(f.job) }
