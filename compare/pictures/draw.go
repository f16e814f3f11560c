package main

import (
	"bytes"
	"errors"
	"fmt"
	"image"
	"io"
	"os/exec"

	"github.com/purecurses/curses"
	"github.com/purecurses/curses/picture"
)

// drawOurs draws img on a screen of that size, and calls shown before it closes the screen.
func drawOurs(out io.Writer, img image.Image, size image.Point, depth curses.Depth, shown func()) error {
	screen, err := curses.NewScreen(nil, out, curses.WithTerm("xterm-256color"), curses.WithEnv(nil),
		curses.WithSize(size.Y, size.X), curses.WithDepth(depth))
	if err != nil {
		return err
	}
	defer screen.Close()
	w := screen.Stdscr()
	err = errors.Join(screen.StartColor(), screen.UseDefaultColors(), picture.Draw(w, img), w.Refresh())
	shown()
	return err
}

// chafaColors has chafa's name for each depth. Like this library, 240 leaves out
// the 16 colors of the user's theme.
var chafaColors = map[curses.Depth]string{
	curses.DepthRGB:  "full",
	curses.Depth256:  "240",
	curses.Depth16:   "16",
	curses.Depth8:    "8",
	curses.DepthNone: "none",
}

// chafa returns a command that draws a file with the symbols of package picture.
func chafa(path string, size image.Point, depth curses.Depth, options ...string) *exec.Cmd {
	args := []string{
		"--format=symbols", "--symbols=space+solid+half+quad", "--dither=none",
		"--preprocess=off", // or it raises the contrast, which counts as an error
		"--colors=" + chafaColors[depth], fmt.Sprintf("--size=%dx%d", size.X, size.Y),
	}
	args = append(args, options...)
	return exec.Command("chafa", append(args, "--", path)...)
}

// output returns what a terminal would get from cmd, without the last newline.
func output(cmd *exec.Cmd) ([]byte, error) {
	text, err := cmd.Output()
	if err != nil {
		return nil, fmt.Errorf("%s: %w", cmd, err)
	}
	text = bytes.TrimSuffix(text, []byte("\n"))
	return bytes.ReplaceAll(text, []byte("\n"), []byte("\r\n")), nil
}
