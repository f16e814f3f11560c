package colors

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/purecurses/curses/internal/chroma"
	"github.com/purecurses/curses/internal/pairtable"
	"github.com/purecurses/curses/internal/terminfo"
)

func TestLooksLight(t *testing.T) {
	gray := func(level uint16) Reported { return Reported{level << 8, level << 8, level << 8} }
	for _, c := range []struct {
		fg, bg uint16
		want   bool
	}{{0xff, 0, false}, {0, 0xff, true}, {0x10, 0x70, true}, {0xf0, 0x90, false}, {0, 0, false}, {0xff, 0xff, true}} {
		palette := NewPalette(&Support{})
		palette.LearnDefault(Foreground, gray(c.fg))
		palette.LearnDefault(Background, gray(c.bg))
		if palette.LooksLight() != c.want {
			t.Errorf("gray %d on %d looks light: %v, want %v", c.fg, c.bg, !c.want, c.want)
		}
	}
}

func TestContentAtTheEdgesOfEachRange(t *testing.T) {
	has88 := Support{Colors: 88, Slots: 88}
	has512 := Support{Colors: 512, Slots: 512}
	direct := Support{Colors: MaxPlain + 1, Slots: 8, Direct: terminfo.Direct{Bits: [3]int{8, 8, 8}, Indexed: 8}}
	for _, c := range []struct {
		support Support
		color   Color
		want    Components
	}{
		{has512, 7, Components{680, 680, 680}},
		{has512, 9, Components{Full, 0, 0}},
		{has512, 17, Components{0, 0, 373}},
		{has512, 255, Components{934, 934, 934}},
		{has512, 257, Components{Full, 0, 0}},
		{has88, 87, Components{906, 906, 906}},
		{has88, IndexedTag | 17, Components{0, 0, 373}},
		{direct, 7, Components{680, 680, 680}},
		{direct, 8, Components{0, 0, 31}},
		{direct, MaxPlain, Components{Full, Full, Full}},
		{Support{Colors: MaxPlain + 1, Slots: MaxPlain + 1}, MaxPlain, Components{Full, Full, Full}},
	} {
		palette := NewPalette(&c.support)
		wantEqual(t, fmt.Sprintf("color %#x of %d", c.color, c.support.Colors), palette.Content(c.color), c.want)
	}
}

func TestOn88ColorsOnlyTheFirst16IndexedColorsFollowTheirSlots(t *testing.T) {
	palette := NewPalette(&Support{Colors: 88, Slots: 88})
	palette.Define(15, Components{Full, 0, 0})
	palette.Define(16, Components{Full, 0, 0})
	wantEqual(t, "Indexed(15)", palette.Content(IndexedTag|15), Components{Full, 0, 0})
	wantEqual(t, "Indexed(16)", palette.Content(IndexedTag|16), Components{0, 0, 0})
}

func TestASoftPaletteLeavesTheSlotsAlone(t *testing.T) {
	palette := NewPalette(&Support{Colors: 256, Slots: 256, SoftPalette: true})
	palette.Define(196, Components{0, 0, Full})
	wantEqual(t, "the slot", palette.SlotValue(196), chroma.Pack(255, 0, 0))
	wantEqual(t, "HasUnsent", palette.HasUnsent(), false)
}

func TestAThemeReplacesOnlyReportsOfTheOpposite(t *testing.T) {
	palette := NewPalette(&Support{})
	wantDefaults := func(wantFG, wantBG chroma.RGB) {
		t.Helper()
		fg, bg := palette.DefaultValues()
		wantEqual(t, "the terminal's own colors", [2]chroma.RGB{fg, bg}, [2]chroma.RGB{wantFG, wantBG})
	}
	wantDefaults(0xe5e5e5, 0x000000)

	palette.LearnDefault(Background, Reported{0x10ff, 0x20ff, 0x30ff})
	palette.AssumeTheme(false)
	wantDefaults(0xe5e5e5, 0x102030)

	palette.AssumeTheme(true)
	wantDefaults(0x000000, 0xffffff)
	wantEqual(t, "the reported background", palette.Reported(Background), Default)
}

func TestAChangedSlotIsSentOnceAndPutBackOnce(t *testing.T) {
	s := newStage(t, supports["24 bits"], DepthRGB)
	s.palette.Define(1, Components{Full, Full, Full})
	s.palette.Send(s.renderer, &s.pairs)
	s.takeOutput()
	wantEqual(t, "HasUnsent after Send", s.palette.HasUnsent(), false)
	unchanged := s.palette.UnchangedSlots()
	wantEqual(t, "the number of unchanged slots", len(unchanged), 255)
	wantEqual(t, "whether slot 1 is among them", slices.Contains(unchanged, 1), false)

	s.palette.Restore(s.renderer)
	wantEqual(t, "what Restore sends", s.takeOutput(), "\x1b]104;1\x1b\\")
	s.palette.Restored()
	s.palette.Restore(s.renderer)
	wantEqual(t, "what it sends the second time", s.takeOutput(), "")
}

func TestATerminalThatDefinesPairsGetsAllOfThemAgain(t *testing.T) {
	palette := NewPalette(&Support{Colors: 16, Pairs: 7, Slots: 16, DefinesPairs: true, SoftPalette: true})
	renderer := newRenderer(t, "hp2397a", nil)
	var pairs pairtable.Table
	pairs.Define(1, 1, 0)
	pairs.Define(6, 1, 0)
	wantBothSent := func(when string) {
		t.Helper()
		palette.Send(renderer, &pairs)
		sent := takeOutput(renderer)
		if !strings.Contains(sent, "z1I") || !strings.Contains(sent, "z6I") || palette.HasUnsent() {
			t.Errorf("%s sent %q, want pairs 1 and 6 and nothing left", when, sent)
		}
	}

	palette.Define(1, Components{500, 0, 0})
	wantBothSent("after a color was defined")

	palette.Restored()
	palette.Restore(renderer)
	wantEqual(t, "what is put back a second time", takeOutput(renderer), "")
	wantBothSent("after the terminal was restored")
}
