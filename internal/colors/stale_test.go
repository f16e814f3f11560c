package colors

import (
	"strings"
	"testing"

	"github.com/purecurses/curses/internal/cell"
)

// marks are characters that no escape sequence here has.
const marks = "!#$%"

// show draws a mark in each of the attributes, on a line of its own.
func (s *stage) show(attrs ...Attr) {
	for y, a := range attrs {
		s.fill(cell.Rect{Top: y, Left: 40, Lines: 1, Cols: 1}, rune(marks[y]), a)
	}
	s.update(Normal)
}

func marksIn(sent string) string {
	return strings.Map(func(r rune) rune {
		if strings.ContainsRune(marks, r) {
			return r
		}
		return -1
	}, sent)
}

func TestWhatEachChangeRepaintsAndWhen(t *testing.T) {
	define := func(c Color) func(*stage) {
		return func(s *stage) {
			s.palette.Define(c, Components{0, Full, 0})
			s.pens.ColorDefined(c)
		}
	}
	learn := func(s *stage) { s.pens.PaletteLearned() }
	hard, soft := supports["24 bits"], supports["a soft palette"]
	for _, c := range []struct {
		name             string
		support          Support
		depth            Depth
		change           func(*stage)
		atOnce, atUpdate string
	}{
		{"a pair", hard, DepthRGB, func(s *stage) { s.pens.PairChanged(63, AtOnce) }, "!", ""},
		{"all pairs", hard, DepthRGB, func(s *stage) { s.pens.AllPairsChanged() }, "", "!"},
		{"the depth", hard, DepthRGB, func(s *stage) { s.pens.SetDepth(Depth16) }, "", "!#$%"},
		{"a slot", hard, DepthRGB, define(16), "", ""},
		{"a slot that may be a stand-in", hard, Depth256, define(16), "$", ""},
		{"a slot without colors", hard, DepthNone, define(16), "!#$%", ""},
		{"a soft foreground", soft, Depth256, define(1), "!", ""},
		{"a soft background", soft, Depth256, define(16), "#", ""},
		{"a report", hard, DepthRGB, learn, "", ""},
		{"a report of possible stand-ins", hard, Depth256, learn, "", "$"},
		{"a report without colors", hard, DepthNone, learn, "", "!#$%"},
	} {
		t.Run(c.name, func(t *testing.T) {
			s := newStage(t, c.support, c.depth)
			s.pairs.Define(63, 1, 0)
			s.show(PairAttr(63), ColorAttr(7, 16), ColorAttr(rgbBlack, 7), ColorAttr(7, 0))
			c.change(s)
			wantEqual(t, "what is repainted at once", marksIn(s.repaint()), c.atOnce)
			wantEqual(t, "what is repainted by the update", marksIn(s.update(Normal)), c.atUpdate)
			wantEqual(t, "whether more is stale", s.pens.HasStale(AtOnce) || s.pens.HasStale(AtUpdate), false)
		})
	}
}

func TestTheFirstSlotAboveTheDepthIsRepaintedWhenDefined(t *testing.T) {
	s := newStage(t, supports["24 bits"], Depth16)
	s.pens.ColorDefined(15)
	wantEqual(t, "whether the last slot in use is stale", s.pens.HasStale(AtOnce), false)
	s.pens.ColorDefined(16)
	wantEqual(t, "whether the next is", s.pens.HasStale(AtOnce), true)
}

func TestADefinedSlotBecomesAStandIn(t *testing.T) {
	s := newStage(t, supports["24 bits"], Depth256)
	teal := ColorAttr(RGBTag|0x33cc99, 0)
	s.pen(teal)
	s.palette.Define(100, Components{200, 800, 600})
	s.pens.ColorDefined(100)
	wantEqual(t, "the stand-in", s.pen(teal).FG, 100)
}

func TestAPairThatHasLeftTheScreenIsForgotten(t *testing.T) {
	s := newStage(t, supports["24 bits"], DepthRGB)
	s.show(PairAttr(1), PairAttr(2))
	s.show(Normal, PairAttr(2))
	s.pens.PairChanged(1, AtOnce)
	wantEqual(t, "what pair 1 repaints", marksIn(s.repaint()), "")

	s.pens.PairChanged(1, AtOnce)
	wantEqual(t, "whether pair 1 is looked for again", s.pens.HasStale(AtOnce), false)
	s.pens.PairChanged(2, AtOnce)
	wantEqual(t, "what pair 2 repaints", marksIn(s.repaint()), "#")
}
