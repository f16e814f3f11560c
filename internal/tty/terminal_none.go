//go:build !unix && !windows

package tty

import (
	"errors"
	"io"
	"os"
	"runtime"
)

// On WebAssembly and Plan 9 no file is a terminal, so every device is a plain
// reader and writer. This file is all that those systems need.

func openControlling() (in, out *os.File, err error) {
	return nil, nil, errors.New(runtime.GOOS + " has no terminal devices: use NewScreen with a reader and a writer")
}

func (d *Device) attachFiles(in, out *os.File) error { return nil }

// AwaitForeground has nothing to do, since there is no job control.
func (d *Device) AwaitForeground() error { return nil }

func (l *Loan) openFiles() error { return nil }

func awaitRoom(io.Writer, error, func() bool) bool { return false }

// A terminal is never made here. Its methods are those that a Device calls.
type terminal struct{}

func (*terminal) size() (lines, cols int)       { return 0, 0 }
func (*terminal) editChars() (erase, kill byte) { return 0, 0 }
func (*terminal) speed() int                    { return 0 }
func (*terminal) inBackground() bool            { return false }
func (*terminal) signalKey(char byte) bool      { return false }
func (*terminal) take(_, _ bool) error          { return nil }
func (*terminal) release() error                { return nil }
func (*terminal) reset() error                  { return nil }
func (*terminal) regainForeground(int) error    { return nil }

// A systemHandler catches no signal, since only a terminal is watched.
type systemHandler struct{}

func (*systemHandler) start()  {}
func (*systemHandler) update() {}
