//go:build unix && !aix

package tty_test

import (
	"runtime"
	"strings"
	"syscall"
	"testing"

	"github.com/creack/pty"
	"golang.org/x/sys/unix"
)

func TestEveryEndRestoresTheTerminal(t *testing.T) {
	const panicked = "\x1b[?1049l\x1b[23;0;0tpanic: on purpose"
	for name, c := range map[string]struct {
		mode, keys   string
		signal       syscall.Signal
		want, output string
	}{
		"Close":           {keys: "q", want: "exit status 0"},
		"panic":           {keys: "p", want: "exit status 2", output: panicked},
		"guarded panic":   {keys: "g", want: "exit status 2", output: panicked},
		"Ctrl-C":          {keys: ctrlC, want: "signal: interrupt"},
		"Ctrl-C as CSI u": {keys: "\x1b[99;5u", want: "signal: interrupt"},
		"Ctrl-Backslash":  {keys: ctrlBackslash, want: "exit status 2", output: "SIGQUIT"},
		"SIGTERM":         {signal: syscall.SIGTERM, want: "signal: terminated"},
		"SIGHUP":          {signal: syscall.SIGHUP, want: "signal: hangup"},
		"its own SIGTERM": {mode: "graceful", signal: syscall.SIGTERM, want: "exit status 0"},
		"its own Ctrl-C":  {mode: "graceful", keys: ctrlC, want: "exit status 0"},
	} {
		t.Run(name, func(t *testing.T) {
			s := start(t, job{mode: c.mode})
			s.send(c.keys)
			if c.signal != 0 {
				s.signal(c.signal)
			}
			s.wantReport(c.want)
			s.waitForRestored()
			s.waitForOutput(c.output)
		})
	}
}

func TestProgramWithItsOwnHandlerLivesOn(t *testing.T) {
	s := start(t, job{mode: "handler"})
	s.send(ctrlC)
	s.waitForOutput(leftAltScreen)
	s.waitForScreen("<ready>")
	s.send("a")
	s.waitForScreen("<a>")
	s.signal(syscall.SIGTERM)
	s.wantReport("signal: terminated")
	s.waitForRestored()
}

func TestSignalEndsAProgramWhoseOutputIsStopped(t *testing.T) {
	const ctrlS = "\x13"
	s := start(t, job{})
	s.send(ctrlS)
	s.send("a")
	s.signal(syscall.SIGTERM)
	s.until("the user's modes", func() bool { return s.modes() == s.userModes })
	s.wantReport("signal: terminated")
}

func TestResize(t *testing.T) {
	s := start(t, job{})
	check(t, pty.Setsize(s.slave, &pty.Winsize{Rows: 10, Cols: 40}))
	s.waitForScreen("<ready><10 40>")
}

func TestCtrlZAgainAndAgain(t *testing.T) {
	s := start(t, job{})
	for _, key := range []string{"1", "2", "3"} {
		s.send(ctrlZ)
		s.wantReport("stopped")
		s.waitForRestored()
		s.order("fg")
		s.waitForScreen("<ready>")
		s.send(key)
		s.waitForScreen("<" + key + ">")
	}
	s.quit()
}

func TestCtrlZWithoutAShellDoesNotFreeze(t *testing.T) {
	s := start(t, job{kind: noJobControl})
	s.send(ctrlZ)
	if runtime.GOOS == "linux" { // Elsewhere it does not stop at all.
		s.wantReport("stopped")
		s.waitForOutput(leftAltScreen)
	}
	s.waitForScreen("<ready>")
	s.quit()
}

func TestInheritedIgnoreOfCtrlZIsRespected(t *testing.T) {
	s := start(t, job{kind: inSubstitution})
	for _, key := range []string{"1", "2", "3"} {
		s.send(ctrlZ + key)
		s.waitForScreen("<" + key + ">")
	}
	s.until("that it never left", func() bool { return !strings.Contains(string(s.output), leftAltScreen) })
	s.quit()
}

func TestCtrlZInTheShellsOwnGroupDoesNotStop(t *testing.T) {
	s := start(t, job{kind: inZshSubstitution})
	s.send(ctrlZ)
	s.waitForOutput(leftAltScreen) // It continues its group, and so repaints.
	s.waitForScreen("<ready>")
	s.quit()
}

// ksh notes a job's modes when the job stops, and sets them again at fg. Under a
// parent that stops first, they are still the program's.
func TestModesThatAShellPutsBackAreNotTheUsers(t *testing.T) {
	s := start(t, job{underParent: true})
	programModes := s.modes()
	s.send(ctrlZ)
	s.wantReport("stopped")
	s.waitForLeft()
	s.setModes(programModes)
	// The shell cannot see when the program itself stops, so one fg may come too early.
	polls := 0
	s.until("the screen again", func() bool {
		back := s.hasScreen("<ready>")
		if !back && polls%250 == 0 {
			s.order("fg")
		}
		polls++
		return back
	})
	s.quit()
}

func TestJobStartedInTheBackgroundWaitsForFg(t *testing.T) {
	s := start(t, job{kind: inBackground})
	s.wantReport("stopped")
	s.order("bg")
	s.wantReport("stopped")
	s.waitForRestored()
	s.order("fg")
	s.waitForScreen("<ready>")
	s.quit()
}

func TestStoppedJobRunsInTheBackgroundWithoutTheTerminal(t *testing.T) {
	s := start(t, job{})
	s.signal(syscall.SIGSTOP) // It has no chance to leave.
	s.wantReport("stopped")
	s.order("bg")
	s.waitForLeft()
	s.order("fg")
	s.waitForScreen("<ready>")
	s.quit()
}

func TestKillEndsAJobThatWaits(t *testing.T) {
	resumeInBackground := func(s *session) {
		s.send("w")
		s.waitForOutput("working")
		s.send(ctrlZ)
		s.wantReport("stopped")
		s.order("bg")
		s.signal(syscall.SIGUSR1)
	}
	pressCtrlZ := func(s *session) { s.send(ctrlZ) }
	for name, c := range map[string]struct {
		job          job
		stop         func(*session)
		want, output string
	}{
		"in Init":      {job: job{kind: inBackground}, want: "signal: terminated"},
		"in Resume":    {stop: resumeInBackground, want: "signal: terminated"},
		"after Ctrl-Z": {stop: pressCtrlZ, want: "signal: terminated"},
		"in Init, with its own signals": {
			job: job{kind: inBackground, mode: "graceful"}, want: "exit status 1", output: "foreground: signal: terminated",
		},
		"in Resume, with its own signals": {
			job: job{mode: "graceful"}, stop: resumeInBackground, want: "exit status 0", output: "foreground: signal: terminated",
		},
		"after Ctrl-Z, with its own signals": {job: job{mode: "graceful"}, stop: pressCtrlZ, want: "exit status 0"},
	} {
		t.Run(name, func(t *testing.T) {
			s := start(t, c.job)
			if c.stop != nil {
				c.stop(s)
			}
			s.wantReport("stopped")
			shellModes := s.userModes // as its line editor sets them
			shellModes.Lflag &^= unix.ECHO | unix.ICANON
			s.setModes(shellModes)
			s.kill()
			s.wantReport(c.want)
			s.waitForOutput(c.output)
			s.waitForLeft()
			if s.modes() != shellModes {
				t.Error("the job changed the shell's modes from the background")
			}
		})
	}
}
