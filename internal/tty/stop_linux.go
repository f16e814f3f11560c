package tty

import (
	"runtime"
	"time"
	"unsafe"

	"golang.org/x/sys/unix"
)

// canStop is false for the first process of a container, which is immune to SIGSTOP.
func canStop() bool { return unix.Getpid() != 1 }

// stop stops the process. Without a shell, whatever runs the pty gets two seconds
// to continue it, and then a kernel timer does.
func stop() {
	if !withoutShell() {
		raise(unix.SIGSTOP)
		return
	}
	// x/sys has no POSIX timers. This is struct sigevent.
	event := struct {
		_      uintptr
		signal int32
		_      [14]int32
	}{signal: int32(unix.SIGCONT)}
	var timer int32
	_, _, errno := unix.Syscall(unix.SYS_TIMER_CREATE, unix.CLOCK_MONOTONIC, uintptr(unsafe.Pointer(&event)), uintptr(unsafe.Pointer(&timer)))
	if errno == 0 {
		defer unix.Syscall(unix.SYS_TIMER_DELETE, uintptr(timer), 0, 0)
		when := unix.ItimerSpec{Value: unix.NsecToTimespec(int64(2 * time.Second))}
		_, _, errno = unix.Syscall6(unix.SYS_TIMER_SETTIME, uintptr(timer), 0, uintptr(unsafe.Pointer(&when)), 0, 0, 0)
	}
	if errno != 0 {
		raise(unix.SIGCONT)
		return
	}
	// Sent to this thread, the signal takes effect before the timer is deleted.
	runtime.LockOSThread()
	defer runtime.UnlockOSThread()
	_ = unix.Tgkill(unix.Getpid(), unix.Gettid(), unix.SIGSTOP) // a process may always signal itself
}
