package goncurses_test

import (
	"os"
	"path/filepath"
	"runtime"
	"strings"
	"testing"

	gc "github.com/purecurses/curses/goncurses"
)

// files returns an input that holds keys, an output, and a function that reads that back.
func files(t *testing.T, keys string) (in, out *os.File, sent func() string) {
	if runtime.GOARCH == "wasm" {
		t.Skip("WebAssembly has no pipes")
	}
	in, typing, err := os.Pipe()
	check(t, err)
	_, err = typing.WriteString(keys)
	check(t, err)
	out, err = os.Create(filepath.Join(t.TempDir(), "out"))
	check(t, err)
	t.Cleanup(func() {
		gc.Reset()
		typing.Close()
		in.Close()
		out.Close()
	})
	return in, out, func() string {
		data, err := os.ReadFile(out.Name())
		check(t, err)
		return string(data)
	}
}

func TestTwoScreens(t *testing.T) {
	firstIn, firstOut, firstSent := files(t, "1")
	secondIn, secondOut, secondSent := files(t, "2")
	first, err := gc.NewTerm("xterm", firstOut, firstIn)
	check(t, err)
	defer first.Delete()
	second, err := gc.NewTerm("vt100", secondOut, secondIn)
	check(t, err)
	equal(t, "HasColors on the second", gc.HasColors(), false)
	secondWindow := gc.StdScr()

	before, err := first.Set()
	check(t, err)
	equal(t, "the screen before", *before, *second)
	equal(t, "HasColors on the first", gc.HasColors(), true)
	gc.StdScr().Print("first")
	secondWindow.Print("second")
	expectKeys(t, gc.StdScr(), '1')
	expectKeys(t, secondWindow, '2')
	equal(t, "the first shows its text", strings.Contains(firstSent(), "first"), true)
	equal(t, "the second shows its text", strings.Contains(secondSent(), "second"), true)

	second.End()
	equal(t, "IsEnd", gc.IsEnd(), true)
	second.Delete()
	_, err = second.Set()
	expectError(t, err, "Failed to set screen")
	equal(t, "the size of its window", both(secondWindow.MaxYX()), yx{-1, -1})
}

func TestNewTermRefuses(t *testing.T) {
	in, out, _ := files(t, "")
	_, err := gc.NewTerm("xterm", nil, in)
	expectError(t, err, "Failed to create new screen")
	_, err = gc.NewTerm("no-such-terminal", out, in)
	expectError(t, err, "Failed to create new screen")
}

func TestUseEnvironment(t *testing.T) {
	t.Setenv("LINES", "7")
	t.Setenv("COLUMNS", "33")
	for use, want := range map[bool]yx{true: {7, 33}, false: {24, 80}} {
		in, out, _ := files(t, "")
		gc.UseEnvironment(use)
		screen, err := gc.NewTerm("xterm", out, in)
		check(t, err)
		equal(t, "the size", both(gc.StdScr().MaxYX()), want)
		screen.Delete()
	}
}
