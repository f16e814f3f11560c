package chroma

import (
	"math"
	"math/bits"
)

// Colors of less chroma than GrayChroma count as gray, those from VividChroma
// on as vivid. Those in between may become either.
const (
	GrayChroma  = 0.04
	VividChroma = 0.08
)

// hueSlack is how much further off in hue than the best one a stand-in may be.
const hueSlack = 15 * math.Pi / 180

// The circle of hues is cut into four quarters of this many sectors. None is wider
// than widestSector, in radians.
const (
	quarterSectors = 512
	widestSector   = 2.0 / quarterSectors
)

// A hueIndex tells which entries of a small palette may stand in for a gray or a
// vivid color. There the nearest entry may be far off, so grays stay gray and vivid
// colors keep their hue.
type hueIndex struct {
	grays   members
	vivids  members
	hues    [themeColors]float64
	sectors [4*quarterSectors + 1]members // empty until asked about, and where they differ within one
}

// members is a set of entries of a small palette, with a bit for each.
type members uint16

func (x *hueIndex) init(swatches []Swatch) {
	for i, s := range swatches {
		x.hues[i] = s.hue()
		if s.Chroma < GrayChroma {
			x.grays |= 1 << i
		} else {
			x.vivids |= 1 << i
		}
	}
}

// candidates returns the entries that may stand in for c. It returns none if any may.
func (x *hueIndex) candidates(c *Lab) members {
	square := c.A*c.A + c.B*c.B
	switch {
	case square < GrayChroma*GrayChroma:
		return x.grays
	case square < VividChroma*VividChroma:
		return 0
	}
	sector := &x.sectors[sectorOf(c)]
	if *sector != 0 {
		return *sector
	}
	near, margin := x.near(c.hue(), x.vivids)
	if margin > 2*widestSector { // a margin changes at most twice as fast as the hue
		*sector = near
	}
	return near
}

// sectorOf numbers the hues in order around the circle, without the cost of an arc tangent.
func sectorOf(c *Lab) int {
	along := c.A / (math.Abs(c.A) + math.Abs(c.B))
	return int((2 + math.Copysign(1+along, c.B)) * quarterSectors)
}

// near returns those among the entries that have nearly this hue, and how narrowly the
// closest case was decided, in radians.
func (x *hueIndex) near(hue float64, among members) (near members, margin float64) {
	var offsets [themeColors]float64
	widest := math.Pi
	for rest := among; rest != 0; rest &= rest - 1 {
		i := rest.lowest()
		offsets[i] = angle(x.hues[i], hue)
		widest = min(widest, offsets[i])
	}
	widest += hueSlack

	margin = math.Pi
	for rest := among; rest != 0; rest &= rest - 1 {
		i := rest.lowest()
		if offsets[i] <= widest {
			near |= 1 << i
		}
		margin = min(margin, math.Abs(offsets[i]-widest))
	}
	return near, margin
}

func (m members) lowest() uint8 { return uint8(bits.TrailingZeros16(uint16(m))) }

// nearestMember is entries.nearest for a set that is not empty.
func (e *entries) nearestMember(c *Lab, m members) uint8 {
	least := uint64(math.MaxUint64)
	for ; m != 0; m &= m - 1 {
		least = min(least, e.rank(c, m.lowest()))
	}
	return uint8(least)
}

// angle returns the difference of two hues, the short way round.
func angle(a, b float64) float64 {
	d := math.Abs(a - b)
	return min(d, 2*math.Pi-d)
}
