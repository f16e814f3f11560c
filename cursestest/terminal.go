// Package cursestest tests curses programs in go test, with no terminal.
//
// A [Terminal] is an emulator with a [curses.Screen] on it. A test draws on that
// screen or runs a program on it, types keys, and checks what a user would see.
// Write the program as a function of a Screen, and keep [curses.Init] in main.
//
//	func TestCounter(t *testing.T) {
//		term := cursestest.New(t, "xterm-256color", 24, 80)
//		term.Run(counter) // a func(*curses.Screen) error
//		term.Type("ab")
//		term.Press(curses.KeyUp)
//		term.Expect("3 keys")
//		if got := term.Cell(0, 0).FG; got != curses.ColorGreen {
//			t.Errorf("the count is %v", got)
//		}
//	}
package cursestest

import (
	"context"
	"errors"
	"strings"
	"testing"
	"time"

	"github.com/purecurses/curses"
	"github.com/purecurses/curses/internal/quirks"
	"github.com/purecurses/curses/internal/terminfo"
	"github.com/purecurses/curses/internal/vt"
)

// patience is how long a Terminal waits for a program before the test fails.
const patience = 10 * time.Second

// A Terminal is an emulated terminal. Call its methods from the test's goroutine.
type Terminal struct {
	t      testing.TB
	screen *curses.Screen
	device *device
	ended  chan struct{} // nil until Run
	result error
}

// New opens a screen on an emulated terminal, and closes it when the test ends.
//
// These values of term give the same result on every machine: xterm,
// xterm-16color, xterm-256color, xterm-direct, screen, screen-256color, tmux,
// tmux-256color, linux, vt100 and vt220. Others are looked up as usual, and the
// test fails if they use a sequence that the emulator does not know. The
// screen's environment is empty unless opts include [curses.WithEnv].
//
// Under the names of xterm and tmux the terminal confirms all that
// [curses.Screen.Probe] asks for. Use screen, linux or vt220 to test the fallbacks.
func New(t testing.TB, term string, lines, cols int, opts ...curses.Option) *Terminal {
	t.Helper()
	setUp := []curses.Option{
		curses.WithTerm(term), curses.WithSize(lines, cols), curses.WithEnv(nil), curses.WithEscapeDelay(0),
	}
	if builtin := terminfo.Builtin(term); builtin != nil {
		setUp = append(setUp, curses.WithTerminfo(builtin))
	}
	setUp = append(setUp, opts...)
	options, err := emulatorOptions(term)
	if err != nil {
		t.Fatalf("cursestest: terminal %q: %v", term, err)
	}
	d := newDevice(options)
	screen, err := curses.NewScreen(d, d, setUp...)
	if err != nil {
		t.Fatalf("cursestest: %v", err)
	}
	// The options may have changed the size, and the screen need not cover the terminal.
	info, err := curses.LoadTerminfo(setUp...)
	if err != nil {
		t.Fatalf("cursestest: %v", err)
	}
	lines, _ = info.Number("lines")
	cols, _ = info.Number("cols")
	ambiguousWide := screen.Stdscr().StringWidth("α") == 2
	d.with(func(e *vt.Terminal) {
		e.Resize(lines, cols)
		e.AmbiguousWide = ambiguousWide
	})
	terminal := &Terminal{t: t, screen: screen, device: d}
	t.Cleanup(terminal.close)
	return terminal
}

func emulatorOptions(term string) (vt.Options, error) {
	noVariables := func(string) string { return "" }
	entry, err := terminfo.Decode(terminfo.Builtin(term))
	if err != nil {
		entry, err = terminfo.Find(term, noVariables)
	}
	if err != nil {
		return vt.Options{}, err
	}
	options := vt.OptionsFor(entry)
	if quirks.Of(term, 0, noVariables).Has(quirks.Emulator) {
		return options.Modern(), nil
	}
	return options, nil
}

func (t *Terminal) close() {
	if err := t.screen.Close(); err != nil {
		t.t.Errorf("cursestest: %v", err)
	}
	if t.ended != nil {
		select {
		case <-t.ended:
			if t.result != nil && !comesFromClosing(t.result) {
				t.t.Errorf("cursestest: the program failed: %v", t.result)
			}
		case <-time.After(patience):
			t.t.Errorf("cursestest: the program still runs %v after its screen was closed", patience)
		}
	}
	t.device.with(func(e *vt.Terminal) {
		if e.Err() != nil {
			t.t.Errorf("cursestest: %v", e.Err())
		}
	})
}

// comesFromClosing reports whether err is what a program returns when its screen is
// closed under it. It also goes by the text, since tview and others pass on only that.
func comesFromClosing(err error) bool {
	return errors.Is(err, curses.ErrClosed) || errors.Is(err, context.Canceled) ||
		strings.Contains(err.Error(), curses.ErrClosed.Error())
}

// Screen returns the screen on the terminal.
func (t *Terminal) Screen() *curses.Screen { return t.screen }

// Run starts program in a goroutine, and returns once that waits for input or
// has ended. So do the methods that send it input. An error of the program's
// fails the test, unless Wait takes it or it comes from the test's end.
func (t *Terminal) Run(program func(*curses.Screen) error) {
	t.t.Helper()
	if t.ended != nil || program == nil {
		t.t.Fatal("cursestest: Run needs a program, and takes one at a time")
	}
	ended := make(chan struct{})
	t.ended = ended
	go func() {
		defer close(ended)
		t.result = program(t.screen)
	}()
	t.send("")
}

// Wait waits for the program to end, and returns its error.
func (t *Terminal) Wait() error {
	t.t.Helper()
	if t.ended == nil {
		t.t.Fatal("cursestest: Wait without Run")
	}
	select {
	case <-t.ended:
	case <-time.After(patience):
		t.t.Fatalf("cursestest: the program has not ended after %v\n%s", patience, t)
	}
	err := t.result
	t.ended = nil
	t.result = nil
	return err
}

// Resize changes the size of the terminal, as dragging its window would.
func (t *Terminal) Resize(lines, cols int) {
	t.t.Helper()
	if lines < 1 || cols < 1 || lines > 1<<22/cols {
		t.t.Fatalf("cursestest: cannot resize to %d lines and %d columns", lines, cols)
	}
	t.device.with(func(e *vt.Terminal) { e.Resize(lines, cols) })
	if err := t.screen.Resize(lines, cols); err != nil {
		t.t.Fatalf("cursestest: %v", err)
	}
	t.send("")
}

// SetTheme makes the terminal black on white for [curses.ThemeLight], and else
// white on black, as it is at first. A program that has asked gets [curses.KeyTheme].
func (t *Terminal) SetTheme(theme curses.Theme) {
	t.t.Helper()
	var black, white = [3]uint16{}, [3]uint16{0xffff, 0xffff, 0xffff}
	fg, bg := white, black
	report := "\x1b[?997;1n"
	if theme == curses.ThemeLight {
		fg, bg = black, white
		report = "\x1b[?997;2n"
	}
	t.device.with(func(e *vt.Terminal) {
		e.FG, e.BG = fg, bg
		if !e.Modes[2031] {
			report = ""
		}
	})
	t.send(report)
}

// send delivers input, and lets a running program deal with it.
func (t *Terminal) send(input string) {
	t.t.Helper()
	idle := t.device.deliver(input)
	if t.ended == nil {
		return
	}
	select {
	case <-idle:
	case <-t.ended:
	case <-time.After(patience):
		t.t.Fatalf("cursestest: the program has neither read input nor ended after %v\n%s", patience, t)
	}
}
