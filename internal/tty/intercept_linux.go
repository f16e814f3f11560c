//go:build amd64 || arm64

package tty

import (
	"os"

	"golang.org/x/sys/unix"
)

// Go hands a signal to every channel that asks for it, and cannot say whether there
// are any besides ours. So only raising a signal again shows whether it ends the
// process, and a program with a channel of its own would get it twice. An interceptor
// avoids that by standing ahead of Go's handler, so that Go sees only the second one:
//
//	kernel --> noteSignal --> pipe --> our channel --> yield --> raise --> Go's handler
//
// Go code cannot be called by the kernel, so noteSignal is a few lines of assembly.

// noteSignalAddress returns the address of noteSignal, a signal handler that writes
// the signal's number to signalPipe as one byte.
func noteSignalAddress() uintptr

// signalPipe is the descriptor that noteSignal writes to. It is set once, before that
// can run.
//
//lint:ignore U1000 Only the assembly reads it.
var signalPipe int32

// An interceptor takes signals before Go does. The handler's lock guards it.
type interceptor struct {
	started  bool
	replaced map[unix.Signal]uintptr // Go's handler for each signal that has been taken
}

// start calls deliver for each signal that is taken from now on. If there is no pipe
// to be had, none is taken.
func (i *interceptor) start(deliver func(unix.Signal)) {
	var ends [2]int
	err := unix.Pipe2(ends[:], unix.O_CLOEXEC|unix.O_NONBLOCK)
	if err != nil {
		return
	}
	signalPipe = int32(ends[1])
	i.started = true
	i.replaced = map[unix.Signal]uintptr{}
	go readSignals(os.NewFile(uintptr(ends[0]), "signals"), deliver)
}

func readSignals(pipe *os.File, deliver func(unix.Signal)) {
	var number [1]byte
	for {
		_, err := pipe.Read(number[:])
		if err != nil {
			return
		}
		deliver(unix.Signal(number[0]))
	}
}

// take puts noteSignal in the place of the handler of sig, if that has one. The flags
// stay as Go has set them, so noteSignal runs on the thread's signal stack.
func (i *interceptor) take(sig unix.Signal) {
	var a action
	err := sigaction(sig, nil, &a)
	isHandled := err == nil && *a.handler() > sigIgnore
	if !i.started || !isHandled || *a.handler() == noteSignalAddress() {
		return
	}
	i.replaced[sig] = *a.handler()
	*a.handler() = noteSignalAddress()
	_ = sigaction(sig, &a, nil) // If it fails, Go goes on delivering the signal.
}

// giveBack undoes take, unless something else has changed the handler since.
func (i *interceptor) giveBack(sig unix.Signal) {
	var a action
	err := sigaction(sig, nil, &a)
	if err != nil || *a.handler() != noteSignalAddress() {
		return
	}
	*a.handler() = i.replaced[sig]
	_ = sigaction(sig, &a, nil) // The kernel takes back what it gave out.
}
