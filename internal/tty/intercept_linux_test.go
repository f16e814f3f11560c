//go:build amd64 || arm64

package tty_test

import (
	"syscall"
	"testing"
)

func TestProgramsOwnHandlerGetsEachSignalOnce(t *testing.T) {
	s := start(t, job{mode: "counter"})
	expect := func(line string) {
		t.Helper()
		s.waitForOutput(line)
		s.waitForScreen("<ready>")
	}
	s.send(ctrlC)
	expect("[1 interrupt]")
	s.send(ctrlBackslash)
	expect("[2 quit]")
	s.signal(syscall.SIGHUP)
	expect("[3 hangup]")
	s.signal(syscall.SIGTERM)
	expect("[4 terminated]")
	s.quit()
}
