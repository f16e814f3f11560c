package curses_test

import (
	"context"
	"errors"
	"fmt"
	"io"
	"log"
	"os"
	"os/exec"
	"strings"
	"time"

	"github.com/purecurses/curses"
)

// Most programs are a loop that draws everything and waits for a key.
func Example() {
	screen, err := curses.Init()
	if err != nil {
		log.Fatal(err)
	}
	defer screen.Close()
	screen.StartColor()
	screen.UseDefaultColors()

	w, count := screen.Stdscr(), 0
	for {
		lines, cols := w.Size() // after a KeyResize this is the new size
		w.Erase()
		w.AttrSet(curses.ColorAttr(curses.RGB(255, 136, 0), curses.ColorDefault))
		w.MvPrintf(lines/2, cols/2, "%d", count)
		switch key, err := w.GetCh(); {
		case err != nil || key == 'q':
			return
		case key == curses.KeyUp:
			count++
		}
	}
}

// A server opens a screen for each client.
func ExampleNewScreen() {
	in, out := strings.NewReader("\x1b[A"), io.Discard // the client's connection
	screen, err := curses.NewScreen(in, out,
		curses.WithTerm("xterm-256color"), curses.WithSize(24, 80), curses.WithEnv([]string{"LANG=C.UTF-8"}))
	if err != nil {
		log.Fatal(err)
	}
	defer screen.Close()
	fmt.Println(screen.Stdscr().GetCh())
	// Output: Up <nil>
}

func ExampleScreen_NewWindow() {
	screen := open("xterm") // in a program, curses.Init
	defer screen.Close()

	dialog, _ := screen.NewWindow(3, 11, 5, 20)
	dialog.Box(0, 0)
	dialog.MvAddStr(1, 2, "Saved.")
	dialog.Refresh()

	for y := range 3 {
		dialog.Move(y, 0)
		fmt.Println(dialog.InStr(-1))
	}
	// Output:
	// ┌─────────┐
	// │ Saved.  │
	// └─────────┘
}

func ExampleScreen_NewPad() {
	screen := open("xterm") // in a program, curses.Init
	defer screen.Close()

	pad, _ := screen.NewPad(1000, 80)
	for y := range 1000 {
		pad.MvPrintf(y, 0, "line %d", y)
	}
	// Show it from line 500 on, on all but the last line of the screen.
	lines, cols := screen.Size()
	fmt.Println(pad.RefreshPad(500, 0, 0, 0, lines-2, cols-1))
	// Output: <nil>
}

// A window that scrolls makes a log.
func ExampleWindow_Write() {
	screen := open("xterm") // in a program, curses.Init
	defer screen.Close()

	w, _ := screen.NewWindow(3, 20, 0, 0)
	w.ScrollOK(true)
	logger := log.New(w, "", 0)
	for n := range 10 {
		logger.Println("request", n)
	}
	w.Move(0, 0)
	fmt.Println(w.InStr(9))
	// Output: request 8
}

func ExampleWindow_AddNStr() {
	screen := open("xterm") // in a program, curses.Init
	defer screen.Close()

	w := screen.Stdscr()
	w.AddNStr("\x1b日本語.txt", 7)
	w.Move(0, 0)
	fmt.Printf("%q\n", w.InStr(7))
	// Output: "^[日本 "
}

func ExampleStringWidth() {
	fmt.Println(curses.StringWidth("café"), curses.StringWidth("日本"), curses.StringWidth("🇯🇵"))
	// Output: 4 4 2
}

// With a timeout a program goes on while no key is typed.
func ExampleWindow_Timeout() {
	screen, err := curses.Init()
	if err != nil {
		log.Fatal(err)
	}
	defer screen.Close()

	w := screen.Stdscr()
	w.Timeout(time.Second)
	for {
		w.MvAddStr(0, 0, time.Now().Format(time.TimeOnly))
		if _, err := w.GetCh(); !errors.Is(err, curses.ErrTimeout) {
			return
		}
	}
}

func ExampleScreen_ReadEvent() {
	screen, err := curses.Init()
	if err != nil {
		log.Fatal(err)
	}
	defer screen.Close()
	screen.ReportMouse(true)

	w := screen.Stdscr()
	for {
		switch event, err := screen.ReadEvent(context.Background()); {
		case err != nil || event == curses.Event{Key: 'x', Mod: curses.ModCtrl}:
			return
		case event.Key == curses.KeyMouse && event.Mouse.Button == curses.ButtonLeft:
			w.MvAddCh(event.Mouse.Y, event.Mouse.X, '*', curses.AttrBold)
			w.Refresh()
		}
	}
}

func ExampleScreen_Suspend() {
	screen, err := curses.Init()
	if err != nil {
		log.Fatal(err)
	}
	defer screen.Close()

	screen.Suspend()
	editor := exec.Command("vi", "notes.txt")
	editor.Stdin, editor.Stdout, editor.Stderr = os.Stdin, os.Stdout, os.Stderr
	err = editor.Run()
	screen.Resume()

	screen.Stdscr().Printf("The editor has ended: %v", err)
	screen.Stdscr().GetCh()
}
