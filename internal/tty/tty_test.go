//go:build linux

package tty_test

import (
	"cmp"
	"os"
	"os/exec"
	"runtime"
	"strings"
	"syscall"
	"testing"

	"github.com/creack/pty"

	"github.com/purecurses/curses"
	"github.com/purecurses/curses/internal/terminfo"
)

const ctrlC, ctrlZ, ctrlBackslash = "\x03", "\x1a", "\x1c"

func TestEveryEndRestoresTheTerminal(t *testing.T) {
	for name, c := range map[string]struct {
		mode, keys   string
		signal       syscall.Signal
		want, output string
	}{
		"Close":           {keys: "q", want: "exit status 0"},
		"panic":           {keys: "p", want: "exit status 2", output: "\x1b[?1049l\x1b[23;0;0tpanic: on purpose"},
		"guarded panic":   {keys: "g", want: "exit status 2", output: "\x1b[?1049l\x1b[23;0;0tpanic: on purpose"},
		"Ctrl-C":          {keys: ctrlC, want: "signal: interrupt"},
		"Ctrl-Backslash":  {keys: ctrlBackslash, want: "exit status 2", output: "SIGQUIT"},
		"SIGTERM":         {signal: syscall.SIGTERM, want: "signal: terminated"},
		"SIGHUP":          {signal: syscall.SIGHUP, want: "signal: hangup"},
		"its own SIGTERM": {mode: "graceful", signal: syscall.SIGTERM, want: "exit status 0"},
	} {
		t.Run(name, func(t *testing.T) {
			s := start(t, cmp.Or(c.mode, "plain"))
			if s.send(c.keys); c.signal != 0 {
				s.signal(c.signal)
			}
			s.wantEnd(c.want)
			s.waitForRestored()
			s.waitForOutput(c.output)
		})
	}
}

func TestProgramWithItsOwnHandlerLivesOn(t *testing.T) {
	s := start(t, "handler")
	s.send(ctrlC)
	s.waitForOutput("\x1b[?1049l")
	s.waitForScreen("<ready>")
	s.send("a")
	s.waitForScreen("<a>")
	s.signal(syscall.SIGTERM)
	s.wantEnd("signal: terminated")
	s.waitForRestored()
}

func TestCtrlZAgainAndAgain(t *testing.T) {
	s := start(t, "job")
	for _, key := range []string{"1", "2", "3"} {
		s.send(ctrlZ)
		s.waitForStop()
		s.waitForRestored()
		s.signal(syscall.SIGCONT)
		s.waitForScreen("<ready>")
		s.send(key)
		s.waitForScreen("<" + key + ">")
	}
}

func TestAnEditorGetsEveryByteAndCtrlZ(t *testing.T) {
	for name, key := range map[string]string{"Suspend": "e", "Close": "c"} {
		t.Run(name, func(t *testing.T) {
			s := start(t, "job")
			s.send(key)
			s.waitForOutput("editing")
			s.waitForRestored()
			s.signal(syscall.SIGTSTP)
			s.waitForStop()
			s.signal(syscall.SIGCONT)
			s.send("all of this\r")
			if s.waitForOutput("got all of this"); name == "Suspend" {
				s.waitForScreen("<e>")
				s.send("q")
			}
			s.waitForOutput("the job ended with exit status 0")
		})
	}
}

func TestWhatIsTypedAheadGoesToTheEditor(t *testing.T) {
	s := start(t, "plain")
	s.send("sahead\n")
	s.waitForOutput("got ahead")
}

func TestCtrlZWithoutAShellDoesNotFreeze(t *testing.T) {
	s := start(t, "plain")
	s.send(ctrlZ)
	s.waitForOutput("\x1b[?1049l")
	s.waitForScreen("<ready>")
	s.send("q")
	s.wantEnd("exit status 0")
}

func TestJobStartedInTheBackgroundCanBeKilled(t *testing.T) {
	s := start(t, "background job")
	s.waitForOutput("the job ended with signal: terminated")
	s.waitForRestored()
}

func TestKeysComeAtOnceAndWithoutEcho(t *testing.T) {
	s := start(t, "plain")
	s.send("ă\x1bOA\x1b[A\x1b]11;rgb:0/0/0\x1b\\\x1b[?62;22c\x1b[200~q\x1b[201~\x1b[<64;3;2M\x1b")
	s.waitForScreen(`<ready><ă><Up><Up><Paste "q"><Mouse wheel-up press at 1,2><Escape>`)
	s.until("no query", func() bool {
		return !strings.Contains(string(s.output), "\x1b[c") && !strings.Contains(string(s.output), ";?")
	})
}

func TestFlushingUngettingAndReadingALine(t *testing.T) {
	s := start(t, "plain")
	s.send("ldropped")
	s.waitForScreen("?u")
	s.send("ab\x7fc")
	s.waitForScreen("?uac")
	s.send("\r")
	s.waitForScreen("<line uac>")
}

func TestReadsTimeOut(t *testing.T) {
	s := start(t, "plain")
	s.send("t")
	s.waitForScreen("<timeouts true true>")
}

func TestSequenceSplitAcrossReads(t *testing.T) {
	s := start(t, "plain", func(c *exec.Cmd) { c.Env = append(c.Env, "ESCDELAY=60000") })
	s.send("a\x1b")
	s.waitForScreen("<a>")
	s.send("[A")
	s.waitForScreen("<ready><a><Up>")
}

func TestRawMode(t *testing.T) {
	s := start(t, "plain")
	s.send("r")
	s.waitForScreen("<r>")
	s.send(ctrlC + ctrlZ + "\x13")
	s.waitForScreen("<Ctrl+C><Ctrl+Z><Ctrl+S>")
	s.send("q")
	s.waitForRestored()
}

func TestResize(t *testing.T) {
	s := start(t, "plain")
	check(t, pty.Setsize(s.slave, &pty.Winsize{Rows: 10, Cols: 40}))
	s.waitForScreen("<ready><10 40>")
}

func TestStandardFilesStayThePrograms(t *testing.T) {
	var stdout strings.Builder
	s := start(t, "plain", func(c *exec.Cmd) { c.Stdin, c.Stdout = strings.NewReader("q piped"), &stdout })
	s.send("fq")
	if s.wantEnd("exit status 0"); stdout.String() != "q piped" {
		t.Errorf("standard output got %q", &stdout)
	}
}

func TestHangUpIsALastingError(t *testing.T) {
	var stdout strings.Builder
	s := start(t, "nohup", func(c *exec.Cmd) { c.Stdout = &stdout })
	check(t, s.master.Close())
	if s.wantEnd("exit status 0"); stdout.String() != "input stays closed: true\n" {
		t.Errorf("the program said %q", &stdout)
	}
}

func TestInitWithoutATerminal(t *testing.T) {
	cmd := exec.Command(os.Args[0])
	cmd.Env, cmd.SysProcAttr = []string{"CURSES_TEST_PROGRAM=plain"}, &syscall.SysProcAttr{Setsid: true}
	if output, err := cmd.CombinedOutput(); err == nil || !strings.Contains(string(output), "needs a terminal") {
		t.Errorf("got %v and %q", err, output)
	}
}

func TestCloseLeavesNothing(t *testing.T) {
	s := openPty(t)
	cycle := func() {
		screen, err := curses.NewScreen(s.slave, s.slave, curses.WithTerminfo(terminfo.Builtin("xterm")))
		check(t, err)
		go screen.Stdscr().GetCh()
		runtime.Gosched()
		check(t, screen.Close())
	}
	files := func() int {
		entries, err := os.ReadDir("/dev/fd")
		check(t, err)
		return len(entries)
	}
	cycle() // starts the signal handler
	hadFiles, hadGoroutines := files(), runtime.NumGoroutine()
	for range 100 {
		cycle()
	}
	s.until("as few files and goroutines as before", func() bool { return files() <= hadFiles && runtime.NumGoroutine() <= hadGoroutines })
}
