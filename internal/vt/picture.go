package vt

import (
	"fmt"
	"strings"

	"github.com/clipperhouse/displaywidth"

	"github.com/purecurses/curses/internal/terminfo"
)

// OptionsFor returns the behavior that an entry describes.
func OptionsFor(e *terminfo.Entry) Options {
	return Options{
		BCE: e.Flag("bce"), NoWrap: !e.Flag("am"), WrapAtOnce: !e.Flag("xenl"),
		VT52: strings.HasPrefix(e.Raw("cup"), "\x1bY"),
	}
}

// Visible returns c without what the eye cannot see: a plain blank shows only
// its background.
func (c Cell) Visible() Cell {
	if c.Text == " " && c.Style&(Underline|Reverse|Strike) == 0 {
		c.FG, c.Style = Default, 0
	}
	return c
}

// Line returns the text of line y, without trailing blanks.
func (t *Terminal) Line(y int) string {
	var b strings.Builder
	for _, c := range t.Rows[y] {
		b.WriteString(c.Text)
	}
	return strings.TrimRight(b.String(), " ")
}

// Picture describes all that the terminal shows, in lines of text: each row
// between bars, the runs of cells that are not plain, and the cursor.
func (t *Terminal) Picture() []string {
	var lines []string
	for y := range t.Rows {
		lines = append(lines, "|"+t.Line(y)+"|")
	}
	for y, row := range t.Rows {
		var runs []string
		for x := 0; x < len(row); {
			from, pen := x, row[x].Visible().Pen
			for x++; x < len(row) && row[x].Visible().Pen == pen; {
				x++
			}
			if pen != Plain {
				runs = append(runs, fmt.Sprintf("%d-%d %v", from, x-1, pen))
			}
		}
		if runs != nil {
			lines = append(lines, fmt.Sprintf("line %d: %s", y, strings.Join(runs, ", ")))
		}
	}
	if !t.Modes[ModeCursor] {
		return append(lines, "cursor hidden")
	}
	return append(lines, fmt.Sprintf("cursor %d,%d", t.Y, t.X))
}

// String returns text such as "1/default bold".
func (p Pen) String() string {
	text := p.FG.String() + "/" + p.BG.String()
	for code, name := range strings.Fields("- bold dim italic underline blink rapid reverse invis strike") {
		if p.Style>>code&1 != 0 {
			text += " " + name
		}
	}
	return text
}

// String returns "default", an index, or #rrggbb.
func (c Color) String() string {
	switch {
	case c == Default:
		return "default"
	case c >= RGB:
		return fmt.Sprintf("#%06x", int(c&^RGB))
	}
	return fmt.Sprint(int(c))
}

// Diff lists the lines in which got differs from want, or returns "".
func Diff(got, want []string) string {
	var b strings.Builder
	line := func(lines []string, i int) string {
		if i < len(lines) {
			return lines[i]
		}
		return ""
	}
	for i := range max(len(got), len(want)) {
		g, w := line(got, i), line(want, i)
		if g == w {
			continue
		}
		same := 0
		for gr, wr := []rune(g), []rune(w); same < min(len(gr), len(wr)) && gr[same] == wr[same]; {
			same++
		}
		indent := strings.Repeat(" ", displaywidth.String(string([]rune(g)[:same])))
		fmt.Fprintf(&b, "%4d want: %s\n      got: %s\n           %s^\n", i, w, g, indent)
	}
	return b.String()
}
