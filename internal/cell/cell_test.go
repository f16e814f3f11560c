package cell

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"testing"
	"unicode"
	"unsafe"

	"github.com/clipperhouse/displaywidth"
	"github.com/clipperhouse/uax29/v2/graphemes"
)

func TestCellIsSmall(t *testing.T) {
	if size := unsafe.Sizeof(Cell{}); size > 16 {
		t.Errorf("a cell takes %d bytes", size)
	}
}

func TestShortcutAgreesWithTheLibraries(t *testing.T) {
	for r := range rune(unicode.MaxRune) {
		text, ok := Measure{}.Common(r)
		if !ok {
			continue
		}
		s := string(r)
		if string(text.Append(nil)) != s || text.Width() != displaywidth.String(s) || inDoubt(r) {
			t.Errorf("%U is spelled %q, %d wide", r, text.Append(nil), text.Width())
		}
		if graphemes.FromString(s+s).First() != s || graphemes.FromString(s+"a").First() != s || graphemes.FromString("가"+s).First() != "가" {
			t.Errorf("%U combines", r)
		}
	}
}

func TestIsOneRune(t *testing.T) {
	cases := map[string]bool{
		" ": true, "a": true, "я": true, "漢": true, "😀": true,
		"e\u0301": false, "я\u0301": false, "か\u3099": false, "❤️": false, "🇩🇪": false,
	}
	for s, want := range cases {
		c, _ := Measure{}.Next(s)
		if c.Text.IsOneRune() != want {
			t.Errorf("%+q: got %t", s, !want)
		}
	}
}

func TestWideRunEndsBeforeAnyOtherCluster(t *testing.T) {
	cases := []struct {
		text, stored string
		cols         int
	}{
		{"漢か한", "漢か한", 6},
		{"漢か한", "漢か", 5},
		{"漢", "", 1},
		{"漢a字", "漢", 9},
		{"漢😀", "漢", 9},
		{"漢\xe5\xad", "漢", 9},
		{"漢か\u3099", "漢", 9},
		{"漢か\u3099", "漢", 4},
		{"가\u11a8", "", 9},
		{"葛\U000e0100", "", 9},
	}
	for _, c := range cases {
		v := &View{Grid: NewGrid(1, c.cols)}
		v.Frame(Rect{0, 0, 1, c.cols})
		columns, size := v.PutWideRun(0, 0, c.text, 1)

		want := make([]Cell, c.cols)
		wantColumns := 0
		for _, r := range c.stored {
			want[wantColumns] = Cell{Text: Measure{}.OfRune(r).Text, Attr: 1}
			want[wantColumns+1] = Cell{Text: Tail, Attr: 1}
			wantColumns += 2
		}
		if columns != wantColumns || size != len(c.stored) || !slices.Equal(v.Row(0), want) {
			t.Errorf("%+q in %d columns: %d columns, %d bytes, cells %v", c.text, c.cols, columns, size, v.Row(0))
		}
	}
}

func TestEditsKeepEndsTrueAndClustersWhole(t *testing.T) {
	const lines, cols = 4, 12
	random := rand.New(rand.NewPCG(1, 0))
	grids := []*Grid{NewGrid(lines, cols), NewGrid(lines, cols)}
	anyView := func() *View {
		v, left := &View{Grid: grids[random.IntN(2)]}, random.IntN(2)*random.IntN(4)
		v.Frame(Rect{0, left, lines, cols - left - random.IntN(2)*random.IntN(4)})
		return v
	}
	for step := range 100_000 {
		v, src := anyView(), anyView()
		y, x, fill := random.IntN(lines), random.IntN(v.Cols-1), Cell{Attr: uint64(random.IntN(9) / 8)}
		switch random.IntN(8) {
		case 0:
			v.PutRun(y, x, "aя─", 0, Measure{})
		case 1:
			v.Put(y, x, Measure{}.OfRune('漢'), 0, Decorator{})
		case 2:
			v.FillLines(y, y+1, fill)
		case 3:
			v.Shift(y, x, random.IntN(5)-2, fill)
		case 4:
			v.Scroll(0, lines, random.IntN(3)-1, fill)
		case 5:
			v.Whole(y, x, 1)[0].Attr = 1
		case 6:
			v.PutWideRun(y, x, "漢か한", 0)
		default:
			srcX := random.IntN(src.Cols)
			n := 1 + random.IntN(min(v.Cols-x, src.Cols-srcX))
			want := slices.Clone(src.Row((y + 1) % lines)[srcX:][:n])
			if v.Copy(y, x, src, (y+1)%lines, srcX, n); n > 2 && !slices.Equal(v.Row(y)[x+1:x+n-1], want[1:n-1]) {
				t.Fatalf("step %d: copying %v gave %v", step, want, v.Row(y)[x:x+n])
			}
		}
		for y, row := range v.Grid.Rows {
			for x, c := range row {
				if x >= v.Grid.Ends[y] && c != (Cell{}) || c.Text == Tail != (x > 0 && row[x-1].Text.Width() == 2) {
					t.Fatalf("step %d: row %v ends at %d", step, row, v.Grid.Ends[y])
				}
			}
		}
	}
}

func TestLongClustersAreForgotten(t *testing.T) {
	v := NewView(1, 4)
	put := func(x int, cluster string) {
		c, _ := Measure{}.Next(cluster)
		v.Put(0, x, c, 0, Decorator{})
	}
	const kept = "👨‍👩‍👧"
	put(0, kept)
	for n := range rune(100_000) {
		put(2, fmt.Sprintf("%c%c\u0301\u0302", 0x4e00+n/100, 0x300+n%100))
	}
	if got := v.Grid.String(v.Row(0)[0].Text); got != kept || len(v.Grid.long) > 1000 {
		t.Errorf("the grid spells %q and holds %d clusters", got, len(v.Grid.long))
	}
}

func TestResizingAndRotatingAgainstAModel(t *testing.T) {
	random := rand.New(rand.NewPCG(2, 0))
	g, model := NewGrid(1, 1), [][]Cell{{{}}}
	for step := range 20_000 {
		lines, cols := g.Size()
		if random.IntN(2) == 0 {
			top := random.IntN(2) * random.IntN(lines)
			n := random.IntN(min(lines-top, 4)) * (1 - 2*random.IntN(2))
			g.Rotate(top, lines, n)
			rotateInPlace(model[top:], n)
		} else {
			lines = min(max(lines+random.IntN(9)-4, 1), 40)
			cols = min(max(cols+random.IntN(5)-2, 1), 20)
			fill := Cell{Attr: uint64(step * random.IntN(2))}
			g.Resize(lines, cols, fill)
			model = append(model, make([][]Cell, lines)...)[:lines]
			for y := range model {
				model[y] = append(model[y], slices.Repeat([]Cell{fill}, cols)...)[:cols]
			}
		}
		if !slices.EqualFunc(g.Rows, model, slices.Equal) {
			t.Fatalf("step %d: got %v, want %v", step, g.Rows, model)
		}
		for y, row := range g.Rows {
			if rest := row[g.Ends[y]:]; Run(rest, Cell{}) != len(rest) {
				t.Fatalf("step %d: row %v ends at %d", step, row, g.Ends[y])
			}
		}
	}
}
