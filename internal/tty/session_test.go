//go:build linux

package tty_test

import (
	"encoding/hex"
	"fmt"
	"maps"
	"os"
	"os/exec"
	"strings"
	"sync"
	"syscall"
	"testing"
	"time"

	"github.com/creack/pty"
	"golang.org/x/sys/unix"
	"golang.org/x/term"

	"github.com/purecurses/curses/internal/terminfo"
	"github.com/purecurses/curses/internal/vt"
)

// A session is a program in a real pty, with the emulator at the other end.
type session struct {
	t             *testing.T
	cmd           *exec.Cmd
	master, slave *os.File
	modes         term.State // before the program started

	mu     sync.Mutex
	vt     *vt.Terminal
	output []byte
}

func check(t *testing.T, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

func openPty(t *testing.T) *session {
	master, slave, err := pty.Open()
	check(t, err)
	check(t, pty.Setsize(slave, &pty.Winsize{Rows: 24, Cols: 80}))
	// Only a non-blocking file can be closed while it is being read.
	fd, err := syscall.Dup(int(master.Fd()))
	check(t, err)
	syscall.CloseOnExec(fd)
	check(t, syscall.SetNonblock(fd, true))
	check(t, master.Close())
	s := &session{t: t, master: os.NewFile(uintptr(fd), "master"), slave: slave, vt: vt.New(24, 80, vt.Options{BCE: true})}
	s.modes = s.ttyModes()
	t.Cleanup(func() { s.master.Close(); slave.Close() })
	go func() {
		for buf := make([]byte, 4096); ; {
			n, err := s.master.Read(buf)
			if err != nil {
				return
			}
			s.mu.Lock()
			s.output = append(s.output, buf[:n]...)
			s.vt.Write([]byte(strings.ReplaceAll(string(buf[:n]), "\t", " "))) // stack traces have tabs
			s.mu.Unlock()
		}
	}()
	return s
}

// start runs program(mode) with the pty as its controlling terminal.
func start(t *testing.T, mode string, changes ...func(*exec.Cmd)) *session {
	t.Parallel()
	s := openPty(t)
	s.cmd = exec.Command(os.Args[0])
	s.cmd.Env = []string{
		"CURSES_TEST_PROGRAM=" + mode, "PATH=" + os.Getenv("PATH"),
		"TERM=xterm-256color", "TERMINFO=hex:" + hex.EncodeToString(terminfo.Builtin("xterm-256color")),
	}
	s.cmd.Stdin, s.cmd.Stdout, s.cmd.Stderr = s.slave, s.slave, s.slave
	s.cmd.SysProcAttr = &syscall.SysProcAttr{Setsid: true, Setctty: true, Ctty: 2}
	for _, change := range changes {
		change(s.cmd)
	}
	check(t, s.cmd.Start())
	t.Cleanup(func() { s.cmd.Process.Kill() })
	if mode != "background job" {
		s.waitForScreen("<ready>")
	}
	return s
}

func (s *session) ttyModes() term.State {
	modes, err := term.GetState(int(s.slave.Fd()))
	check(s.t, err)
	return *modes
}

func (s *session) send(text string) {
	_, err := s.master.WriteString(text)
	check(s.t, err)
}

// foreground returns the program's process, which leads the foreground group.
func (s *session) foreground() (pid int) {
	conn, err := s.master.SyscallConn()
	check(s.t, err)
	check(s.t, conn.Control(func(fd uintptr) {
		group, err := unix.IoctlGetUint32(int(fd), unix.TIOCGPGRP)
		if pid = int(group); err != nil || pid == 0 {
			s.t.Fatalf("no process is in the foreground: %v", err)
		}
	}))
	return pid
}

func (s *session) signal(sig syscall.Signal) { check(s.t, syscall.Kill(s.foreground(), sig)) }

func (s *session) until(what string, done func() bool) {
	s.t.Helper()
	for start := time.Now(); ; time.Sleep(2 * time.Millisecond) {
		s.mu.Lock()
		ok, output := done(), string(s.output)
		s.mu.Unlock()
		if ok {
			return
		}
		if time.Since(start) > 20*time.Second {
			s.t.Fatalf("never saw %s; the output was %q", what, output)
		}
	}
}

func (s *session) waitForOutput(text string) {
	s.t.Helper()
	s.until(text, func() bool { return strings.Contains(string(s.output), text) })
}

// waitForScreen waits until the program has the terminal, and shows text.
func (s *session) waitForScreen(text string) {
	s.t.Helper()
	s.until(text+" on the screen", func() bool {
		return s.vt.Modes[vt.ModeAltScreen] && s.vt.Modes[1000] && len(s.vt.Palette) == 1 &&
			strings.Contains(s.vt.Line(0), text) && s.ttyModes() != s.modes
	})
}

func (s *session) waitForRestored() {
	s.t.Helper()
	s.until("the terminal as it was", func() bool {
		set := maps.Clone(s.vt.Modes)
		maps.DeleteFunc(set, func(_ int, on bool) bool { return !on })
		return maps.Equal(set, vt.New(1, 1, vt.Options{}).Modes) && s.vt.Pen == vt.Plain && len(s.vt.Palette) == 0 &&
			s.ttyModes() == s.modes && s.vt.Err() == nil
	})
}

func (s *session) waitForStop() {
	s.t.Helper()
	s.until("the process stop", func() bool {
		status, _ := os.ReadFile(fmt.Sprintf("/proc/%d/status", s.foreground()))
		return strings.Contains(string(status), "State:\tT")
	})
}

func (s *session) wantEnd(want string) {
	s.t.Helper()
	defer time.AfterFunc(20*time.Second, func() { s.cmd.Process.Kill() }).Stop()
	if s.cmd.Wait(); s.cmd.ProcessState.String() != want {
		s.t.Errorf("the program ended with %q, want %q", s.cmd.ProcessState, want)
	}
}
