package tcellscreen_test

import (
	"fmt"
	"slices"
	"testing"

	"github.com/gdamore/tcell/v2"

	"github.com/purecurses/curses"
	"github.com/purecurses/curses/cursestest"
)

// tcellsEvents returns what tcell's own decoder makes of input.
func tcellsEvents(input string, width, height int) []string {
	events := make(chan tcell.Event, 100)
	decoder := tcell.NewInputProcessor(events)
	decoder.SetSize(width, height)
	<-events
	decoder.ScanUTF8([]byte(input))
	var described []string
	for range len(events) {
		described = append(described, describe(<-events))
	}
	return described
}

// eventsSoFar takes the events that have come.
func eventsSoFar(screen tcell.Screen) []string {
	var described []string
	for screen.HasPendingEvent() {
		described = append(described, describe(screen.PollEvent()))
	}
	return described
}

func keyInputs() []string {
	inputs := []string{"é", "世", "😀", "\x1b[Z", "\x1bOA", "\x1bOH", "\x1bOP", "\x1bOS", "\x1b[9;2u", "\x1b[13;2u", "\x1b[27u",
		"\x1b[105;5u", "\x1b[97;3u", "\x1b[97;7u", "\x1b[127;5u", "\x1b[27;5;105~", "\x1b[27;5;13~", "\x1b[27;5;49~", "\x1b[27;2;65~"}
	for b := range byte(128) {
		if b != '\x1b' {
			inputs = append(inputs, string(rune(b)))
		}
	}
	for _, r := range "abzAZ09 .,/\x7f\x01\x1a" {
		inputs = append(inputs, "\x1b"+string(r))
	}
	for mod := 2; mod <= 16; mod++ {
		for _, final := range "ABCDFHPQS" {
			inputs = append(inputs, fmt.Sprintf("\x1b[1;%d%c", mod, final))
		}
	}
	for _, number := range []int{2, 3, 5, 6, 15, 17, 18, 19, 20, 21, 23, 24} {
		inputs = append(inputs, fmt.Sprintf("\x1b[%d~", number))
		for mod := 2; mod <= 8; mod++ {
			inputs = append(inputs, fmt.Sprintf("\x1b[%d;%d~", number, mod))
		}
	}
	return inputs
}

func reportInputs() []string {
	inputs := []string{
		"\x1b[I", "\x1b[O", "\x1b[<35;3;4M", "\x1b[<0;99;99M\x1b[<0;99;99m",
		"\x1b[200~\x1b[201~", "\x1b[200~\x01\b\x7f\x1b[201~", "\x1b[200~one\ttwo\r世界\x1b[201~x",
	}
	for mod := 0; mod < 32; mod += 4 {
		for button := range 3 {
			b := mod + button
			inputs = append(inputs, fmt.Sprintf("\x1b[<%d;1;2M\x1b[<%d;3;4M\x1b[<%d;5;6m", b, b+32, b))
		}
		for wheel := 64; wheel < 68; wheel++ {
			inputs = append(inputs, fmt.Sprintf("\x1b[<%d;7;8M", mod+wheel))
		}
	}
	return inputs
}

func TestInputGivesTheEventsOfTcellsDecoder(t *testing.T) {
	for _, name := range []string{"xterm-256color", "tmux-256color"} {
		term := cursestest.New(t, name, 10, 20)
		screen := start(t, term.Screen())
		screen.EnableMouse()
		screen.EnablePaste()
		screen.EnableFocus()
		for _, input := range slices.Concat(keyInputs(), reportInputs()) {
			term.Type(input)
			got := eventsSoFar(screen)
			want := tcellsEvents(input, 20, 10)
			if !slices.Equal(got, want) || len(want) == 0 {
				t.Errorf("%s: %q gives %q, want %q", name, input, got, want)
			}
		}
	}
}

func TestAKeyIsTheSameInEveryEncoding(t *testing.T) {
	encodings := map[string][]string{
		"Esc":        {"\x1b", "\x1b[27u"},
		"Ctrl+Space": {"\x00", "\x1b[32;5u", "\x1b[27;5;32~"},
		"Ctrl+]":     {"\x1d", "\x1b[93;5u"},
		"Alt+Enter":  {"\x1b\r", "\x1b[13;3u"},
	}
	term, screen := open(t, 2, 10)
	for want, inputs := range encodings {
		for _, input := range inputs {
			term.Type(input)
			expectEvents(t, screen, want)
		}
	}
}

func TestKeysWithoutAConstantInCurses(t *testing.T) {
	term, screen := open(t, 2, 10)
	s := term.Screen()
	for _, name := range []string{"KEY_SUSPEND", "KEY_F(63)", "KEY_PRINT", "KEY_A1"} {
		err := s.UngetCh(s.KeyNamed(name))
		if err != nil {
			t.Fatal(err)
		}
	}
	term.Type("x")
	expectEvents(t, screen, "UpLeft", "Print", "F63", "Rune[x]")
}

func TestReportsComeOnlyWhileTheyAreEnabled(t *testing.T) {
	term, screen := open(t, 5, 10)
	mouse := func(action curses.MouseAction, button curses.Button) curses.Event {
		return curses.Event{Key: curses.KeyMouse, Mouse: curses.Mouse{Y: 1, X: int(action), Action: action, Button: button}}
	}
	all := []curses.Event{
		mouse(curses.MouseMove, curses.ButtonNone), mouse(curses.MousePress, curses.ButtonLeft),
		mouse(curses.MouseDrag, curses.ButtonLeft), mouse(curses.MouseRelease, curses.ButtonLeft),
		{Key: curses.KeyFocusIn}, {Key: curses.KeyPaste, Text: "p"},
	}
	steps := []struct {
		name   string
		change func()
		events int // the paste's one key is always among them
	}{
		{"at first", func() {}, 1},
		{"the whole mouse", func() { screen.EnableMouse() }, 5},
		{"drags", func() { screen.EnableMouse(tcell.MouseButtonEvents, tcell.MouseDragEvents) }, 4},
		{"buttons", func() { screen.EnableMouse(tcell.MouseButtonEvents) }, 3},
		{"no mouse", screen.DisableMouse, 1},
		{"focus", screen.EnableFocus, 2},
		{"no focus", screen.DisableFocus, 1},
		{"paste", screen.EnablePaste, 3},
		{"no paste", screen.DisablePaste, 1},
	}
	for _, step := range steps {
		step.change()
		for _, e := range all {
			term.Send(e)
		}
		got := eventsSoFar(screen)
		if len(got) != step.events {
			t.Errorf("%s: got %q, want %d events", step.name, got, step.events)
		}
	}
}

func TestMousePositionsLeaveOutRippedLines(t *testing.T) {
	term, screen := open(t, 5, 10, curses.WithRippedLine(1))
	screen.EnableMouse()
	term.Type("\x1b[<0;3;3M\x1b[<32;3;1M")
	expectEvents(t, screen, "mouse 2,1 buttons 0x1 mod 0", "mouse 2,0 buttons 0x1 mod 0")
}

func TestFocusEventsHaveATime(t *testing.T) {
	term, screen := open(t, 2, 10)
	screen.EnableFocus()
	term.Send(curses.Event{Key: curses.KeyFocusOut})
	if inTime(t, screen.PollEvent).When().IsZero() {
		t.Error("the time is zero")
	}
}
