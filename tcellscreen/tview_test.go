package tcellscreen_test

import (
	"fmt"
	"testing"

	"github.com/gdamore/tcell/v2"
	"github.com/rivo/tview"

	"github.com/purecurses/curses"
	"github.com/purecurses/curses/cursestest"
	"github.com/purecurses/curses/tcellscreen"
)

// picker is a tview application: a list, a field, and a line that tells what happened last.
func picker(screen *curses.Screen) error {
	app := tview.NewApplication()
	app.SetScreen(tcellscreen.New(screen))
	app.EnableMouse(true).EnablePaste(true)

	status := tview.NewTextView().SetText("ready")
	list := tview.NewList().ShowSecondaryText(false)
	for _, item := range []string{"apple", "林檎", "pear", "plum"} {
		list.AddItem(item, "", 0, nil)
	}
	list.SetChangedFunc(func(_ int, item, _ string, _ rune) { status.SetText("on " + item) })
	list.SetBorder(true)
	field := tview.NewInputField().SetLabel("> ")
	field.SetChangedFunc(func(text string) { status.SetText(fmt.Sprint(len(text), " bytes")) })

	app.SetInputCapture(func(e *tcell.EventKey) *tcell.EventKey {
		switch e.Key() {
		case tcell.KeyTab:
			app.SetFocus(field)
		case tcell.KeyCtrlZ:
			app.Suspend(func() { status.SetText(fmt.Sprint("suspended: ", screen.Suspended())) })
		default:
			return e
		}
		return nil
	})
	rows := tview.NewFlex().SetDirection(tview.FlexRow)
	rows.AddItem(list, 0, 1, true).AddItem(field, 1, 0, false).AddItem(status, 1, 0, false)
	return app.SetRoot(rows, true).Run()
}

func TestATviewApplication(t *testing.T) {
	t.Setenv("LC_ALL", "C.UTF-8")
	term := cursestest.New(t, "xterm-256color", 6, 16)
	term.Run(picker)
	term.WaitFor("ready")
	term.Expect(
		"╔══════════════╗",
		"║apple         ║",
		"║林檎          ║",
		"╚══════════════╝",
		">",
		"ready")

	term.Press(curses.KeyDown, curses.KeyDown)
	term.WaitFor("on pear")
	selected := term.Cell(2, 1)
	if selected != (cursestest.Cell{Text: "p", FG: curses.ColorBlack, BG: 15}) {
		t.Errorf("the selection starts with %+v", selected)
	}
	term.Send(curses.Event{Key: curses.KeyMouse, Mouse: curses.Mouse{Y: 1, X: 2, Button: curses.ButtonLeft, Action: curses.MouseClick}})
	term.WaitFor("on 林檎")

	term.Type("\tab")
	term.Send(curses.Event{Key: curses.KeyPaste, Text: "cé"})
	term.WaitFor("5 bytes")
	term.Type("\x1a")
	term.WaitFor("suspended: true")

	term.Resize(7, 18)
	term.WaitFor("└────────────────┘")
	term.Expect(
		"┌────────────────┐",
		"│林檎            │",
		"│pear            │",
		"│plum            │",
		"└────────────────┘",
		"> abcé",
		"suspended: true")
	y, x, visible := term.Cursor()
	if y != 5 || x != 6 || !visible {
		t.Errorf("the cursor is at %d,%d, visible: %v", x, y, visible)
	}

	term.Type("\x03")
	err := term.Wait()
	if err != nil {
		t.Error(err)
	}
	term.Expect()
}

func TestAnApplicationMayRunUntilTheTestEnds(t *testing.T) {
	term := cursestest.New(t, "xterm-256color", 6, 16)
	term.Run(picker)
	term.WaitFor("ready")
}
