package render

import (
	"os"
	"strings"
	"testing"

	"github.com/purecurses/curses/internal/cell"
	"github.com/purecurses/curses/internal/terminfo"
	"github.com/purecurses/curses/internal/vt"
)

func fixture(t testing.TB, name string) *terminfo.Entry {
	t.Helper()
	compiled, err := os.ReadFile("../../testdata/terminfo/" + name + ".ti")
	if err != nil {
		t.Fatal(err)
	}
	e, err := terminfo.Decode(compiled)
	if err != nil {
		t.Fatal(err)
	}
	return e
}

// pairShift is where the attributes of a test's cells hold their pair.
const pairShift = 12

func pair(n int) uint64 { return uint64(n) << pairShift }

// testPens is a PenSource with a few pairs.
type testPens struct {
	colors    [6][2]Color
	ownColors bool
}

func (p *testPens) Pen(key uint64) Pen {
	colors := p.colors[key>>pairShift]
	return Pen{FG: colors[0], BG: colors[1], Style: Style(key) & (Strike<<1 - 1)}
}

func (p *testPens) UnderlineColor(c int32, _ Pen) Color { return Color(c) }
func (p *testPens) Pens(cells []cell.Cell, pens []Pen) {
	for i, c := range cells {
		pens[i] = p.Pen(c.PenKey())
	}
}

func (p *testPens) HasOwnColors(uint64) bool { return p.ownColors }

func (p *testPens) Reduces() bool { return false }

// A rig is a renderer with a wanted screen, and an emulator that gets its output.
type rig struct {
	*Renderer
	t        testing.TB
	pairs    testPens
	wanted   cell.View
	terminal *vt.Terminal
	top      int // the terminal's line that an inline screen starts on
}

func newRig(t testing.TB, e *terminfo.Entry, lines, cols int, o Options) *rig {
	r := &rig{t: t, wanted: cell.NewView(lines, cols), terminal: vt.New(lines, cols, vt.OptionsFor(e).Modern())}
	for i := range r.pairs.colors {
		r.pairs.colors[i] = [2]Color{Default, Default}
	}
	r.Renderer = New(e, &r.pairs, o)
	r.Resize(lines, cols)
	r.SetModes(Drawing)
	return r
}

// put draws as much of text as fits on the line.
func (r *rig) put(y, x int, text string, attr uint64, d cell.Decoration) {
	for text != "" {
		cluster, size := cell.Measure{}.Next(text)
		if x+cluster.Width > r.cols {
			return
		}
		r.wanted.Put(y, x, cluster, attr, cell.NewDecorator(d))
		x += cluster.Width
		text = text[size:]
	}
}

// show replaces the wanted screen with lines of plain text, and updates.
func (r *rig) show(lines ...string) string {
	r.t.Helper()
	r.wanted.FillLines(0, r.lines, cell.Cell{})
	for y, line := range lines {
		r.put(y, 0, line, 0, cell.NoDecoration)
	}
	return r.update()
}

// update returns the bytes of a frame, which the emulator has been sent.
func (r *rig) update() string {
	r.t.Helper()
	r.Update(&r.wanted, 0, 0)
	return r.flush()
}

func (r *rig) flush() string {
	r.t.Helper()
	sent := string(r.Take())
	r.Written(true)
	r.terminal.Write([]byte(sent))
	if err := r.terminal.Err(); err != nil {
		r.t.Fatalf("%v, in %q", err, sent)
	}
	return sent
}

// wantLines compares all of the terminal's text, its history included.
func (r *rig) wantLines(want ...string) {
	r.t.Helper()
	got := append([]string(nil), r.terminal.History...)
	for y := range r.terminal.Rows {
		got = append(got, r.terminal.Line(y))
	}
	if diff := vt.Diff(got, want); diff != "" {
		r.t.Errorf("the terminal differs:\n%s", diff)
	}
}

func wantContains(t *testing.T, sent, part string, want bool) {
	t.Helper()
	if strings.Contains(sent, part) != want {
		t.Errorf("sent %q; that it has %q should be %v", sent, part, want)
	}
}
