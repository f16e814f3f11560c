package tty

import (
	"bytes"
	"context"
	"os"
	"os/exec"
	"slices"
	"strings"
	"syscall"
	"testing"
	"time"
	"unsafe"

	"golang.org/x/sys/windows"
)

const (
	// roleVariable tells the test binary which process of a test it is.
	roleVariable = "CURSES_TEST_ROLE"
	// patience is far longer than anything takes, even on a loaded machine.
	patience = 30 * time.Second
)

func check(t *testing.T, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

func role() string { return os.Getenv(roleVariable) }

// again returns a command that runs the present test in another role.
func again(t *testing.T, role string) *exec.Cmd {
	ctx, cancel := context.WithTimeout(context.Background(), 2*patience)
	t.Cleanup(cancel)
	cmd := exec.CommandContext(ctx, os.Args[0], "-test.v", "-test.run=^"+t.Name()+"$")
	cmd.Env = append(os.Environ(), roleVariable+"="+role)
	return cmd
}

// onOwnConsole reports whether the test has a console to itself. If not, it runs
// the test in a process that has, so that no mode or Ctrl-C reaches the user's.
func onOwnConsole(t *testing.T) bool {
	if role() != "" {
		// A process inherits whether it ignores Ctrl-C, and build servers do.
		setConsoleCtrlHandler.Call(0, 0)
		return true
	}
	cmd := again(t, "test")
	cmd.SysProcAttr = &syscall.SysProcAttr{CreationFlags: windows.CREATE_NO_WINDOW}
	output, err := cmd.CombinedOutput()
	if err != nil || !bytes.Contains(output, []byte("--- PASS")) {
		t.Errorf("on its own console: %v\n%s", err, output)
	}
	return false
}

func open(t *testing.T) *Device {
	d, err := Open()
	check(t, err)
	t.Cleanup(func() { d.Close() })
	return d
}

func modesOf(t *testing.T, d *Device) consoleModes {
	modes, err := d.terminal.modes()
	check(t, err)
	return modes
}

func writeRecords(t *testing.T, d *Device, records []inputRecord) {
	var written uint32
	ok, _, err := kernel32.NewProc("WriteConsoleInputW").Call(uintptr(d.terminal.in),
		uintptr(unsafe.Pointer(&records[0])), uintptr(len(records)), uintptr(unsafe.Pointer(&written)))
	if ok == 0 {
		t.Fatal(err)
	}
}

// wantInput reads byte by byte, as a screen does.
func wantInput(t *testing.T, d *Device, want string) {
	t.Helper()
	var got []byte
	deadline := time.Now().Add(patience)
	for len(got) < len(want) && time.Now().Before(deadline) {
		var b [1]byte
		n, err := d.Source.ReadWithin(b[:], time.Second)
		check(t, err)
		got = append(got, b[:n]...)
	}
	if string(got) != want {
		t.Errorf("read %q, want %q", got, want)
	}
}

// Half of a surrogate pair is left to TestRecordsBecomeText, because consoles
// differ: from 1.20 on they swallow a high half, and before that they pass it on.
func TestConsoleInput(t *testing.T) {
	if !onOwnConsole(t) {
		return
	}
	d := open(t)
	check(t, d.Take(true))
	ctrlAt := pressed('2', windows.LEFT_CTRL_PRESSED|windows.SHIFT_PRESSED)
	writeRecords(t, d, slices.Concat(typed('a', 'b', 0xD83D, 0xDE00), ctrlAt, typed('c')))
	wantInput(t, d, "ab😀\x00c")
}

func TestQuickEditStaysAsTheUserSetIt(t *testing.T) {
	if !onOwnConsole(t) {
		return
	}
	const settings = windows.ENABLE_EXTENDED_FLAGS | windows.ENABLE_QUICK_EDIT_MODE | windows.ENABLE_INSERT_MODE
	const cooked = windows.ENABLE_LINE_INPUT | windows.ENABLE_ECHO_INPUT
	for _, user := range []uint32{settings, windows.ENABLE_EXTENDED_FLAGS, 0} {
		d := open(t)
		check(t, d.terminal.in.setMode(user|cooked))
		before := modesOf(t, d)
		check(t, d.Take(false))
		taken := modesOf(t, d).in
		if taken&settings != before.in&settings || taken&cooked != 0 {
			t.Errorf("the input mode went from %#x to %#x", before.in, taken)
		}
		check(t, d.Release())
		if after := modesOf(t, d); after != before {
			t.Errorf("the modes are %#x, want %#x", after, before)
		}
	}
}

func TestCloseRestoresTheModesThatAChildChanged(t *testing.T) {
	if !onOwnConsole(t) {
		return
	}
	observer := open(t)
	before := modesOf(t, observer)
	for _, resumes := range []bool{true, false} {
		d := open(t)
		check(t, d.Take(false))
		check(t, d.Release())
		check(t, observer.terminal.in.setMode(before.in&^windows.ENABLE_ECHO_INPUT))
		if resumes {
			check(t, d.Take(false))
		}
		check(t, d.Close())
		if after := modesOf(t, observer); after != before {
			t.Errorf("the modes are %#x, want %#x", after, before)
		}
	}
}

// Closing a file is what the garbage collector does once the caller drops it.
func TestDeviceOutlivesTheCallersFiles(t *testing.T) {
	if !onOwnConsole(t) {
		return
	}
	in, out, err := openControlling()
	check(t, err)
	d, err := Attach(in, out)
	check(t, err)
	check(t, in.Close())
	check(t, out.Close())
	check(t, d.Take(false))
	if lines, _ := d.Size(); lines == 0 {
		t.Error("it has no size")
	}
	writeRecords(t, d, typed('k'))
	wantInput(t, d, "k")
	check(t, d.Close())
}

func TestResizeBeforeTheFirstPoll(t *testing.T) {
	if !onOwnConsole(t) {
		return
	}
	d := open(t)
	lines, cols := d.Size()
	smaller := windows.SmallRect{Right: int16(cols - 2), Bottom: int16(lines - 2)}
	ok, _, err := kernel32.NewProc("SetConsoleWindowInfo").Call(uintptr(d.terminal.out), 1, uintptr(unsafe.Pointer(&smaller)))
	if ok == 0 {
		t.Fatal(err)
	}
	resized := make(chan bool, 10)
	defer Watch(&Watcher{Device: d, Resized: func() { resized <- true }})()
	select {
	case <-resized:
	case <-time.After(patience):
		t.Fatal("the new size was not reported")
	}
}

func TestSizeEventEndsTheWaitForTheNextPoll(t *testing.T) {
	if !onOwnConsole(t) {
		return
	}
	d := open(t)
	check(t, d.Take(true))
	resized := make(chan struct{}, 1)
	handler.system.resized = resized // No handler has started, so the test has the channel to itself.
	writeRecords(t, d, append([]inputRecord{{kind: windows.WINDOW_BUFFER_SIZE_EVENT}}, typed('k')...))
	wantInput(t, d, "k")
	if len(resized) == 0 {
		t.Error("the event was not passed on")
	}
}

func namedPipe(t *testing.T, name string) *os.File {
	path, err := windows.UTF16PtrFromString(`\\.\pipe\` + name)
	check(t, err)
	h, err := windows.CreateNamedPipe(path, windows.PIPE_ACCESS_DUPLEX, 0, windows.PIPE_UNLIMITED_INSTANCES, 0, 0, 0, nil)
	check(t, err)
	file := os.NewFile(uintptr(h), name)
	t.Cleanup(func() { file.Close() })
	return file
}

func TestHiddenConsoleIsRefused(t *testing.T) {
	if !onOwnConsole(t) {
		return
	}
	stdin := os.Stdin
	defer func() { os.Stdin = stdin }()
	for name, hidden := range map[string]bool{
		"msys-0123456789abcdef-pty0-from-master":      true,
		"cygwin-0123456789abcdef-pty12-to-master":     true,
		"msys-0123456789abcdef-pty1-from-master-nat":  true,
		"msys-0123456789abcdef-1234-pipe-0x1":         false,
		"some-0123456789abcdef-pty0-from-master-pipe": false,
	} {
		os.Stdin = namedPipe(t, name)
		d, err := Open()
		if err == nil {
			check(t, d.Close())
		}
		refused := err != nil && strings.Contains(err.Error(), "winpty")
		if refused != hidden {
			t.Errorf("with %s on standard input, Open returned %v", name, err)
		}
	}
}
