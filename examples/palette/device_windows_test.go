package main

import (
	"errors"
	"io"
	"os"
	"strings"
	"testing"
	"unicode/utf16"
	"unsafe"

	"golang.org/x/sys/windows"

	"github.com/purecurses/curses/internal/quirks"
)

const terminalName = quirks.WindowsConsole

// terminalVariables has no TERM, as is usual in a console.
func terminalVariables() []string { return []string{"SystemRoot=" + os.Getenv("SystemRoot")} }

func underWine() bool {
	return windows.NewLazySystemDLL("ntdll.dll").NewProc("wine_get_version").Find() == nil
}

// A device is a pseudo console, as a terminal emulator sees it.
type device struct {
	keys    io.Writer
	output  io.Reader
	ended   chan error // gets the shell's result
	console windows.Handle
}

func coord(lines, cols int) windows.Coord { return windows.Coord{X: int16(cols), Y: int16(lines)} }

// startOnDevice starts the test binary on a new pseudo console.
func startOnDevice(t *testing.T, env []string, lines, cols int) *device {
	consoleIn, keys, err := os.Pipe()
	check(t, err)
	defer consoleIn.Close()
	output, consoleOut, err := os.Pipe()
	check(t, err)
	defer consoleOut.Close()
	d := &device{keys: keys, output: output, ended: make(chan error, 1)}
	in, out := windows.Handle(consoleIn.Fd()), windows.Handle(consoleOut.Fd())
	check(t, windows.CreatePseudoConsole(coord(lines, cols), in, out, 0, &d.console))
	t.Cleanup(func() {
		windows.ClosePseudoConsole(d.console) // This ends every process on it.
		keys.Close()
		output.Close()
	})

	shell := startProcess(t, d.console, env)
	go func() {
		state, err := shell.Wait()
		if err == nil && !state.Success() {
			err = errors.New(state.String())
		}
		d.ended <- err
	}()
	return d
}

// startProcess calls CreateProcess itself, since os/exec cannot pass a pseudo console.
func startProcess(t *testing.T, console windows.Handle, env []string) *os.Process {
	attributes, err := windows.NewProcThreadAttributeList(1)
	check(t, err)
	defer attributes.Delete()
	// This attribute is the handle itself, where others are pointers to their values.
	value := *(*unsafe.Pointer)(unsafe.Pointer(&console))
	check(t, attributes.Update(windows.PROC_THREAD_ATTRIBUTE_PSEUDOCONSOLE, value, unsafe.Sizeof(console)))

	startup := windows.StartupInfoEx{ProcThreadAttributeList: attributes.List()}
	startup.Cb = uint32(unsafe.Sizeof(startup))
	// Without this the process would inherit the pipes of go test.
	startup.Flags = windows.STARTF_USESTDHANDLES

	program, err := os.Executable()
	check(t, err)
	commandLine, err := windows.UTF16PtrFromString(windows.EscapeArg(program))
	check(t, err)
	variables := utf16.Encode([]rune(strings.Join(env, "\x00") + "\x00\x00"))
	const flags = windows.EXTENDED_STARTUPINFO_PRESENT | windows.CREATE_UNICODE_ENVIRONMENT
	var started windows.ProcessInformation
	check(t, windows.CreateProcess(nil, commandLine, nil, nil, false, flags, &variables[0], nil, &startup.StartupInfo, &started))
	defer windows.CloseHandle(started.Process)
	defer windows.CloseHandle(started.Thread)

	process, err := os.FindProcess(int(started.ProcessId))
	check(t, err)
	return process
}

func (d *device) resize(lines, cols int) error {
	return windows.ResizePseudoConsole(d.console, coord(lines, cols))
}

// useDevice makes the console the shell's standard files, which Wine leaves empty.
func useDevice() (err error) {
	os.Stdin, err = os.OpenFile("CONIN$", os.O_RDWR, 0)
	if err != nil {
		return err
	}
	os.Stdout, err = os.OpenFile("CONOUT$", os.O_RDWR, 0)
	os.Stderr = os.Stdout
	return err
}
