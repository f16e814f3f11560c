package curses_test

import (
	"context"
	"fmt"
	"image/color"
	"io"
	"log"
	"time"

	"github.com/purecurses/curses"
	"github.com/purecurses/curses/internal/terminfo"
)

// open stands in for curses.Init, so that the examples run without a terminal.
func open(term string, opts ...curses.Option) *curses.Screen {
	opts = append(opts, curses.WithTerminfo(terminfo.Builtin(term)), curses.WithEnv(nil), curses.WithSize(24, 80))
	return must(curses.NewScreen(nil, io.Discard, opts...))
}

func ExampleScreen_HasColors() {
	screen := open("vt100") // in a program, curses.Init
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
	screen := open("vt100") // in a program, curses.Init
	defer screen.Close()

	fmt.Println(screen.StartColor()) // drawing goes on in monochrome
	// Output: curses: terminal "vt100" has no colors
}

func ExampleScreen_Colors() {
	screen := open("xterm-256color") // in a program, curses.Init
	defer screen.Close()

	fmt.Println(screen.Colors())
	screen.StartColor()
	fmt.Println(screen.Colors())
	// Output:
	// 0
	// 256
}

func ExampleScreen_ColorPairs() {
	screen := open("xterm") // in a program, curses.Init
	defer screen.Close()
	screen.StartColor()

	fmt.Println(screen.ColorPairs())
	fmt.Println(screen.InitPair(64, curses.ColorRed, curses.ColorBlack))
	// Output:
	// 64
	// curses: pair 64 out of range [1, 63]
}

func ExampleScreen_InitPair() {
	screen := open("xterm") // in a program, curses.Init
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
	screen := open("xterm") // in a program, curses.Init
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
	screen := open("xterm") // in a program, curses.Init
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
	screen := open("xterm") // in a program, curses.Init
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
	screen := open("xterm") // in a program, curses.Init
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
	screen := open("xterm") // in a program, curses.Init
	defer screen.Close()
	screen.StartColor()

	screen.InitPair(1, curses.ColorRed, curses.ColorBlue)
	screen.ResetColorPairs()
	fmt.Println(screen.PairContent(1))
	// Output: white black <nil>
}

func ExampleScreen_UseDefaultColors() {
	screen := open("xterm") // in a program, curses.Init
	defer screen.Close()
	screen.StartColor()

	screen.UseDefaultColors()
	screen.InitPair(1, curses.ColorRed, curses.ColorDefault) // on the user's own background
	fmt.Println(screen.PairContent(1))
	// Output: red default <nil>
}

func ExampleScreen_AssumeDefaultColors() {
	screen := open("xterm") // in a program, curses.Init
	defer screen.Close()
	screen.StartColor()

	screen.AssumeDefaultColors(curses.ColorYellow, curses.ColorBlue)
	fmt.Println(screen.PairContent(0))
	// Output: yellow blue <nil>
}

func ExampleScreen_Batch() {
	screen := open("xterm") // in a program, curses.Init
	defer screen.Close()
	screen.StartColor()

	// A new theme reaches the terminal in one write.
	err := screen.Batch(func() error {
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
	plain, soft := open("tmux-256color"), open("tmux-256color", curses.WithSoftPalette())
	defer plain.Close()
	defer soft.Close()

	fmt.Println(plain.CanChangeColor(), soft.CanChangeColor())
	// Output: false true
}

func ExampleScreen_InitColor() {
	screen := open("xterm-256color") // in a program, curses.Init
	defer screen.Close()             // puts the terminal's own red back
	screen.StartColor()

	screen.InitColor(curses.ColorRed, 1000, 400, 300)
	fmt.Println(screen.ColorContent(curses.ColorRed))
	// Output: 1000 400 300 <nil>
}

func ExampleScreen_ColorContent() {
	screen := open("xterm-256color") // in a program, curses.Init
	defer screen.Close()
	screen.StartColor()

	fmt.Println(screen.ColorContent(208))
	// Output: 1000 530 0 <nil>
}

func ExampleColorAttr() {
	screen := open("xterm") // in a program, curses.Init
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
	screen := open("xterm") // eight colors
	defer screen.Close()
	screen.StartColor()

	fmt.Println(screen.InitPair(1, curses.RGB(255, 136, 0), curses.ColorBlack))
	// Output: <nil>
}

func ExampleIndexed() {
	screen := open("xterm") // eight colors
	defer screen.Close()
	screen.StartColor()

	fmt.Println(screen.InitPair(1, curses.Color(208), curses.ColorBlack))
	fmt.Println(screen.InitPair(1, curses.Indexed(208), curses.ColorBlack))
	// Output:
	// curses: color 208 out of range [0, 7]
	// <nil>
}

func ExampleScreen_SetDepth() {
	screen := open("xterm-256color") // in a program, curses.Init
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
