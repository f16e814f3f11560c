//go:build unix && !aix

package tty_test

import (
	"io"
	"os"
	"os/exec"
	"runtime"
	"strconv"
	"strings"
	"syscall"
	"testing"

	"golang.org/x/sys/unix"

	"github.com/purecurses/curses"
	"github.com/purecurses/curses/internal/terminfo"
	"github.com/purecurses/curses/internal/tty"
)

// newScreen opens a screen in this process, on a pty that is not its controlling terminal.
func (s *session) newScreen() *curses.Screen {
	screen, err := curses.NewScreen(s.slave, s.slave, curses.WithTerminfo(terminfo.Builtin("xterm")))
	check(s.t, err)
	s.t.Cleanup(func() { screen.Close() })
	return screen
}

// startWithStdout starts a job whose standard output is a pipe. The function that
// it returns reads the pipe to its end.
func startWithStdout(t *testing.T, j job) (s *session, stdout func() string) {
	r, w, err := os.Pipe()
	check(t, err)
	defer w.Close()
	t.Cleanup(func() { r.Close() })
	j.stdout = w
	return start(t, j), func() string {
		text, err := io.ReadAll(r)
		check(t, err)
		return string(text)
	}
}

func TestAnEditorGetsEveryByteAndCtrlZ(t *testing.T) {
	for name, key := range map[string]string{"Suspend": "e", "Close": "c"} {
		t.Run(name, func(t *testing.T) {
			s := start(t, job{})
			s.send(key)
			s.waitForOutput("editing")
			s.waitForRestored()
			s.send(ctrlZ)
			s.wantReport("stopped")
			s.order("fg")
			s.send("echo got all  of this\r")
			s.waitForOutput("got all of this")
			if name == "Suspend" {
				s.waitForScreen("<e>")
				s.send("q")
			}
			s.wantReport("exit status 0")
		})
	}
}

func TestWhatIsTypedAheadGoesToTheEditor(t *testing.T) {
	s := start(t, job{mode: "no mouse"})
	s.send("secho got  ahead\n")
	s.waitForOutput("got ahead")
}

func TestCloseRestoresTheModesThatAChildChanged(t *testing.T) {
	for name, resumes := range map[string]bool{"after Resume": true, "while suspended": false} {
		t.Run(name, func(t *testing.T) {
			s := openPty(t)
			go s.emulate()
			screen := s.newScreen()
			check(t, screen.Suspend())
			broken := s.userModes // as an editor leaves them when it is killed
			broken.Lflag &^= unix.ECHO | unix.ICANON
			broken.Cc[unix.VINTR] = 'x'
			s.setModes(broken)
			if resumes {
				check(t, screen.Resume())
				if s.modes().Cc[unix.VINTR] == 'x' {
					t.Error("Resume kept the child's interrupt character")
				}
			}
			check(t, screen.Close())
			if got := s.modes(); got != s.userModes {
				t.Errorf("the modes are %+v, want %+v", got, s.userModes)
			}
		})
	}
}

func TestEditChars(t *testing.T) {
	s := openPty(t)
	modes := s.userModes
	modes.Cc[unix.VERASE] = '\b'
	modes.Cc[unix.VKILL] = '@'
	s.setModes(modes)
	device, err := tty.Attach(s.slave, s.slave)
	check(t, err)
	defer device.Close()
	want := func(when string) {
		erase, kill := device.EditChars()
		if erase != '\b' || kill != '@' {
			t.Errorf("%s, erase is %q and kill is %q", when, erase, kill)
		}
	}
	want("before Take")
	check(t, device.Take(false))
	s.setModes(s.userModes)
	want("after another process changed them")
}

func TestBaudRate(t *testing.T) {
	s := openPty(t)
	go s.emulate()
	screen := s.newScreen()
	for _, speed := range []int{300, 9600, 38400, 57600, 230400} {
		stty := exec.Command("stty", strconv.Itoa(speed))
		stty.Stdin = s.slave
		check(t, stty.Run())
		if got := screen.BaudRate(); got != speed {
			t.Errorf("got %d, want %d", got, speed)
		}
	}
	check(t, screen.Close())
	if got := screen.BaudRate(); got != 0 {
		t.Errorf("a closed screen has %d", got)
	}
}

func TestSignalKeyLeavesAnotherSessionsTerminalAlone(t *testing.T) {
	s := openPty(t)
	device, err := tty.Attach(s.slave, s.slave)
	check(t, err)
	defer device.Close()
	check(t, device.Take(false))
	if !device.InForeground() {
		t.Error("InForeground is false")
	}
	// Of the three, this signal would do the least harm.
	if device.SignalKey(s.userModes.Cc[unix.VSUSP]) {
		t.Error("it signaled the test's own job")
	}
}

func TestKeysComeAtOnceAndWithoutEcho(t *testing.T) {
	s := start(t, job{})
	s.send("ă\x1bOA\x1b[A\x1b]11;rgb:0/0/0\x1b\\\x1b[?62;22c\x1b[200~q\x1b[201~\x1b[<64;3;2M\x1b")
	s.waitForScreen(`<ready><ă><Up><Up><Paste "q"><Mouse wheel-up press at 1,2><Escape>`)
	s.until("no query", func() bool {
		return !strings.Contains(string(s.output), "\x1b[c") && !strings.Contains(string(s.output), ";?")
	})
}

func TestFlushingUngettingAndReadingALine(t *testing.T) {
	s := start(t, job{})
	s.send("ldropped")
	s.waitForScreen("?u")
	s.send("ab\x7fc")
	s.waitForScreen("?uac")
	s.send("\r")
	s.waitForScreen("<line uac>")
}

func TestReadsTimeOut(t *testing.T) {
	s := start(t, job{})
	s.send("t")
	s.waitForScreen("<timeouts true true>")
}

func TestSequenceSplitAcrossReads(t *testing.T) {
	s := start(t, job{env: []string{"ESCDELAY=60000"}})
	s.send("a\x1b")
	s.waitForScreen("<a>")
	s.send("[A")
	s.waitForScreen("<ready><a><Up>")
}

func TestRawMode(t *testing.T) {
	s := start(t, job{})
	s.send("r")
	s.waitForScreen("<r>")
	s.send(ctrlC + ctrlZ + "\x13")
	s.waitForScreen("<Ctrl+C><Ctrl+Z><Ctrl+S>")
	s.quit()
}

func TestStandardFilesStayThePrograms(t *testing.T) {
	s, stdout := startWithStdout(t, job{stdin: strings.NewReader("q piped")})
	s.send("f")
	s.quit()
	if got := stdout(); got != "q piped" {
		t.Errorf("standard output got %q", got)
	}
}

func TestHangUpIsALastingError(t *testing.T) {
	s, stdout := startWithStdout(t, job{mode: "nohup"})
	check(t, s.master.Close())
	s.wantReport("exit status 0")
	if got := stdout(); got != "input stays closed: true\n" {
		t.Errorf("the program said %q", got)
	}
}

func TestInitWithoutATerminal(t *testing.T) {
	cmd := exec.Command(os.Args[0], "program", "")
	cmd.Env = []string{roleVariable + "=1"}
	cmd.SysProcAttr = &syscall.SysProcAttr{Setsid: true}
	output, err := cmd.CombinedOutput()
	if err == nil || !strings.Contains(string(output), "needs a terminal") {
		t.Errorf("got %v and %q", err, output)
	}
}

// openFiles counts the process's descriptors. Not every system lists them in /dev/fd.
func openFiles() int {
	count := 0
	for fd := range uintptr(1024) {
		if _, err := unix.FcntlInt(fd, unix.F_GETFD, 0); err == nil {
			count++
		}
	}
	return count
}

func TestCloseLeavesNothing(t *testing.T) {
	s := openPty(t)
	go s.emulate()
	cycle := func() {
		screen := s.newScreen()
		go screen.Stdscr().GetCh()
		runtime.Gosched()
		check(t, screen.Close())
	}
	cycle() // This starts the signal handler.
	hadFiles := openFiles()
	hadGoroutines := runtime.NumGoroutine()
	for range 100 {
		cycle()
	}
	s.until("as few files and goroutines as before", func() bool {
		return openFiles() <= hadFiles && runtime.NumGoroutine() <= hadGoroutines
	})
}
