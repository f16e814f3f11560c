package main

import (
	"os"
	"strings"
	"testing"

	"github.com/purecurses/curses"
	"github.com/purecurses/curses/cursestest"
)

func TestHello(t *testing.T) {
	for name, want := range map[string]curses.Color{
		"xterm-direct":   curses.RGB(255, 136, 0),
		"xterm-256color": 208,
		"vt100":          curses.ColorDefault,
	} {
		term := cursestest.New(t, name, 3, 40)
		term.Run(hello)
		term.Expect("", "  Press a key, or q to quit.")
		got := term.Cell(1, 2)
		if got.FG != want || got.BG != curses.ColorDefault || got.Attr != curses.AttrBold {
			t.Errorf("%s shows %+v, want bold %v on the default", name, got, want)
		}
		term.Press(curses.KeyUp)
		term.Expect("", "  That was Up")
		term.Type("q")
		if err := term.Wait(); err != nil {
			t.Error(err)
		}
	}
}

func TestReadmeShowsThisProgram(t *testing.T) {
	read := func(path string) string {
		text, err := os.ReadFile(path)
		if err != nil {
			t.Fatal(err)
		}
		return strings.ReplaceAll(string(text), "\r\n", "\n")
	}
	_, program, _ := strings.Cut(read("main.go"), "\n")
	if !strings.Contains(read("../../README.md"), program) {
		t.Error("README.md does not have the text of main.go")
	}
}
