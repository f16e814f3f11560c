package pairtable

import (
	"math/rand/v2"
	"slices"
	"testing"
)

// The tests of the root package hold the rules. This one takes the index through all of its sizes.
func TestFindAgreesWithTheSlots(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 0))
	color := func() int32 { return int32(random.IntN(400) - 1) }
	var table Table
	users := map[[2]int32]int{}
	for step := range 600_000 {
		if step == 400_000 {
			table.Reset()
			clear(users)
		}
		p := 1 + random.IntN(min(1+step/2, MaxPairs-1))
		colors := [2]int32{color(), color()}
		found := table.Find(colors[0], colors[1])
		fg, bg, ok := table.Colors(found)
		wrongColors := ok && colors != [2]int32{fg, bg}
		if ok != (users[colors] > 0) || wrongColors {
			t.Fatalf("step %d: Find(%v) = %d, with %d such pairs", step, colors, found, users[colors])
		}
		if fg, bg, used := table.Colors(p); used {
			users[[2]int32{fg, bg}]--
		}
		if step%10 == 0 {
			table.Free(p)
		} else {
			table.Define(p, colors[0], colors[1])
			users[colors]++
		}
	}
}

// The model is a list of the pairs in use, from the oldest to the newest.
func TestAddAgreesWithAList(t *testing.T) {
	type pair struct {
		number int
		fg, bg int32
	}
	for _, limit := range []int{2, 3, 8, 70, 200} {
		random := rand.New(rand.NewPCG(uint64(limit), 0))
		var table Table
		var list []pair
		position := func(number int) int {
			return slices.IndexFunc(list, func(p pair) bool { return p.number == number })
		}
		for step := range 30_000 {
			p := pair{number: 1 + random.IntN(limit-1), fg: int32(random.IntN(limit) - 1), bg: int32(random.IntN(2) - 1)}
			wantFound := 0
			if i := slices.IndexFunc(list, func(q pair) bool { return q.fg == p.fg && q.bg == p.bg }); i >= 0 {
				wantFound = list[i].number
			}
			if found := table.Find(p.fg, p.bg); found != wantFound {
				t.Fatalf("limit %d, step %d: found pair %d, want %d", limit, step, found, wantFound)
			}

			frees := step%7 == 0
			switch {
			case frees:
				table.Free(p.number)
			case wantFound != 0:
				table.Define(p.number, p.fg, p.bg)
			default:
				p.number = 1
				for position(p.number) >= 0 {
					p.number++
				}
				if p.number == limit {
					p.number = list[0].number
				}
				added := table.Add(limit, p.fg, p.bg)
				if added != p.number {
					t.Fatalf("limit %d, step %d: added pair %d, want %d", limit, step, added, p.number)
				}
			}
			if i := position(p.number); i >= 0 {
				list = slices.Delete(list, i, i+1)
			}
			if !frees {
				list = append(list, p)
			}
		}
	}
}

func TestRecyclingAFullTable(t *testing.T) {
	const pairs = MaxPairs - 1
	var table Table
	for n := range int32(3 * pairs) {
		p := alloc(&table, n, n%300)
		if p != int(n%pairs)+1 {
			t.Fatalf("call %d gave pair %d", n, p)
		}
		if oldest := n - pairs + 1; oldest >= 0 && table.Find(oldest, oldest%300) != p%pairs+1 {
			t.Fatalf("after call %d the oldest pair is lost", n)
		}
	}
}

func TestResetForgetsASinglePair(t *testing.T) {
	var table Table
	table.Define(1, 2, 3)
	table.Reset()
	if p := table.Find(2, 3); p != 0 {
		t.Errorf("found pair %d after Reset", p)
	}
}

// What stayed behind would make searches longer and longer in a program that runs for months.
func TestNothingStaysInTheIndexOfAnEmptiedTable(t *testing.T) {
	const pairs = 2000
	freeEach := func(table *Table) {
		for p := 1; p <= pairs; p++ {
			table.Free(p)
		}
	}
	for name, empty := range map[string]func(*Table){"Free": freeEach, "Reset": (*Table).Reset} {
		var table Table
		random := rand.New(rand.NewPCG(1, 0))
		for range pairs {
			alloc(&table, random.Int32N(1<<24), random.Int32N(1<<24))
		}
		if slices.Max(table.index.overflow) == 0 {
			t.Fatal("no bucket has overflowed, so the test needs more pairs")
		}
		empty(&table)
		overflow := slices.Max(table.index.overflow)
		if table.index.count != 0 || overflow != 0 {
			t.Errorf("after %s the index counts %d keys and an overflow of %d", name, table.index.count, overflow)
		}
	}
}

// alloc is what AllocPair does with a table.
func alloc(table *Table, fg, bg int32) int {
	if p := table.Find(fg, bg); p != 0 {
		return p
	}
	return table.Add(MaxPairs, fg, bg)
}

func BenchmarkAlloc(b *testing.B) {
	const rgb = 'R' << 24
	for _, c := range []struct {
		name   string
		colors func(n int32) (fg, bg int32)
	}{
		{"few hits", func(n int32) (fg, bg int32) { return n & 7, n >> 3 & 7 }},
		{"palette hits", func(n int32) (fg, bg int32) { return n * 77 & 0xff, (n*77>>8&0xff)%255 + 1 }},
		{"RGB hits", func(n int32) (fg, bg int32) { return rgb | n*77&0x7fff, rgb }},
		{"recycling", func(n int32) (fg, bg int32) { return rgb | n&0xffffff, rgb | n*0x010203&0xffffff }},
	} {
		b.Run(c.name, func(b *testing.B) {
			var table Table
			var n int32
			for b.Loop() {
				n++
				fg, bg := c.colors(n)
				alloc(&table, fg, bg)
			}
		})
	}
}
