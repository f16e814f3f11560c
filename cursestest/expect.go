package cursestest

import (
	"fmt"
	"os"
	"path/filepath"
	"strings"
	"time"

	"github.com/purecurses/curses"
	"github.com/purecurses/curses/internal/vt"
)

// A Cell is what the terminal shows in one place. A color is
// [curses.ColorDefault], a plain number or a [curses.RGB] color, as it was sent:
// Indexed(208) shows as Color(208), and so may an RGB color on 256 colors. A blank
// without underline, reverse or strike reports only its background.
//
// For the rest of what a cell can have, see [Terminal.Link] and [Terminal.UnderlineColor].
type Cell struct {
	Text   string // empty in the second column of a wide character
	FG, BG curses.Color
	Attr   curses.Attr // without color, and with the style of an underline
}

// These give the attribute for what the emulator shows. They never change.
var (
	styleAttrs = map[vt.Style]curses.Attr{
		vt.Bold:      curses.AttrBold,
		vt.Dim:       curses.AttrDim,
		vt.Italic:    curses.AttrItalic,
		vt.Underline: curses.AttrUnderline,
		vt.Blink:     curses.AttrBlink,
		vt.Reverse:   curses.AttrReverse,
		vt.Invisible: curses.AttrInvis,
		vt.Strike:    curses.AttrStrike,
	}
	underlineAttrs = map[vt.UnderlineStyle]curses.Attr{
		vt.Double: curses.AttrUnderlineDouble,
		vt.Curly:  curses.AttrUnderlineCurly,
		vt.Dotted: curses.AttrUnderlineDotted,
		vt.Dashed: curses.AttrUnderlineDashed,
	}
)

// Cell returns what the terminal shows at y, x.
func (t *Terminal) Cell(y, x int) Cell {
	t.t.Helper()
	c := t.cellAt(y, x)
	attr := underlineAttrs[c.UnderlineStyle]
	for style, a := range styleAttrs {
		if c.Style&style != 0 {
			attr |= a
		}
	}
	return Cell{Text: c.Text, FG: colorOf(c.FG), BG: colorOf(c.BG), Attr: attr}
}

// Link returns the URL that the cell at y, x links to, or "". As on a real
// terminal, the screen sends links only under a name that is known to take them.
func (t *Terminal) Link(y, x int) string {
	t.t.Helper()
	return t.cellAt(y, x).Link
}

// UnderlineColor returns the color of the underline at y, x, or
// [curses.ColorDefault] if it has none of its own. The screen sends the colors and
// styles of underlines only where it knows of them: from the terminal's name or
// entry, or after [curses.Screen.Probe].
func (t *Terminal) UnderlineColor(y, x int) curses.Color {
	t.t.Helper()
	return colorOf(t.cellAt(y, x).UnderlineColor)
}

// cellAt ends the test if y, x is outside the terminal.
func (t *Terminal) cellAt(y, x int) vt.Cell {
	t.t.Helper()
	var c vt.Cell
	inside := false
	t.device.with(func(e *vt.Terminal) {
		inside = y >= 0 && y < len(e.Rows) && x >= 0 && x < len(e.Rows[y])
		if inside {
			c = e.Rows[y][x].Visible()
		}
	})
	if !inside {
		t.t.Fatalf("cursestest: cell %d,%d is outside the terminal", y, x)
	}
	return c
}

func colorOf(c vt.Color) curses.Color {
	if c >= vt.RGB {
		return curses.RGB(uint8(c>>16), uint8(c>>8), uint8(c))
	}
	return curses.Color(c)
}

// PaletteColor returns the [curses.RGB] color that the terminal has in slot n.
func (t *Terminal) PaletteColor(n uint8) (c curses.Color) {
	t.device.with(func(e *vt.Terminal) {
		value := e.PaletteColor(int(n))
		c = curses.RGB(uint8(value[0]>>8), uint8(value[1]>>8), uint8(value[2]>>8))
	})
	return c
}

// Cursor returns the position of the terminal's cursor, and whether it shows.
func (t *Terminal) Cursor() (y, x int, visible bool) {
	t.device.with(func(e *vt.Terminal) {
		y, x = e.Y, e.X
		visible = e.Modes[vt.ModeCursor]
	})
	return y, x, visible
}

// Lines returns the text of every line, without trailing blanks.
func (t *Terminal) Lines() (lines []string) {
	t.device.with(func(e *vt.Terminal) {
		for y := range e.Rows {
			lines = append(lines, e.Line(y))
		}
	})
	return lines
}

// String returns the terminal's text, with line numbers.
func (t *Terminal) String() string {
	var b strings.Builder
	for y, line := range t.Lines() {
		fmt.Fprintf(&b, "%4d |%s\n", y, line)
	}
	return b.String()
}

// Expect fails the test unless the terminal shows these lines, and nothing below
// them. Trailing blanks do not count.
func (t *Terminal) Expect(lines ...string) {
	t.t.Helper()
	var want []string
	for _, line := range lines {
		want = append(want, strings.TrimRight(line, " "))
	}
	if diff := vt.Diff(t.Lines(), want); diff != "" {
		t.t.Errorf("the terminal differs in these lines:\n%sit shows:\n%s", diff, t)
	}
}

// WaitFor waits until a line of the terminal contains text, for a program that
// draws on a timer or from another goroutine. It ends the test if none ever does.
func (t *Terminal) WaitFor(text string) {
	t.t.Helper()
	for start := time.Now(); ; time.Sleep(2 * time.Millisecond) {
		last := time.Since(start) > patience
		select {
		case <-t.ended:
			last = true
		default:
		}
		if strings.Contains(strings.Join(t.Lines(), "\n"), text) {
			return
		}
		if last {
			t.t.Fatalf("the terminal never showed %q; it shows:\n%s", text, t)
		}
	}
}

// ExpectGolden fails the test unless the terminal's text, colors, attributes, links
// and cursor are as the file at path describes them. With CURSESTEST_UPDATE=1 in the
// environment it writes the file instead.
func (t *Terminal) ExpectGolden(path string) {
	t.t.Helper()
	var got []string
	t.device.with(func(e *vt.Terminal) { got = e.Picture() })
	if os.Getenv("CURSESTEST_UPDATE") == "1" {
		if err := writeGolden(path, got); err != nil {
			t.t.Fatalf("cursestest: %v", err)
		}
		return
	}
	golden, err := os.ReadFile(path)
	if err != nil {
		t.t.Fatalf("cursestest: %v; CURSESTEST_UPDATE=1 writes it", err)
	}
	// An editor or a checkout may have added a byte order mark, CR or trailing blanks.
	want := strings.Split(strings.TrimPrefix(string(golden), "\ufeff"), "\n")
	if diff := vt.Diff(trimEnds(got), trimEnds(want)); diff != "" {
		t.t.Errorf("the terminal differs from %s (CURSESTEST_UPDATE=1 rewrites it):\n%s", path, diff)
	}
}

func trimEnds(lines []string) (trimmed []string) {
	for _, line := range lines {
		trimmed = append(trimmed, strings.TrimRight(line, " \t\r"))
	}
	return trimmed
}

func writeGolden(path string, lines []string) error {
	if err := os.MkdirAll(filepath.Dir(path), 0o777); err != nil {
		return err
	}
	return os.WriteFile(path, []byte(strings.Join(lines, "\n")+"\n"), 0o666)
}
