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

func TestEachColorIsSentByNumberOnlyWhereTheTerminalHasIt(t *testing.T) {
	withBrights := Support{Colors: 8, Pairs: 64, Slots: 8, HighestDepth: DepthRGB, HasBrights: true}
	has88 := Support{Colors: 88, Pairs: 64, Slots: 88, HighestDepth: DepthRGB}
	has52 := Support{Colors: 52, Pairs: 64, Slots: 52, HighestDepth: Depth16}
	for _, c := range []struct {
		name    string
		support Support
		color   Color
		want    render.Color
	}{
		{"the last bright color", withBrights, IndexedTag | 15, 15},
		{"the first of the cube", withBrights, IndexedTag | 16, render.RGB},
		{"the first number that is lacking", withBrights, 8, 8},
		{"the last of the usual 256", withBrights, 255, render.RGB | 0xeeeeee},
		{"no color, so pair 0", withBrights, 256, 7},
		{"the last that 88 and 256 share", has88, IndexedTag | 15, 15},
		{"the first that they do not", has88, IndexedTag | 16, render.RGB},
		{"the last of 88", has88, 87, 87},
		{"the first after 88", has88, 88, render.RGB | 0x870000},
		{"the last of an uncommon count", has52, 51, 51},
	} {
		s := newStage(t, c.support, DepthRGB)
		wantEqual(t, c.name, s.pen(ColorAttr(c.color, 0)).FG, c.want)
	}
}

func TestALowerDepthSendsNoHigherNumber(t *testing.T) {
	s := newStage(t, supports["24 bits"], Depth16)
	for _, black := range []Color{16, IndexedTag | 16, rgbBlack} {
		wantEqual(t, "black in a picture", s.picturePen(ColorAttr(black, black)), render.Pen{FG: 0, BG: 0})
	}
	wantEqual(t, "white in a picture", s.picturePen(ColorAttr(231, 15)), render.Pen{FG: 15, BG: 15})

	s.pens.SetDepth(Depth8)
	wantEqual(t, "white on 8 colors", s.picturePen(ColorAttr(231, 15)), render.Pen{FG: 7, BG: 7})
}

func TestOneInvalidSideMakesBothThoseOfPairZero(t *testing.T) {
	s := newStage(t, supports["24 bits"], DepthRGB)
	wantEqual(t, "an invalid foreground", s.pen(ColorAttr(256, 4)), render.Pen{FG: 7, BG: 0})
	wantEqual(t, "an invalid background", s.pen(ColorAttr(4, 256)), render.Pen{FG: 7, BG: 0})
}

func TestPairZeroClashesWithAttributesOnlyWithoutADefaultSide(t *testing.T) {
	s := newStage(t, supports["ncv"], Depth8)
	wantEqual(t, "two colors", s.pen(Attr(render.Reverse)), render.Pen{FG: 0, BG: 7})
	s.pens.SetPairZero(7, Default)
	wantEqual(t, "one color", s.pen(Attr(render.Reverse)), render.Pen{FG: 7, BG: render.Default, Style: render.Reverse})
	wantEqual(t, "a color of its own", s.pen(ColorAttr(1, Default)|Attr(render.Reverse)), render.Pen{FG: render.Default, BG: 1})
}

func TestWithoutColorsAHighlightIsReversedOnce(t *testing.T) {
	s := newStage(t, supports["24 bits"], DepthNone)
	for _, c := range []struct {
		name string
		attr Attr
		want render.Style
	}{
		{"black on white", ColorAttr(0, 7), render.Reverse},
		{"standout", ColorAttr(7, 0) | Attr(render.Standout), render.Standout},
		{"black on white, reversed", ColorAttr(0, 7) | Attr(render.Reverse), 0},
	} {
		wantEqual(t, c.name, s.pen(c.attr).Style, c.want)
	}
}

func TestWithoutColorsAPictureKeepsItsLighterHalf(t *testing.T) {
	s := newStage(t, supports["24 bits"], DepthNone)
	const dark, darker = RGBTag | 0x0c0c0c, rgbBlack
	wantEqual(t, "dark on darker", s.picturePen(ColorAttr(dark, darker)).Style, 0)
	wantEqual(t, "darker on dark", s.picturePen(ColorAttr(darker, dark)).Style, render.Reverse)
	wantEqual(t, "light on white", s.picturePen(ColorAttr(7, 15)).Style, render.Reverse)
	wantEqual(t, "white on light", s.picturePen(ColorAttr(15, 7)).Style, 0)
}

func TestStandoutIsReducedAsReverseIs(t *testing.T) {
	s := newStage(t, supports["8 colors"], Depth8)
	grayOnWhite := ColorAttr(RGBTag|0x3c3c3c, RGBTag|0xe5e5e5)
	want := s.pen(grayOnWhite | Attr(render.Reverse))
	got := s.pen(grayOnWhite | Attr(render.Standout))
	wantEqual(t, "the colors", [2]render.Color{got.FG, got.BG}, [2]render.Color{want.FG, want.BG})
}

func TestUnderlineColor(t *testing.T) {
	const red = RGBTag | 0xff0000
	for _, c := range []struct {
		name  string
		depth Depth
		color Color
		want  render.Color
	}{
		{"RGB", DepthRGB, red, render.RGB | 0xff0000},
		{"a number", Depth256, 255, 255},
		{"reduced red", Depth256, red, 196},
		{"reduced black", Depth256, rgbBlack, 16},
		{"a negative number", DepthRGB, -5, render.Default},
		{"too large a number", DepthRGB, 256, render.Default},
		{"no colors", DepthNone, 1, render.Default},
	} {
		s := newStage(t, supports["24 bits"], c.depth)
		wantEqual(t, c.name, s.pens.UnderlineColor(int32(c.color), render.Pen{FG: 0, BG: 15}), c.want)
	}
}

func TestAnUnderlineIsReducedForTheBackgroundThatShows(t *testing.T) {
	const darkGray = int32(RGBTag | 0x3c3c3c)
	s := newStage(t, supports["8 colors"], Depth8)
	onBlack := s.pens.UnderlineColor(darkGray, render.Pen{FG: 7, BG: 0})
	onWhite := s.pens.UnderlineColor(darkGray, render.Pen{FG: 7, BG: 0, Style: render.Reverse})
	wantEqual(t, "whether it vanishes on black", onBlack == 0, false)
	wantEqual(t, "the color on white", onWhite, 0)
}

func TestNoColorIsDrawnBeforeStart(t *testing.T) {
	s := newStage(t, supports["24 bits"], DepthRGB)
	s.pens = NewPens(&s.support, &s.pairs, &s.palette, &s.screen, DepthRGB)
	plain := render.Pen{FG: render.Default, BG: render.Default}
	row := make([]render.Pen, 1)
	s.pens.Pens([]cell.Cell{{Attr: uint64(ColorAttr(1, 2))}}, row)
	wantEqual(t, "the pen in a row", row[0], plain)
	wantEqual(t, "the underline color", s.pens.UnderlineColor(1, plain), render.Default)
}

func TestARowAtTheEdgesOfItsShortWays(t *testing.T) {
	const red, blue = RGBTag | 0xff0000, RGBTag | 0x0000ff
	support := Support{Colors: 256, Pairs: 64, Slots: 8, HighestDepth: DepthRGB, NotWithColor: render.Underline}
	for _, depth := range []Depth{Depth8, DepthRGB} {
		for _, a := range []Attr{PairAttr(1), PairAttr(1) | Attr(render.Bold), PairAttr(1) | underline, ColorAttr(7, 8)} {
			s := newStage(t, support, depth)
			s.pairs.Define(1, int32(red), int32(blue))
			row := make([]render.Pen, 1)
			s.pens.Pens([]cell.Cell{{Text: cell.Narrow('▀'), Attr: uint64(a)}}, row)
			wantEqual(t, "whether pair 1 is on the screen", s.pens.onScreen.Has(1), a.Pair() == 1)
			wantEqual(t, "the pen", row[0], s.picturePen(a))
		}
	}
}
