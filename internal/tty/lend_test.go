//go:build unix && !aix

package tty_test

import (
	"bytes"
	"errors"
	"io"
	"os"
	"os/exec"
	"runtime"
	"strings"
	"testing"

	"golang.org/x/sys/unix"

	"github.com/purecurses/curses"
	"github.com/purecurses/curses/internal/terminfo"
)

// runEditor has the program call Run, and waits until the command reads.
func (s *session) runEditor(key string) {
	s.t.Helper()
	s.send(key)
	s.waitForOutput("editing")
	s.waitForRestored()
}

// runFilter is runEditor for a command that then runs until it is signaled.
func (s *session) runFilter() {
	s.t.Helper()
	s.runEditor("x")
	s.send("exec sed s/ping/pong/\rping\r")
	s.waitForOutput("\npong")
}

func TestRunReturnsTheCommandsError(t *testing.T) {
	for line, want := range map[string]string{
		"true":                       "<nil>",
		"exit 3":                     "exit status 3",
		"stty raw -echo; kill -9 $$": "signal: killed",
	} {
		t.Run(line, func(t *testing.T) {
			s := start(t, job{})
			s.runEditor("x")
			s.send(line + "\r")
			s.waitForScreen("<ready><ran: " + want + ">")
			s.quit()
		})
	}
}

func TestRunGivesTheTerminalWhateverTheStandardFilesAre(t *testing.T) {
	s, stdout := startWithStdout(t, job{stdin: strings.NewReader("exit 9\n")})
	s.runEditor("x")
	s.send(`test -t 0 && test -t 1 && test -t 2 && test "$(tty)" != /dev/tty && read -r key <&2` + "\rk\r")
	s.waitForScreen("<ran: <nil>>")
	s.quit()
	if got := stdout(); got != "" {
		t.Errorf("standard output got %q", got)
	}
}

func TestKeyboardSignalsEndOnlyTheCommand(t *testing.T) {
	for name, c := range map[string]struct{ mode, key, want string }{
		"Ctrl-C":                               {key: ctrlC, want: "signal: interrupt"},
		"Ctrl-Backslash":                       {key: ctrlBackslash, want: "signal: quit"},
		"Ctrl-C, with its own signals":         {mode: "graceful", key: ctrlC, want: "signal: interrupt"},
		"Ctrl-Backslash, with its own signals": {mode: "graceful", key: ctrlBackslash, want: "signal: quit"},
	} {
		t.Run(name, func(t *testing.T) {
			canIgnore := runtime.GOOS == "linux" || runtime.GOOS == "freebsd" || runtime.GOOS == "dragonfly"
			if c.mode == "graceful" && !canIgnore {
				t.Skip("on this system the program's own handler gets the signal too")
			}
			s := start(t, job{mode: c.mode})
			s.runFilter()
			s.send(c.key)
			s.waitForScreen("<ran: " + c.want)
			s.send("a")
			s.waitForScreen("<a>")

			s.send(ctrlC) // Now it is the program's again.
			if c.mode == "graceful" {
				s.wantReport("exit status 0")
			} else {
				s.wantReport("signal: interrupt")
			}
			s.waitForRestored()
		})
	}
}

func TestCtrlZInTheCommand(t *testing.T) {
	s := start(t, job{})
	s.runFilter()
	s.send(ctrlZ)
	s.wantReport("stopped")
	s.order("fg")
	s.send("ping again\r")
	s.waitForOutput("pong again")
	s.waitForRestored() // The screen stays away.
	s.send("\x04")
	s.waitForScreen("<ran: <nil>>")
	s.quit()
}

func TestCommandThatEndsInTheBackground(t *testing.T) {
	s := start(t, job{})
	s.runEditor("x")
	s.send("kill -TSTP 0\r")
	s.wantReport("stopped")
	s.order("bg")
	s.wantReport("stopped") // Run waits for the foreground.
	s.waitForRestored()
	s.order("fg")
	s.waitForScreen("<ran: <nil>>")
	s.quit()
}

func TestCommandThatKeepsTheForeground(t *testing.T) {
	s := start(t, job{})
	s.runEditor("X")
	s.send("stty raw\r")
	if runtime.GOOS != "linux" { // Only the shell can give it back there.
		s.wantReport("stopped")
		s.order("fg")
	}
	s.waitForScreen("<ran: <nil>>")
	s.quit()
}

func TestRunOnAPtyOfTheCallers(t *testing.T) {
	s := openPty(t)
	go s.emulate()
	screen := s.newScreen()
	fd := s.slave.Fd()
	check(t, unix.SetNonblock(int(fd), true)) // The command's read would fail on this.
	hadFiles := openFiles()
	done := make(chan error, 1)
	go func() { done <- screen.Run(editor()) }()
	s.waitForOutput("editing")

	if err := screen.Run(exec.Command("true")); !errors.Is(err, curses.ErrInvalid) {
		t.Errorf("a second Run returned %v", err)
	}
	if err := screen.Resume(); !errors.Is(err, curses.ErrInvalid) {
		t.Errorf("Resume returned %v", err)
	}
	check(t, screen.Stdscr().AddStr("meanwhile"))
	check(t, screen.Stdscr().Refresh())
	s.waitForRestored()

	s.send("test -t 0 && test -t 2 && exit 4\r")
	exit, _ := (<-done).(*exec.ExitError)
	if exit == nil || exit.ExitCode() != 4 {
		t.Errorf("Run returned %v", exit)
	}
	s.waitForOutput("meanwhile")
	flags, err := unix.FcntlInt(fd, unix.F_GETFL, 0)
	check(t, err)
	if flags&unix.O_NONBLOCK == 0 {
		t.Error("the caller's file has become blocking")
	}
	s.until("as few files as before", func() bool { return openFiles() <= hadFiles })
}

func TestRunLeavesTheScreenAsItFoundIt(t *testing.T) {
	s := openPty(t)
	go s.emulate()
	screen := s.newScreen()
	programModes := s.modes()
	if err := screen.Run(exec.Command("/no/such/editor")); !errors.Is(err, os.ErrNotExist) {
		t.Errorf("a missing command gave %v", err)
	}
	if screen.Suspended() || s.modes() != programModes {
		t.Error("the screen has not come back from a command that could not start")
	}
	check(t, screen.Suspend())
	check(t, screen.Run(exec.Command("stty", "-echo")))
	if !screen.Suspended() || s.modes() != s.userModes {
		t.Error("a suspended screen has not stayed so, with the user's modes")
	}
}

func TestRunWithoutATerminalFile(t *testing.T) {
	pipe, typing, err := os.Pipe()
	check(t, err)
	defer pipe.Close()
	defer typing.Close()
	_, err = typing.WriteString("typed\n")
	check(t, err)
	for name, c := range map[string]struct {
		in   io.Reader
		want string
	}{
		"no reader": {in: nil, want: "out \r\nerr\r\n"},
		"a reader":  {in: strings.NewReader("typed\n"), want: "out \r\nerr\r\n"},
		"a pipe":    {in: pipe, want: "out typed\r\nerr\r\n"},
	} {
		t.Run(name, func(t *testing.T) {
			var out bytes.Buffer
			screen, err := curses.NewScreen(c.in, &out, curses.WithTerminfo(terminfo.Builtin("xterm")))
			check(t, err)
			defer screen.Close()
			check(t, screen.Run(exec.Command("sh", "-c", `read -r line; echo "out $line"; echo err >&2`)))
			_, away, _ := strings.Cut(out.String(), leftAltScreen)
			away, _, cameBack := strings.Cut(away, "\x1b[?1049h")
			if !strings.Contains(away, c.want) || !cameBack {
				t.Errorf("the output is %q, want %q while the screen is away", &out, c.want)
			}
		})
	}
}
