//go:build unix

package curses_test

import (
	"bufio"
	"fmt"
	"io"
	"os"
	"os/exec"
	"runtime"
	"strings"
	"syscall"
	"testing"
	"time"

	"github.com/creack/pty"

	"github.com/purecurses/curses"
)

// openKeyboardPty returns the two ends of a pty. The test types on the first.
func openKeyboardPty(t *testing.T) (keys, tty *os.File) {
	t.Helper()
	keys, tty, err := pty.Open()
	check(t, err)
	t.Cleanup(func() {
		tty.Close()
		keys.Close()
	})
	return keys, tty
}

func screenOnPty(t *testing.T, keys, tty *os.File) *curses.Screen {
	t.Helper()
	go io.Copy(io.Discard, keys)
	s := must(curses.NewScreen(tty, tty, setUp(t, "xterm-256color", 4, 12)...))
	t.Cleanup(func() { s.Close() })
	return s
}

func TestEditCharsAreTheTtys(t *testing.T) {
	keys, tty := openKeyboardPty(t)
	stty := exec.Command("stty", "erase", "^H", "kill", "^X")
	stty.Stdin = tty
	check(t, stty.Run())
	s := screenOnPty(t, keys, tty)
	erase, kill := s.EditChars()
	wantEqual(t, "the characters", [2]curses.Key{erase, kill}, [2]curses.Key{0x08, 0x18})
	must(keys.WriteString("\ba\x18b\rc\x18d\r"))
	wantEqual(t, "the key", must(s.Stdscr().GetCh()), curses.KeyBackspace)
	wantEqual(t, "GetStr", must(s.Stdscr().GetStr(-1)), "b")
	wantEqual(t, "GetLine", must(s.Stdscr().GetLine(-1)), "d")
}

func TestWhatTheShellReads(t *testing.T) {
	const wheel = "\x1b[<65;5;5M"
	for name, c := range map[string]struct {
		turnOn, turnOff func(*curses.Screen, bool) error
		unread, want    string
	}{
		"keys":      {turnOn: (*curses.Screen).ReportTheme, unread: "ls ", want: "ls x\n"},
		"mouse":     {turnOn: (*curses.Screen).ReportMouse, unread: wheel, want: "x\n"},
		"mouse off": {turnOn: (*curses.Screen).ReportMouse, turnOff: (*curses.Screen).ReportMouse, unread: wheel, want: "x\n"},
		"focus":     {turnOn: (*curses.Screen).ReportFocus, unread: "\x1b[O", want: "x\n"},
	} {
		keys, tty := openKeyboardPty(t)
		s := screenOnPty(t, keys, tty)
		check(t, c.turnOn(s, true))
		must(keys.WriteString("q" + c.unread))
		must(s.ReadEvent(t.Context()))
		if c.turnOff != nil {
			check(t, c.turnOff(s, false))
		}
		check(t, s.Close())
		must(keys.WriteString("x\n"))
		wantEqual(t, name, must(bufio.NewReader(tty).ReadString('\n')), c.want)
	}
}

func TestCtrlCAsASequenceEndsAProgramThatIsNotReading(t *testing.T) {
	const variable, ready = "CURSES_TEST_BUSY_PROGRAM", "ready"
	if os.Getenv(variable) != "" {
		s := must(curses.Init(setUp(t, "xterm-256color", 4, 12)...))
		check(t, s.SetExtendedKeys(true))
		fmt.Println(ready)
		time.Sleep(time.Minute)
		return
	}
	program := exec.Command(must(os.Executable()), "-test.run=^"+t.Name()+"$")
	program.Env = append(os.Environ(), variable+"=1")
	terminal := must(pty.Start(program))
	defer terminal.Close()
	output := bufio.NewReader(terminal)
	line := must(output.ReadString('\n'))
	if !strings.Contains(line, ready) {
		t.Fatalf("the program wrote %q", line)
	}
	must(terminal.WriteString("\x1b[99;5u"))
	rest, _ := io.ReadAll(output) // a pty ends with an error
	wantContains(t, string(rest), "\x1b[?1049l")
	_ = program.Wait() // its state is checked instead
	wantEqual(t, "the signal", program.ProcessState.Sys().(syscall.WaitStatus).Signal(), syscall.SIGINT)
}

func TestKeysAmongMouseReportsOutlastSuspend(t *testing.T) {
	keys, tty := openKeyboardPty(t)
	s := screenOnPty(t, keys, tty)
	check(t, s.ReportMouse(true))
	must(keys.WriteString("ea\x1b[<65;5;5Mb"))
	w := s.Stdscr()
	w.Timeout(time.Minute)
	wantEqual(t, "the first key", must(w.GetCh()), 'e')
	check(t, s.Suspend(), s.Resume())
	wantEqual(t, "the next keys", [2]curses.Key{must(w.GetCh()), must(w.GetCh())}, [2]curses.Key{'a', 'b'})
}

func TestAFailedResumeIsRemembered(t *testing.T) {
	if runtime.GOOS != "linux" {
		t.Skip("only Linux is known to refuse the modes of a terminal that has hung up")
	}
	keys, tty := openKeyboardPty(t)
	s := must(curses.NewScreen(tty, tty, setUp(t, "xterm", 4, 12)...))
	defer s.Close()
	check(t, s.Suspend(), keys.Close())
	wantError(t, s.Resume(), syscall.EIO)
	wantEqual(t, "Suspended", s.Suspended(), true)
	wantError(t, s.Stdscr().Refresh(), syscall.EIO)
	wantError(t, s.Resume(), syscall.EIO)
	wantError(t, errorOf(s.ReadEvent(t.Context())), curses.ErrInputClosed)
	check(t, s.Suspend(), s.Stdscr().Refresh())
}
