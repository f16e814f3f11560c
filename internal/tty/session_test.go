//go:build unix && !aix

// These tests leave out AIX, where creack/pty cannot open a pty.

package tty_test

import (
	"bufio"
	"cmp"
	"encoding/hex"
	"fmt"
	"io"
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

	"github.com/purecurses/curses/internal/terminfo"
	"github.com/purecurses/curses/internal/tty"
	"github.com/purecurses/curses/internal/vt"
)

const (
	ctrlC         = "\x03"
	ctrlZ         = "\x1a"
	ctrlBackslash = "\x1c"
	leftAltScreen = "\x1b[?1049l"

	// patience is far longer than anything takes, even on a loaded machine.
	patience = 30 * time.Second
)

// A session is a real pty, with the emulator at the other end.
type session struct {
	t             *testing.T
	master, slave *os.File
	userModes     unix.Termios // before the program started

	orders  *os.File    // to the shell
	reports chan string // from the shell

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

// openPty returns a pty that nobody reads yet.
func openPty(t *testing.T) *session {
	master, slave, err := pty.Open()
	check(t, err)
	check(t, pty.Setsize(slave, &pty.Winsize{Rows: 24, Cols: 80}))
	// Only a non-blocking file can be closed while it is being read.
	fd, err := unix.FcntlInt(master.Fd(), unix.F_DUPFD_CLOEXEC, 0)
	check(t, err)
	check(t, unix.SetNonblock(fd, true))
	check(t, master.Close())
	s := &session{
		t:      t,
		master: os.NewFile(uintptr(fd), "master"),
		slave:  slave,
		vt:     vt.New(24, 80, vt.Options{BCE: true}),
	}
	s.userModes = s.modes()
	t.Cleanup(func() {
		s.master.Close()
		s.slave.Close()
	})
	return s
}

// emulate feeds the emulator until the pty is closed.
func (s *session) emulate() {
	buf := make([]byte, 4096)
	for {
		n, err := s.master.Read(buf)
		if err != nil {
			return
		}
		s.mu.Lock()
		s.output = append(s.output, buf[:n]...)
		s.vt.Write([]byte(strings.ReplaceAll(string(buf[:n]), "\t", " "))) // Stack traces have tabs.
		s.mu.Unlock()
	}
}

// A job says what start runs. Its zero value is the plain program in the foreground.
type job struct {
	mode        string // for program
	kind        jobKind
	underParent bool
	env         []string
	stdin       io.Reader // in place of the pty
	stdout      io.Writer // in place of the pty
}

// start runs a job under a shell that has the pty as its controlling terminal.
// Unless the job is in the background, it waits for the first frame.
func start(t *testing.T, j job) *session {
	t.Parallel()
	s := openPty(t)
	go s.emulate()
	args := []string{"shell", string(cmp.Or(j.kind, inForeground))}
	if j.underParent {
		args = append(args, "parent")
	}
	cmd := exec.Command(os.Args[0], append(args, "program", j.mode)...)
	cmd.Env = append(j.env, roleVariable+"=1", "PATH="+os.Getenv("PATH"),
		"TERM=xterm-256color", "TERMINFO=hex:"+hex.EncodeToString(terminfo.Builtin("xterm-256color")))
	cmd.Stdin = cmp.Or[io.Reader](j.stdin, s.slave)
	cmd.Stdout = cmp.Or[io.Writer](j.stdout, s.slave)
	cmd.Stderr = s.slave
	cmd.SysProcAttr = &syscall.SysProcAttr{Setsid: true, Setctty: true, Ctty: 2}
	s.startShell(cmd)
	s.wantReport("started")
	if j.kind != inBackground {
		s.waitForScreen("<ready>")
	}
	return s
}

func (s *session) startShell(cmd *exec.Cmd) {
	shellOrders, orders, err := os.Pipe()
	check(s.t, err)
	defer shellOrders.Close()
	reports, shellReports, err := os.Pipe()
	check(s.t, err)
	defer shellReports.Close()
	cmd.ExtraFiles = []*os.File{shellOrders, shellReports}
	check(s.t, cmd.Start())
	s.orders = orders
	s.reports = make(chan string, 100)
	go func() {
		defer reports.Close()
		lines := bufio.NewScanner(reports)
		for lines.Scan() {
			s.reports <- lines.Text()
		}
	}()
	s.t.Cleanup(func() {
		orders.Close() // The shell kills its job, and exits.
		cmd.Wait()
	})
}

func (s *session) modes() unix.Termios {
	modes, err := unix.IoctlGetTermios(int(s.slave.Fd()), tty.GetTermios)
	check(s.t, err)
	modes.Lflag &^= unix.PENDIN // The BSDs set it by themselves.
	return *modes
}

func (s *session) setModes(modes unix.Termios) {
	check(s.t, unix.IoctlSetTermios(int(s.slave.Fd()), tty.SetTermios, &modes))
}

// send types text.
func (s *session) send(text string) {
	_, err := s.master.WriteString(text)
	check(s.t, err)
}

// order has the shell run fg or bg.
func (s *session) order(command string) {
	_, err := fmt.Fprintln(s.orders, command)
	check(s.t, err)
}

func (s *session) signal(sig syscall.Signal) { s.order(fmt.Sprint(int(sig))) }

// kill does what kill %1 does to a stopped job.
func (s *session) kill() {
	s.signal(syscall.SIGTERM)
	s.signal(syscall.SIGCONT)
}

// until waits until done, which may look at the emulator and the output.
func (s *session) until(what string, done func() bool) {
	s.t.Helper()
	deadline := time.Now().Add(patience)
	for {
		s.mu.Lock()
		ok := done()
		output := string(s.output)
		s.mu.Unlock()
		if ok {
			return
		}
		if time.Now().After(deadline) {
			s.t.Fatalf("never saw %s; the output was %q", what, output)
		}
		time.Sleep(2 * time.Millisecond)
	}
}

func (s *session) waitForOutput(text string) {
	s.t.Helper()
	s.until(text, func() bool { return strings.Contains(string(s.output), text) })
}

// hasScreen reports whether the program has the terminal, and shows text.
func (s *session) hasScreen(text string) bool {
	hasTerminal := s.vt.Modes[vt.ModeAltScreen] && len(s.vt.Palette) == 1 && s.modes().Oflag&unix.OPOST == 0
	return hasTerminal && strings.Contains(s.vt.Line(0), text)
}

func (s *session) waitForScreen(text string) {
	s.t.Helper()
	s.until(text+" on the screen", func() bool { return s.hasScreen(text) })
}

// waitForLeft waits until the emulator is as it was.
func (s *session) waitForLeft() {
	s.t.Helper()
	fresh := vt.New(1, 1, vt.Options{})
	s.until("the terminal as it was", func() bool {
		set := maps.Clone(s.vt.Modes)
		maps.DeleteFunc(set, func(_ int, on bool) bool { return !on })
		plainColors := s.vt.Pen == vt.Plain && len(s.vt.Palette) == 0
		return maps.Equal(set, fresh.Modes) && plainColors && s.vt.Err() == nil
	})
}

// waitForRestored waits until the emulator and the tty's modes are as they were.
func (s *session) waitForRestored() {
	s.t.Helper()
	s.waitForLeft()
	s.until("the user's modes", func() bool { return s.modes() == s.userModes })
}

// wantReport checks what the shell next sees the job do.
func (s *session) wantReport(want string) {
	s.t.Helper()
	got := "nothing"
	select {
	case got = <-s.reports:
	case <-time.After(patience):
	}
	if got != want {
		s.mu.Lock()
		defer s.mu.Unlock()
		s.t.Fatalf("the shell saw %q, want %q; the output was %q", got, want, s.output)
	}
}

// quit ends the program, and checks that it leaves the terminal whole.
func (s *session) quit() {
	s.t.Helper()
	s.send("q")
	s.wantReport("exit status 0")
	s.waitForRestored()
}
