package colors

import (
	"fmt"
	"testing"

	"github.com/purecurses/curses/internal/cell"
	"github.com/purecurses/curses/internal/render"
)

const (
	bold            = Attr(render.Bold)
	doubleUnderline = underline | 1<<cell.UnderlineStyleShift
	curlyUnderline  = underline | 2<<cell.UnderlineStyleShift
)

func TestAnAttrHoldsTheEdgesOfEachKindOfColor(t *testing.T) {
	for given, want := range map[Color]Color{
		0: 0, MaxPlain: MaxPlain, MaxPlain + 1: Invalid,
		RGBTag: RGBTag, RGBTag | MaxPlain: RGBTag | MaxPlain,
		IndexedTag: IndexedTag, IndexedTag | 255: IndexedTag | 255, IndexedTag | 256: Invalid,
		Default: Default, -2: Default, Inherit: Inherit,
	} {
		fg, bg := ColorAttr(given, given).OwnColors()
		wantEqual(t, fmt.Sprintf("color %#x", given), [2]Color{fg, bg}, [2]Color{want, want})
	}
}

func TestNoPairIsTakenForColors(t *testing.T) {
	for _, pair := range []int32{-1, 1<<31 - 1, inheritSide} {
		wantEqual(t, "the pair", PairAttr(pair).Pair(), pair)
		wantEqual(t, "whether it inherits", PairAttr(pair).Inherits(), false)
	}
}

func TestEitherSideInherits(t *testing.T) {
	for a, want := range map[Attr]Attr{
		bold | ColorAttr(Inherit, 4): bold | ColorAttr(1, 4),
		bold | ColorAttr(3, Inherit): bold | ColorAttr(3, 2),
	} {
		wantEqual(t, "Inherits", a.Inherits(), true)
		wantEqual(t, "IsSimple", a.IsSimple(), false)
		wantEqual(t, "Inheriting", a.Inheriting(1, 2), want)
	}
}

func TestAnyColorTakesAwayAnother(t *testing.T) {
	wantEqual(t, "one pair less another", (bold | PairAttr(1)).Without(PairAttr(2)), bold)
}

func TestUnderlineStylesDoNotMix(t *testing.T) {
	const styleAlone = curlyUnderline &^ underline
	wantEqual(t, "one over another", doubleUnderline.Over(curlyUnderline|bold), doubleUnderline|bold)
	wantEqual(t, "a style less any underline", curlyUnderline.Without(underline), Normal)
	wantEqual(t, "a style less what is no style", curlyUnderline.Without(styleAlone), curlyUnderline)
	wantEqual(t, "the last style", dashedUnderline.Defined(), dashedUnderline)
	wantEqual(t, "the one after it", (dashedUnderline | doubleUnderline).Defined(), underline)
	wantEqual(t, "a style with no underline", styleAlone.Defined(), Normal)
	wantEqual(t, "whether that is simple", styleAlone.IsSimple(), false)
}
