package main

import (
	"strings"
	"testing"

	"github.com/purecurses/curses"
	"github.com/purecurses/curses/cursestest"
)

// start runs the dialog, which leaves what it saves in the string.
func start(t *testing.T) (*cursestest.Terminal, *string) {
	term := cursestest.New(t, "xterm-256color", 18, 72, softLabels)
	saved := new(string)
	term.Run(func(s *curses.Screen) (err error) {
		*saved, err = run(s)
		return err
	})
	return term, saved
}

func expectLine(t *testing.T, term *cursestest.Terminal, y int, text string) {
	t.Helper()
	if !strings.Contains(term.Lines()[y], text) {
		t.Errorf("line %d does not have %q:\n%v", y, text, term)
	}
}

func expectCursor(t *testing.T, term *cursestest.Terminal, wantY, wantX int) {
	t.Helper()
	if y, x, _ := term.Cursor(); y != wantY || x != wantX {
		t.Errorf("the cursor is at %d, %d, want %d, %d", y, x, wantY, wantX)
	}
}

func TestEditAndSave(t *testing.T) {
	term, saved := start(t)
	term.Type("\nZoë 日本\thunter2")
	term.Expect(
		"  purecurses                             a menu · a form · soft labels",
		"",
		"        ╭─── Settings ─────────────────────────────────────────╮",
		"        │                                                      │",
		"        │              │ Account  who you are                  │",
		"        │              │                                       │",
		"        │    Account   │ Name       Zoë 日本                   │",
		"        │              │                                       │",
		"        │    Network   │ Password   •••••••                    │",
		"        │              │                                       │",
		"        │    Display   │                                       │",
		"        │                                                      │",
		"        │    Tab next field   Esc sections                     │",
		"        │                                                      │",
		"        ╰──────────────────────────────────────────────────────╯",
		"",
		"",
		"F1 Save  F2 Reset                                               F8 Quit",
	)
	expectCursor(t, term, 8, 43)

	term.Press(curses.KeyEscape, curses.KeyEnd, curses.KeyEnter, curses.KeyRight, curses.KeyTab)
	term.Send(curses.Event{Key: curses.KeyPaste, Text: "Good\nmorning"})
	term.Press(keySave)
	if err := term.Wait(); err != nil {
		t.Fatal(err)
	}
	want := `Name = "Zoë 日本"
Address = "192.0.2.1"
Port = "8080"
Theme = "dark"
Greeting = "Good\nmorning"
`
	if *saved != want {
		t.Errorf("saved\n%s\nwant\n%s", *saved, want)
	}
}

func TestInvalidFieldHoldsThePage(t *testing.T) {
	term, saved := start(t)
	click := func(y, x int) {
		mouse := curses.Mouse{Y: y, X: x, Button: curses.ButtonLeft, Action: curses.MousePress}
		term.Send(curses.Event{Key: curses.KeyMouse, Mouse: mouse})
	}
	click(8, 15)
	click(8, 41)
	term.Type("0")
	for _, leave := range []func(){
		func() { term.Press(keySave) },
		func() { term.Press(curses.KeyEscape) },
		func() { click(6, 15) },
	} {
		leave()
		expectLine(t, term, 4, "Network")
		expectLine(t, term, 12, "This must be from 1 to 65535")
		expectCursor(t, term, 8, 41)
	}

	term.Press(keyReset)
	expectLine(t, term, 8, "Port       8080 ")
	term.Press(curses.KeyPageDown)
	expectLine(t, term, 4, "Display")
	term.Press(keyQuit)
	if err := term.Wait(); err != nil || *saved != "" {
		t.Errorf("quitting gives %q, %v", *saved, err)
	}
}

func TestResize(t *testing.T) {
	term, _ := start(t)
	whole := term.Lines()
	term.Resize(8, 72)
	expectLine(t, term, 0, "Enlarge")
	expectLine(t, term, 7, "F1 Save")
	term.Resize(leastLines+1, leastCols)
	expectLine(t, term, 0, "╭─ Settings ───────────────────────────────────────╮")
	expectLine(t, term, 3, "│  Account   │ Name       guest                    │")
	term.Resize(18, 72)
	term.Expect(whole...)
}

func TestColorsFollowTheTerminalAndThenTheSetting(t *testing.T) {
	term := cursestest.New(t, "xterm-256color", 18, 72, softLabels, curses.WithDepth(curses.DepthRGB))
	term.SetTheme(curses.ThemeLight)
	term.Run(func(s *curses.Screen) error {
		_, err := run(s)
		return err
	})
	expectTheme := func(want theme) {
		t.Helper()
		term.WaitFor("Settings")
		if got := term.Cell(3, 10).BG; got != want.card {
			t.Errorf("the card is %v, want %v", got, want.card)
		}
	}
	expectTheme(light)
	term.SetTheme(curses.ThemeDark)
	expectTheme(dark)
	term.Press(curses.KeyEnd, curses.KeyEnter, curses.KeyLeft)
	expectTheme(light)
}

func TestSmallTerminal(t *testing.T) {
	term := cursestest.New(t, "vt100", 5, 20, softLabels)
	if _, err := run(term.Screen()); err == nil {
		t.Error("the dialog opens on 5 lines of 20 columns")
	}
}
