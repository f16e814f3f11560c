package terminfo_test

import (
	"io"
	"os"
	"path/filepath"
	"testing"

	"github.com/purecurses/curses"
	"github.com/purecurses/curses/internal/vt"
)

func check(t *testing.T, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

// openOnMacOS opens a screen that finds one of Apple's entries, laid out as on a Mac.
func openOnMacOS(t *testing.T, file string, out io.Writer) *curses.Screen {
	compiled, err := os.ReadFile("../../testdata/terminfo/macos/" + file + ".ti")
	check(t, err)
	database := t.TempDir()
	check(t, os.Mkdir(filepath.Join(database, "78"), 0o777))
	check(t, os.WriteFile(filepath.Join(database, "78", "xterm-256color"), compiled, 0o666))
	env := []string{"TERM=xterm-256color", "TERMINFO_DIRS=" + database}
	screen, err := curses.NewScreen(nil, out, curses.WithEnv(env), curses.WithSize(2, 10))
	check(t, err)
	t.Cleanup(func() { screen.Close() })
	return screen
}

func TestStylesShowOnMacOS(t *testing.T) {
	for _, file := range []string{"xterm-256color-61", "xterm-256color-79"} {
		terminal := vt.New(2, 10, vt.Options{BCE: true})
		w := openOnMacOS(t, file, terminal).Stdscr()
		for _, a := range []curses.Attr{curses.AttrDim, curses.AttrItalic, curses.AttrStrike, curses.AttrNormal} {
			check(t, w.AddCh('x', a))
		}
		check(t, w.Refresh())
		check(t, terminal.Err())
		for x, want := range []vt.Style{vt.Dim, vt.Italic, vt.Strike, 0} {
			got := terminal.Rows[0][x].Style
			if got != want {
				t.Errorf("%s: column %d has the style %v, want %v", file, x, got, want)
			}
		}
	}
}

// Apple's entries can change the palette, and have no oc to undo that.
func TestPaletteIsLeftAloneOnMacOS(t *testing.T) {
	terminal := vt.New(2, 10, vt.Options{BCE: true})
	screen := openOnMacOS(t, "xterm-256color-79", terminal)
	check(t, screen.StartColor())
	check(t, screen.InitColor(curses.ColorRed, 0, 1000, 0))
	check(t, screen.Stdscr().AddCh('x', curses.ColorAttr(curses.ColorRed, curses.ColorBlack)))
	check(t, screen.Stdscr().Refresh())
	const pureGreen = 46
	got := terminal.Rows[0][0].FG
	if got != pureGreen || len(terminal.Palette) > 0 {
		t.Errorf("the text has color %v, and the palette the changes %v", got, terminal.Palette)
	}
}
