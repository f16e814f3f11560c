package colors

import (
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/purecurses/curses/internal/cell"
	"github.com/purecurses/curses/internal/pairtable"
	"github.com/purecurses/curses/internal/render"
)

var supports = map[string]Support{
	"8 colors":       {Colors: 8, Pairs: 64, Slots: 8, HighestDepth: Depth8},
	"no slots":       {Colors: 256, Pairs: 64, HighestDepth: DepthRGB},
	"ncv":            {Colors: 8, Pairs: 64, Slots: 8, HighestDepth: Depth8, NotWithColor: render.Reverse},
	"88 colors":      {Colors: 88, Pairs: 64, Slots: 88, HighestDepth: Depth88},
	"24 bits":        {Colors: 256, Pairs: 64, Slots: 256, HighestDepth: DepthRGB},
	"a soft palette": {Colors: 256, Pairs: 64, Slots: 256, HighestDepth: DepthRGB, SoftPalette: true},
	"whole pairs":    {Colors: 8, Pairs: 8, Slots: 8, HighestDepth: Depth8, SelectsPairs: true},
}

func randomColor(random *rand.Rand) Color {
	kinds := []Color{
		Default,
		Color(random.IntN(8)),
		Color(random.IntN(300)),
		IndexedTag | Color(random.IntN(256)),
		RGBTag | Color(random.IntN(MaxPlain)),
	}
	return kinds[random.IntN(len(kinds))]
}

// randomCells returns cells with colors of their own, and with pairs up to 80.
func randomCells(random *rand.Rand) []cell.Cell {
	cells := make([]cell.Cell, 500)
	halfBlock := cell.Narrow('▀')
	for i := range cells {
		attr := PairAttr(random.Int32N(80))
		if i%2 == 0 {
			attr = ColorAttr(randomColor(random), randomColor(random))
		}
		if i%3 == 0 {
			attr |= Attr(render.Reverse)
		}
		cells[i] = cell.Cell{Text: cell.ASCII('x'), Attr: uint64(attr)}
		if i >= len(cells)/2 {
			cells[i].Text = halfBlock
		}
		if i >= len(cells)*3/4 { // a picture, which is longer than what is reduced at once
			cells[i].Attr = uint64(ColorAttr(RGBTag|Color(random.IntN(MaxPlain)), RGBTag|Color(random.IntN(MaxPlain))))
		}
	}
	return cells
}

// twoPens returns two sources of the same pens, with about half of the pairs defined.
func twoPens(random *rand.Rand, support *Support, depth Depth, redefines bool) (a, b Pens) {
	pairs := new(pairtable.Table)
	for pair := 1; pair < support.Pairs; pair += 2 {
		fg := randomColor(random)
		bg := randomColor(random)
		pairs.Define(pair, int32(fg), int32(bg))
	}
	palette := NewPalette(support)
	if redefines {
		palette.Define(3, Components{Full, 0, Full})
	}
	screen := cell.NewView(4, 12)
	a = NewPens(support, pairs, &palette, &screen, depth)
	b = NewPens(support, pairs, &palette, &screen, depth)
	a.Start()
	b.Start()
	return a, b
}

func TestPensForARowEqualThePenOfEachCell(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	for name, support := range supports {
		for _, depth := range []Depth{DepthNone, Depth8, Depth16, Depth256, DepthRGB} {
			for _, redefines := range []bool{false, true} {
				byRow, byCell := twoPens(random, &support, depth, redefines)
				cells := randomCells(random)
				pens := make([]render.Pen, len(cells))
				byRow.Pens(cells, pens)
				for i, c := range cells {
					want := byCell.Pen(c.PenKey())
					if pens[i] != want {
						t.Fatalf("%s at depth %d: attributes %#x get %+v, want %+v", name, depth, c.Attr, pens[i], want)
					}
				}
				got := slices.Collect(byRow.onScreen.All())
				want := slices.Collect(byCell.onScreen.All())
				if !slices.Equal(got, want) {
					t.Fatalf("%s at depth %d: pairs %v are on the screen, want %v", name, depth, got, want)
				}
			}
		}
	}
}

func TestOnlyAPairOnTheScreenGoesStale(t *testing.T) {
	support := supports["24 bits"]
	pens, _ := twoPens(rand.New(rand.NewPCG(1, 2)), &support, DepthRGB, false)
	pens.Pen(uint64(PairAttr(1)))

	pens.PairChanged(3, AtOnce)
	if pens.HasStale(AtOnce) {
		t.Error("a pair that was never drawn asks for a repaint")
	}
	pens.PairChanged(1, AtOnce)
	if !pens.isStale(PairAttr(1), &pens.stale[AtOnce]) || pens.isStale(PairAttr(3), &pens.stale[AtOnce]) {
		t.Error("want pair 1 stale, and pair 3 not")
	}
}
