package curses_test

import (
	"context"
	"errors"
	"fmt"
	"image/color"
	"io"
	"log"
	"os"
	"os/exec"
	"strings"
	"sync/atomic"
	"time"

	"github.com/purecurses/curses"
)

// Most programs are a loop that draws everything and waits for an event.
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
		w.Refresh()

		event, err := screen.ReadEvent(context.Background())
		switch {
		case err != nil || event.Key == 'q':
			return
		case event.Key == curses.KeyUp:
			count++
		}
	}
}

// A goroutine has the loop draw again, while that waits for a key.
func ExampleScreen_Wake() {
	screen, err := curses.Init()
	if err != nil {
		log.Fatal(err)
	}
	defer screen.Close()

	var percent atomic.Int64
	go screen.Guard(func() {
		for range 100 {
			time.Sleep(30 * time.Millisecond) // the work
			percent.Add(1)
			screen.Wake()
		}
	})

	w := screen.Stdscr()
	for {
		w.MvPrintf(0, 0, "%d%% done. Press any key.", percent.Load())
		w.Refresh()
		event, err := screen.ReadEvent(context.Background())
		if err != nil || event.Key != curses.KeyWake {
			return
		}
	}
}

// A dialog stands out when the screen behind it is dimmed.
func ExampleWindow_Tint() {
	screen, err := curses.Init()
	if err != nil {
		log.Fatal(err)
	}
	defer screen.Close()
	screen.StartColor()
	paper := curses.ColorAttr(curses.RGB(30, 30, 30), curses.RGB(250, 250, 240))

	page := screen.Stdscr()
	page.Bkgd(' ', paper)
	page.AddStr("This text is behind the dialog.")
	page.Tint(curses.RGB(0, 0, 0), 0.35)
	page.NoutRefresh()

	dialog, _ := screen.NewWindow(3, 10, 2, 4)
	dialog.Bkgd(' ', paper)
	dialog.Box(0, 0)
	dialog.MvAddStr(1, 2, "Saved.")
	dialog.GetCh() // refreshes, and waits for a key
}

func ExampleWindow_SetWrap() {
	screen, err := curses.NewScreen(nil, io.Discard, curses.WithTerm("xterm")) // or curses.Init()
	if err != nil {
		log.Fatal(err)
	}
	defer screen.Close()

	w, _ := screen.NewWindow(2, 10, 0, 0)
	w.SetWrap(false)
	w.AddStr("the first line\nthe second line")

	for y := range 2 {
		w.Move(y, 0)
		fmt.Printf("%q\n", w.InStr(-1))
	}
	// Output:
	// "the first "
	// "the second"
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
	screen, err := curses.NewScreen(nil, io.Discard, curses.WithTerm("xterm")) // or curses.Init()
	if err != nil {
		log.Fatal(err)
	}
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
	screen, err := curses.NewScreen(nil, io.Discard, curses.WithTerm("xterm")) // or curses.Init()
	if err != nil {
		log.Fatal(err)
	}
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
	screen, err := curses.NewScreen(nil, io.Discard, curses.WithTerm("xterm")) // or curses.Init()
	if err != nil {
		log.Fatal(err)
	}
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
	screen, err := curses.NewScreen(nil, io.Discard, curses.WithTerm("xterm"), curses.WithSize(24, 80)) // or curses.Init()
	if err != nil {
		log.Fatal(err)
	}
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
		_, err := w.GetCh()
		if !errors.Is(err, curses.ErrTimeout) {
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
		event, err := screen.ReadEvent(context.Background())
		switch {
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

func ExampleScreen_HasColors() {
	screen, err := curses.NewScreen(nil, io.Discard, curses.WithTerm("vt100")) // or curses.Init()
	if err != nil {
		log.Fatal(err)
	}
	defer screen.Close()

	warning := curses.AttrReverse
	if screen.HasColors() {
		screen.StartColor()
		warning = curses.ColorAttr(curses.ColorRed, curses.ColorBlack)
	}
	fmt.Println(warning)
	// Output: reverse
}

func ExampleScreen_StartColor() {
	screen, err := curses.NewScreen(nil, io.Discard, curses.WithTerm("vt100")) // or curses.Init()
	if err != nil {
		log.Fatal(err)
	}
	defer screen.Close()

	fmt.Println(screen.StartColor()) // drawing goes on in monochrome
	// Output: curses: terminal "vt100" has no colors
}

func ExampleScreen_Colors() {
	screen, err := curses.NewScreen(nil, io.Discard, curses.WithTerm("xterm-256color")) // or curses.Init()
	if err != nil {
		log.Fatal(err)
	}
	defer screen.Close()

	fmt.Println(screen.Colors())
	screen.StartColor()
	fmt.Println(screen.Colors())
	// Output:
	// 0
	// 256
}

func ExampleScreen_ColorPairs() {
	screen, err := curses.NewScreen(nil, io.Discard, curses.WithTerm("xterm")) // or curses.Init()
	if err != nil {
		log.Fatal(err)
	}
	defer screen.Close()
	screen.StartColor()

	fmt.Println(screen.ColorPairs())
	fmt.Println(screen.InitPair(64, curses.ColorRed, curses.ColorBlack))
	// Output:
	// 64
	// curses: pair 64 out of range [1, 63]
}

func ExampleScreen_InitPair() {
	screen, err := curses.NewScreen(nil, io.Discard, curses.WithTerm("xterm")) // or curses.Init()
	if err != nil {
		log.Fatal(err)
	}
	defer screen.Close()
	screen.StartColor()

	const status curses.Pair = 1
	screen.InitPair(status, curses.ColorBlack, curses.ColorGreen)
	w := screen.Stdscr()
	w.AttrSet(curses.ColorPair(status))
	w.AddStr("server")
	w.Refresh()

	// The text turns red at once, with no drawing and no Refresh.
	screen.InitPair(status, curses.ColorWhite, curses.ColorRed)
	fmt.Println(screen.PairContent(status))
	// Output: white red <nil>
}

func ExampleScreen_PairContent() {
	screen, err := curses.NewScreen(nil, io.Discard, curses.WithTerm("xterm")) // or curses.Init()
	if err != nil {
		log.Fatal(err)
	}
	defer screen.Close()
	screen.StartColor()

	fmt.Println(screen.PairContent(0))
	// Output: white black <nil>
}

func ExampleColorPair() {
	fmt.Println(curses.ColorPair(300) | curses.AttrBold)
	// Output: bold|pair 300
}

func ExamplePairNumber() {
	fmt.Println(curses.PairNumber(curses.ColorPair(300) | curses.AttrBold))
	// Output: 300
}

func ExampleScreen_AllocPair() {
	screen, err := curses.NewScreen(nil, io.Discard, curses.WithTerm("xterm")) // or curses.Init()
	if err != nil {
		log.Fatal(err)
	}
	defer screen.Close()
	screen.StartColor()

	for _, fg := range []curses.Color{curses.ColorRed, curses.ColorGreen, curses.ColorRed} {
		pair, _ := screen.AllocPair(fg, curses.ColorBlack)
		screen.Stdscr().AddCh('*', curses.ColorPair(pair))
		fmt.Println(fg, pair)
	}
	// Output:
	// red 1
	// green 2
	// red 1
}

func ExampleScreen_FindPair() {
	screen, err := curses.NewScreen(nil, io.Discard, curses.WithTerm("xterm")) // or curses.Init()
	if err != nil {
		log.Fatal(err)
	}
	defer screen.Close()
	screen.StartColor()

	screen.InitPair(5, curses.ColorRed, curses.ColorBlack)
	fmt.Println(screen.FindPair(curses.ColorRed, curses.ColorBlack))
	fmt.Println(screen.FindPair(curses.ColorBlue, curses.ColorBlack))
	// Output:
	// 5 true
	// 0 false
}

func ExampleScreen_FreePair() {
	screen, err := curses.NewScreen(nil, io.Discard, curses.WithTerm("xterm")) // or curses.Init()
	if err != nil {
		log.Fatal(err)
	}
	defer screen.Close()
	screen.StartColor()

	pair, _ := screen.AllocPair(curses.ColorRed, curses.ColorBlack)
	fmt.Println(screen.FreePair(pair))
	fmt.Println(screen.FreePair(pair))
	// Output:
	// <nil>
	// curses: pair 1 is not in use
}

func ExampleScreen_ResetColorPairs() {
	screen, err := curses.NewScreen(nil, io.Discard, curses.WithTerm("xterm")) // or curses.Init()
	if err != nil {
		log.Fatal(err)
	}
	defer screen.Close()
	screen.StartColor()

	screen.InitPair(1, curses.ColorRed, curses.ColorBlue)
	screen.ResetColorPairs()
	fmt.Println(screen.PairContent(1))
	// Output: white black <nil>
}

func ExampleScreen_UseDefaultColors() {
	screen, err := curses.NewScreen(nil, io.Discard, curses.WithTerm("xterm")) // or curses.Init()
	if err != nil {
		log.Fatal(err)
	}
	defer screen.Close()
	screen.StartColor()

	screen.UseDefaultColors()
	screen.InitPair(1, curses.ColorRed, curses.ColorDefault) // on the user's own background
	fmt.Println(screen.PairContent(1))
	// Output: red default <nil>
}

func ExampleScreen_AssumeDefaultColors() {
	screen, err := curses.NewScreen(nil, io.Discard, curses.WithTerm("xterm")) // or curses.Init()
	if err != nil {
		log.Fatal(err)
	}
	defer screen.Close()
	screen.StartColor()

	screen.AssumeDefaultColors(curses.ColorYellow, curses.ColorBlue)
	fmt.Println(screen.PairContent(0))
	// Output: yellow blue <nil>
}

func ExampleScreen_Batch() {
	screen, err := curses.NewScreen(nil, io.Discard, curses.WithTerm("xterm")) // or curses.Init()
	if err != nil {
		log.Fatal(err)
	}
	defer screen.Close()
	screen.StartColor()

	// A new theme reaches the terminal in one write.
	err = screen.Batch(func() error {
		for i, fg := range []curses.Color{curses.ColorBlack, curses.ColorBlue, curses.ColorRed} {
			if err := screen.InitPair(curses.Pair(1+i), fg, curses.ColorWhite); err != nil {
				return err
			}
		}
		return nil
	})
	fmt.Println(err)
	// Output: <nil>
}

func ExampleScreen_CanChangeColor() {
	// tmux cannot change its palette, but a soft palette works on every color terminal.
	screen, err := curses.NewScreen(nil, io.Discard, curses.WithTerm("tmux-256color"), curses.WithSoftPalette())
	if err != nil {
		log.Fatal(err)
	}
	defer screen.Close()

	fmt.Println(screen.CanChangeColor())
	// Output: true
}

func ExampleScreen_InitColor() {
	screen, err := curses.NewScreen(nil, io.Discard, curses.WithTerm("xterm-256color")) // or curses.Init()
	if err != nil {
		log.Fatal(err)
	}
	defer screen.Close() // puts the terminal's own red back
	screen.StartColor()

	screen.InitColor(curses.ColorRed, 1000, 400, 300)
	fmt.Println(screen.ColorContent(curses.ColorRed))
	// Output: 1000 400 300 <nil>
}

func ExampleScreen_ColorContent() {
	screen, err := curses.NewScreen(nil, io.Discard, curses.WithTerm("xterm-256color")) // or curses.Init()
	if err != nil {
		log.Fatal(err)
	}
	defer screen.Close()
	screen.StartColor()

	fmt.Println(screen.ColorContent(208))
	// Output: 1000 530 0 <nil>
}

func ExampleColorAttr() {
	screen, err := curses.NewScreen(nil, io.Discard, curses.WithTerm("xterm"), curses.WithSize(24, 80)) // or curses.Init()
	if err != nil {
		log.Fatal(err)
	}
	defer screen.Close()
	screen.StartColor()

	// A gradient takes no pairs, and shows as well as the terminal allows.
	w := screen.Stdscr()
	for x := range uint8(64) {
		w.AddCh(' ', curses.ColorAttr(curses.ColorDefault, curses.RGB(4*x, 0, 255-4*x)))
	}
	_, last, _ := w.MvInCh(0, 63)
	fmt.Println(last)
	// Output: default on #fc0003
}

func ExampleRGB() {
	screen, err := curses.NewScreen(nil, io.Discard, curses.WithTerm("xterm")) // eight colors
	if err != nil {
		log.Fatal(err)
	}
	defer screen.Close()
	screen.StartColor()

	fmt.Println(screen.InitPair(1, curses.RGB(255, 136, 0), curses.ColorBlack))
	// Output: <nil>
}

func ExampleIndexed() {
	screen, err := curses.NewScreen(nil, io.Discard, curses.WithTerm("xterm")) // eight colors
	if err != nil {
		log.Fatal(err)
	}
	defer screen.Close()
	screen.StartColor()

	fmt.Println(screen.InitPair(1, curses.Color(208), curses.ColorBlack))
	fmt.Println(screen.InitPair(1, curses.Indexed(208), curses.ColorBlack))
	// Output:
	// curses: color 208 out of range [0, 7]
	// <nil>
}

func ExampleScreen_SetDepth() {
	screen, err := curses.NewScreen(nil, io.Discard, curses.WithTerm("xterm-256color"), curses.WithEnv(nil))
	if err != nil {
		log.Fatal(err)
	}
	defer screen.Close()

	fmt.Println(screen.Depth())
	screen.SetDepth(curses.DepthNone) // for a --color=never
	fmt.Println(screen.Depth())
	// Output:
	// 256 colors
	// no color
}

func ExampleParseColor() {
	for _, text := range []string{"#F80", " Bright Red ", "208"} {
		fmt.Println(curses.ParseColor(text))
	}
	// Output:
	// #ff8800 <nil>
	// bright red <nil>
	// 208 <nil>
}

func ExampleColorOf() {
	fmt.Println(curses.ColorOf(color.Gray{Y: 0x80}))
	// Output: #808080
}

func ExampleScreen_QueryColors() {
	screen, err := curses.Init()
	if err != nil {
		log.Fatal(err)
	}
	defer screen.Close()
	screen.StartColor()
	screen.UseDefaultColors()

	ctx, cancel := context.WithTimeout(context.Background(), time.Second)
	defer cancel()
	screen.QueryColors(ctx) // without an answer the theme stays unknown
	accent := curses.RGB(255, 215, 0)
	if screen.Theme() == curses.ThemeLight {
		accent = curses.RGB(0, 60, 160)
	}
	w := screen.Stdscr()
	w.AttrSet(curses.ColorAttr(accent, curses.ColorDefault))
	w.Printf("The theme is %v.", screen.Theme())
	w.GetCh()
}
