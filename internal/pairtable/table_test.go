package pairtable

import (
	"math/rand/v2"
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
		p, colors := 1+random.IntN(min(1+step/2, MaxPairs-1)), [2]int32{color(), color()}
		found := table.Find(colors[0], colors[1])
		if fg, bg, _ := table.Colors(found); found != 0 != (users[colors] > 0) || found != 0 && colors != [2]int32{fg, bg} {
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
