//go:build unix

package main

import (
	"errors"
	"io"
	"os"
	"os/exec"
	"testing"

	"github.com/creack/pty"
)

const terminalName = "xterm-256color"

func terminalVariables() []string {
	return []string{"TERM=" + terminalName, "COLORTERM=truecolor"}
}

func underWine() bool { return false }

// A device is a pty, as a terminal emulator sees it.
type device struct {
	keys   *os.File
	output io.Reader
	ended  chan error // gets the shell's result
}

// startOnDevice starts the test binary with a new pty as its controlling terminal.
func startOnDevice(t *testing.T, env []string, lines, cols int) *device {
	shell := exec.Command(os.Args[0])
	shell.Env = env
	master, err := pty.StartWithSize(shell, &pty.Winsize{Rows: uint16(lines), Cols: uint16(cols)})
	if errors.Is(err, pty.ErrUnsupported) {
		t.Skip("creack/pty cannot open a pty on this system")
	}
	check(t, err)
	d := &device{keys: master, output: master, ended: make(chan error, 1)}
	go func() { d.ended <- shell.Wait() }()
	t.Cleanup(func() {
		shell.Process.Kill() // The example then gets SIGHUP.
		master.Close()
	})
	return d
}

func (d *device) resize(lines, cols int) error {
	return pty.Setsize(d.keys, &pty.Winsize{Rows: uint16(lines), Cols: uint16(cols)})
}

// useDevice has nothing to do, since the shell starts with the pty as its standard files.
func useDevice() error { return nil }
