package curses_test

import (
	"encoding/binary"
	"errors"
	"io"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/purecurses/curses"
)

func (r *rig) wantPair(p curses.Pair, fg, bg curses.Color) {
	r.t.Helper()
	if gotFG, gotBG, err := r.PairContent(p); err != nil || gotFG != fg || gotBG != bg {
		r.t.Fatalf("pair %d is %v on %v (error %v), want %v on %v", p, gotFG, gotBG, err, fg, bg)
	}
}

func TestPairRanges(t *testing.T) {
	r := newColorRig(t, "xterm")
	check(t, r.InitPair(63, 7, 0), r.InitPair(1, 2, 3))
	wantError(t, r.InitPair(64, 1, 1), curses.ErrRange, "curses: pair 64 out of range [1, 63]")
	wantError(t, r.InitPair(0, 1, 1), curses.ErrRange, "pair 0 out of range [1, 63]")
	wantError(t, r.InitPair(-1, 1, 1), curses.ErrRange, "pair -1 out of range [1, 63]")
	wantError(t, r.InitPair(1, 8, 1), curses.ErrRange, "color 8 out of range [0, 7]")
	wantError(t, r.InitPair(1, 1, 8), curses.ErrRange, "color 8")
	wantError(t, errorOf(r.AllocPair(1, 8)), curses.ErrRange, "color 8")
	wantError(t, errorOf(r.AllocPair(8, 1)), curses.ErrRange, "color 8")
	wantError(t, r.FreePair(0), curses.ErrRange, "pair 0")
	wantError(t, r.FreePair(2), curses.ErrPairUnused, "pair 2")
	_, _, err := r.PairContent(64)
	wantError(t, err, curses.ErrRange, "[0, 63]")
	r.wantPair(1, 2, 3)
}

// withPairs returns the option for an xterm that has that many pairs, pair 0 included.
func withPairs(t *testing.T, count uint16) curses.Option {
	const headerSize, placeOfPairs = 12, 14
	compiled := fixture(t, "xterm")
	namesSize := binary.LittleEndian.Uint16(compiled[2:])
	flagsSize := binary.LittleEndian.Uint16(compiled[4:])
	numbersStart := headerSize + namesSize + flagsSize
	numbersStart += numbersStart % 2
	binary.LittleEndian.PutUint16(compiled[numbersStart+2*placeOfPairs:], count)
	return curses.WithTerminfo(compiled)
}

func TestTerminalWithOnlyPairZero(t *testing.T) {
	r := newColorRig(t, "xterm", withPairs(t, 1))
	wantEqual(t, "ColorPairs", r.ColorPairs(), 1)
	wantError(t, errorOf(r.AllocPair(1, 2)), curses.ErrRange, "pair 1")
	wantError(t, r.InitPair(1, 1, 2), curses.ErrRange, "pair 1")
	r.show("x", curses.ColorAttr(1, 2))
	r.wantPen(0, 0, "1/2")
}

func TestTerminalWithOnePairToDefine(t *testing.T) {
	r := newColorRig(t, "xterm", withPairs(t, 2))
	wantEqual(t, "the first pair", must(r.AllocPair(1, 2)), 1)
	wantEqual(t, "the recycled pair", must(r.AllocPair(3, 4)), 1)
	r.show("x", curses.ColorPair(1))
	r.wantPen(0, 0, "3/4")
}

func TestInitPairRenewsAPairAndAllocPairDoesNot(t *testing.T) {
	r := newColorRig(t, "xterm", withPairs(t, 3))
	check(t, r.InitPair(1, 1, 1), r.InitPair(2, 2, 2), r.InitPair(1, 1, 1))
	wantEqual(t, "the pair that has those colors", must(r.AllocPair(2, 2)), 2)
	wantEqual(t, "the recycled pair", must(r.AllocPair(3, 3)), 2)
}

func TestEveryPairFitsInAnAttr(t *testing.T) {
	for p := range curses.Pair(1 << 16) {
		wantEqual(t, "PairNumber", curses.PairNumber(curses.ColorPair(p)|curses.AttrStrike|curses.AttrStandout), p)
	}
	wantEqual(t, "PairNumber of a ColorAttr", curses.PairNumber(curses.ColorAttr(1, 2)), 0)
}

func TestInitPairRepaintsAtOnce(t *testing.T) {
	r := newColorRig(t, "xterm-256color")
	check(t, r.InitPair(300, 0, 0))
	r.show("shown", curses.ColorPair(300))
	check(t, r.w.MvAddStr(0, 0, "early"))
	r.w.NoutRefresh()
	r.takeWrites()

	check(t, r.InitPair(300, 1, 2))
	wantEqual(t, "the number of writes", len(r.takeWrites()), 1)
	r.wantLines("shown")
	r.wantPen(0, 4, "1/2")
	wantEqual(t, "the cursor's column", r.vt.X, 5)

	check(t, r.InitPair(300, 1, 2), r.InitPair(301, 3, 4))
	r.wantQuiet()
}

func TestInitPairRepaintsForEitherSide(t *testing.T) {
	r := newColorRig(t, "xterm")
	check(t, r.InitPair(1, 1, 2))
	r.show("x", curses.ColorPair(1))
	check(t, r.InitPair(1, 3, 2))
	r.wantPen(0, 0, "3/2")
	check(t, r.InitPair(1, 3, 4))
	r.wantPen(0, 0, "3/4")
}

func TestInitPairRepaintsAPairThatWasJustRecycled(t *testing.T) {
	r := newColorRig(t, "xterm", withPairs(t, 2))
	r.show("x", curses.ColorPair(must(r.AllocPair(1, 2))))
	recycled := must(r.AllocPair(3, 4))
	check(t, r.InitPair(recycled, 3, 4)) // the table has these colors, but the terminal does not
	r.wantPen(0, 0, "3/4")
}

func TestInitPairRepaintsWhatWasShownBeforeStartColor(t *testing.T) {
	r := newRig(t, "xterm", 2, 2)
	r.show("x", curses.ColorPair(1))
	check(t, r.StartColor(), r.InitPair(1, 1, 2))
	r.wantPen(0, 0, "1/2")
}

func TestFreedAndRecycledPairsChangeAtTheNextRefresh(t *testing.T) {
	r := newColorRig(t, "xterm")
	r.show("x", curses.ColorPair(must(r.AllocPair(1, 2))))
	for p := range curses.Pair(62) {
		check(t, r.InitPair(2+p, 5, 5))
	}
	wantEqual(t, "the recycled pair", must(r.AllocPair(3, 4)), 1)
	check(t, r.Beep()) // it sends all that is due at once
	r.wantPen(0, 0, "1/2")
	check(t, r.Update())
	r.wantPen(0, 0, "3/4")
	for _, free := range []func() error{func() error { return r.FreePair(1) }, r.ResetColorPairs} {
		check(t, r.InitPair(1, 3, 4), free(), r.Beep())
		r.wantPen(0, 0, "3/4")
		check(t, r.Update())
		r.wantPen(0, 0, "7/0")
	}
}

func TestTerminalThatHoldsPairs(t *testing.T) {
	r := newColorRig(t, "hp2397a")
	check(t, r.InitPair(3, curses.ColorRed, curses.ColorBlue))
	wantContains(t, r.takeOutput(), "\x1b&v.680a.0b.0c.0x.0y.680z3I")
	r.show("x", curses.ColorPair(3))
	wantContains(t, r.takeOutput(), "\x1b&v3Sx")
	check(t, r.Close())
	wantContains(t, r.takeOutput(), "\x1b&v0m1a1b1c0I") // the start of oc
}

// A pairModel is the plainest table that follows the rules: a list, oldest first.
type pairModel []modelPair

type modelPair struct {
	number curses.Pair
	fg, bg curses.Color
}

func (m pairModel) index(p curses.Pair) int {
	return slices.IndexFunc(m, func(e modelPair) bool { return e.number == p })
}

func (m pairModel) without(p curses.Pair) pairModel {
	return slices.DeleteFunc(m, func(e modelPair) bool { return e.number == p })
}

func (m pairModel) next(limit int) curses.Pair {
	for p := curses.Pair(1); int(p) < limit; p++ {
		if m.index(p) < 0 {
			return p
		}
	}
	return m[0].number
}

func TestPairTableAgainstAModel(t *testing.T) {
	for seed := range uint64(20) {
		random := rand.New(rand.NewPCG(seed, 0))
		r := newColorRig(t, []string{"xterm", "xterm-16color"}[seed%2])
		var model pairModel
		for step := range 3000 {
			p := curses.Pair(1 + random.IntN(r.ColorPairs()-1))
			fg, bg := curses.Color(random.IntN(8)), curses.Indexed(uint8(random.IntN(3+9*int(seed))))
			known := slices.ContainsFunc(model, func(e modelPair) bool { return e.fg == fg && e.bg == bg })
			found, ok := r.FindPair(fg, bg)
			if ok != known || ok && !slices.Contains(model, modelPair{found, fg, bg}) {
				t.Fatalf("seed %d, step %d: FindPair(%v, %v) = %d, %v with %v", seed, step, fg, bg, found, ok, model)
			}
			switch roll := random.IntN(1000); {
			case roll == 0:
				model = nil
				check(t, r.ResetColorPairs())
			case roll < 150:
				wantEqual(t, "FreePair's refusal", errors.Is(r.FreePair(p), curses.ErrPairUnused), model.index(p) < 0)
				model = model.without(p)
			case roll < 300:
				model = append(model.without(p), modelPair{p, fg, bg})
				check(t, r.InitPair(p, fg, bg))
			case known:
				wantEqual(t, "AllocPair of known colors", must(r.AllocPair(fg, bg)), found)
			default:
				p = model.next(r.ColorPairs())
				model = append(model.without(p), modelPair{p, fg, bg})
				wantEqual(t, "AllocPair of new colors", must(r.AllocPair(fg, bg)), p)
			}
			if i := model.index(p); i >= 0 {
				r.wantPair(p, model[i].fg, model[i].bg)
			} else {
				r.wantPair(p, curses.ColorWhite, curses.ColorBlack)
			}
		}
	}
}

func TestLargestTableRecyclesInOrder(t *testing.T) {
	s := must(curses.NewScreen(nil, io.Discard, setUp(t, "xterm-256color", 2, 2)...))
	check(t, s.StartColor())
	for n := range 3 * 65535 {
		if p := must(s.AllocPair(curses.RGB(uint8(n>>16), uint8(n>>8), uint8(n)), 0)); int(p) != 1+n%65535 {
			t.Fatalf("call %d got pair %d", n, p)
		}
	}
	check(t, s.FreePair(65535), s.FreePair(4096))
	wantEqual(t, "the next pairs", [2]curses.Pair{must(s.AllocPair(1, 1)), must(s.AllocPair(2, 2))}, [2]curses.Pair{4096, 65535})
}
