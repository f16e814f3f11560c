package goncurses_test

import (
	"context"
	"io"
	"os"
	"os/signal"
	"runtime"
	"testing"
	"time"

	"github.com/creack/pty"
	"golang.org/x/sys/unix"

	"github.com/purecurses/curses"
	gc "github.com/purecurses/curses/goncurses"
)

// A realTerminal is a pty of 9 by 31 cells.
type realTerminal struct {
	t             *testing.T
	master, slave *os.File
	shellModes    unix.Termios
}

// initOnPty calls Init with a pty for standard input and output.
func initOnPty(t *testing.T) (*realTerminal, *gc.Window) {
	t.Setenv("TERM", "xterm")
	t.Setenv("LINES", "")
	t.Setenv("COLUMNS", "")
	master, slave, err := pty.Open()
	check(t, err)
	check(t, pty.Setsize(slave, &pty.Winsize{Rows: 9, Cols: 31}))
	go io.Copy(io.Discard, master)
	term := &realTerminal{t: t, master: master, slave: slave}
	term.shellModes = term.modes()

	restore := gc.SetStandardFiles(slave, slave)
	t.Cleanup(func() {
		gc.Reset()
		restore()
		slave.Close()
		master.Close()
	})
	stdscr, err := gc.Init()
	check(t, err)
	return term, stdscr
}

func (r *realTerminal) modes() unix.Termios {
	termios, err := unix.IoctlGetTermios(int(r.slave.Fd()), unix.TCGETS)
	check(r.t, err)
	return *termios
}

func (r *realTerminal) typeKeys(keys string) {
	_, err := r.master.WriteString(keys)
	check(r.t, err)
}

// resize changes the pty's size, and gives the signal time to be handled.
func (r *realTerminal) resize(lines, cols uint16) {
	check(r.t, pty.Setsize(r.slave, &pty.Winsize{Rows: lines, Cols: cols}))
	check(r.t, unix.Kill(unix.Getpid(), unix.SIGWINCH))
	time.Sleep(50 * time.Millisecond)
}

func TestInitOnATerminal(t *testing.T) {
	const lineModes = unix.ICANON | unix.ECHO | unix.ISIG
	term, stdscr := initOnPty(t)
	equal(t, "the size", both(stdscr.MaxYX()), yx{9, 31})
	equal(t, "the modes after Init", term.modes().Lflag&lineModes, unix.ISIG)
	term.typeKeys("a")
	expectKeys(t, stdscr, 'a')

	gc.Raw(true)
	equal(t, "the modes after Raw", term.modes().Lflag&lineModes, 0)
	term.typeKeys("\x03")
	expectKeys(t, stdscr, 3)

	gc.CBreak(false)
	term.typeKeys("bx\x7fc\r")
	expectKeys(t, stdscr, 'b', 'c', '\n')

	gc.End()
	equal(t, "the modes after End", term.modes(), term.shellModes)
	term.typeKeys("d\n")
	stdscr.Timeout(-1)
	equal(t, "a key after End", stdscr.GetChar(), 'd')
	equal(t, "the modes after that read", term.modes(), term.shellModes)

	gc.CBreak(true)
	stdscr.Refresh()
	equal(t, "the modes after a refresh", term.modes().Lflag&lineModes, unix.ISIG)
}

func TestFlowControlStaysOffAfterRaw(t *testing.T) {
	term, stdscr := initOnPty(t)
	expectFlowControl := func(after string, want bool) {
		t.Helper()
		equal(t, "flow control after "+after, term.modes().Iflag&unix.IXON != 0, want)
	}
	gc.CBreak(true)
	expectFlowControl("CBreak", true)
	gc.Raw(true)
	gc.CBreak(true)
	expectFlowControl("Raw and CBreak", false)
	equal(t, "signal keys", term.modes().Lflag&unix.ISIG, unix.ISIG)
	gc.End()
	expectFlowControl("End", true)
	stdscr.Refresh()
	expectFlowControl("a refresh", false)
	check(t, gc.HalfDelay(1))
	expectFlowControl("HalfDelay", false)
	gc.Raw(false)
	expectFlowControl("Raw(false)", true)
}

func TestResizeDoesNothingByItself(t *testing.T) {
	term, stdscr := initOnPty(t)
	bar := newWindow(t, 1, 31, 8, 0)
	term.resize(4, 10)
	stdscr.Refresh()
	term.typeKeys("a")
	expectKeys(t, stdscr, 'a')
	equal(t, "the screen's size", both(stdscr.MaxYX()), yx{9, 31})
	equal(t, "a window's size", both(bar.MaxYX()), yx{1, 31})

	gc.End()
	term.resize(5, 12)
	expectKeys(t, stdscr)
	equal(t, "the modes after End and a resize", term.modes(), term.shellModes)
}

func TestInterruptDoesNotBringAResize(t *testing.T) {
	interrupts := make(chan os.Signal, 2)
	signal.Notify(interrupts, os.Interrupt)
	defer signal.Stop(interrupts)
	term, stdscr := initOnPty(t)
	term.resize(4, 10)
	check(t, unix.Kill(unix.Getpid(), unix.SIGINT))
	<-interrupts
	if runtime.GOARCH != "amd64" && runtime.GOARCH != "arm64" {
		<-interrupts // There it comes again when the screen passes it on, and unheard it would end the tests.
	}
	term.typeKeys("a") // It is read once the screen has the terminal again.
	expectKeys(t, stdscr, 'a')
	equal(t, "the screen's size", both(stdscr.MaxYX()), yx{9, 31})
}

func TestProgramFollowsTheSizeItself(t *testing.T) {
	for name, follow := range map[string]func(){
		"ResizeTerm": func() { _ = gc.ResizeTerm(5, 20) },
		"End and Refresh": func() {
			gc.End()
			gc.StdScr().Refresh()
		},
	} {
		t.Run(name, func(t *testing.T) {
			term, stdscr := initOnPty(t)
			bar := newWindow(t, 1, 31, 2, 0)
			term.resize(5, 20)
			follow()
			equal(t, "the screen's size", both(stdscr.MaxYX()), yx{5, 20})
			equal(t, "a window's size", both(bar.MaxYX()), yx{1, 20})
			expectKeys(t, stdscr, gc.KEY_RESIZE)

			gc.End()
			stdscr.Refresh()
			expectKeys(t, stdscr)
		})
	}
}

func TestReadsOfPackageCursesGetResizes(t *testing.T) {
	ctx, cancel := context.WithTimeout(t.Context(), time.Minute)
	defer cancel()
	for name, read := range map[string]func() (curses.Key, error){
		"GetCh": func() (curses.Key, error) {
			gc.StdScr().Timeout(30_000)
			return gc.StdScr().Curses().GetCh()
		},
		"ReadEvent": func() (curses.Key, error) {
			e, err := gc.CursesScreen().ReadEvent(ctx)
			return e.Key, err
		},
	} {
		t.Run(name, func(t *testing.T) {
			term, stdscr := initOnPty(t)
			for _, size := range []yx{{5, 20}, {12, 40}} { // before the first read, and after it
				term.resize(uint16(size.y), uint16(size.x))
				key, err := read()
				check(t, err)
				equal(t, "the key", key, curses.KeyResize)
				equal(t, "the size", both(stdscr.MaxYX()), size)
			}
		})
	}
}

func TestResizeTermToTheSameSize(t *testing.T) {
	_, stdscr := start(t, 5, 20)
	check(t, gc.ResizeTerm(5, 20))
	expectKeys(t, stdscr, gc.KEY_RESIZE)
}
