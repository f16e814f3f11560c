package chroma

import "math"

// themed is how many colors at the start of a palette belong to the user's theme.
const themed = 16

// A Reducer finds stand-ins for colors in one palette. Its memory is bounded.
type Reducer struct {
	palette []RGB
	entries []entry
	first   int       // the lowest index that may be chosen
	boxes   *boxIndex // nil for a small palette
	recent  [1 << recentBits]struct {
		color RGB // with valid set
		index uint8
	}
}

const (
	recentBits = 12
	valid      = 1 << 24
)

type entry struct {
	Lab
	hue  float64
	gray bool
}

// Colors of less chroma than grayChroma count as gray, those from vividChroma
// on as vivid. Those in between may become either.
const (
	grayChroma  = 0.04
	vividChroma = 0.08
	hueSlack    = 15 * math.Pi / 180
)

// NewReducer returns a reducer for a palette of 1 to 256 colors. Of a large
// palette it leaves out the user's theme.
func NewReducer(palette []RGB) *Reducer {
	r := &Reducer{palette: palette, entries: make([]entry, len(palette))}
	for i, c := range palette {
		lab := c.Lab()
		// Themes tint their black and white, which still serve as the grays.
		r.entries[i] = entry{lab, lab.hue(), lab.chroma() < grayChroma || i%8 == 0 || i%8 == 7}
	}
	if len(palette) > themed {
		r.first, r.boxes = themed, newBoxIndex(r.entries)
	}
	return r
}

// Len returns the size of the palette.
func (r *Reducer) Len() int { return len(r.palette) }

// Color returns entry n of the palette.
func (r *Reducer) Color(n int) RGB { return r.palette[n] }

// Nearest returns the index of the best stand-in for c.
func (r *Reducer) Nearest(c RGB) int {
	seen := &r.recent[c*0x9e3779b1>>(32-recentBits)]
	if seen.color != c|valid {
		seen.color = c | valid
		if r.boxes != nil {
			seen.index = r.boxes.nearest(c.Lab())
		} else {
			seen.index = uint8(r.choose(c.Lab(), valid))
		}
	}
	return int(seen.index)
}

// NearestBut returns the best stand-in for c that does not look like taken.
func (r *Reducer) NearestBut(c, taken RGB) int { return r.choose(c.Lab(), taken) }

// choose scans the palette. In a small one, where the nearest color may be far
// off, grays stay gray and vivid colors keep their hue.
func (r *Reducer) choose(c Lab, taken RGB) int {
	chroma, hue := c.chroma(), c.hue()
	gray, vivid := r.boxes == nil && chroma < grayChroma, r.boxes == nil && chroma >= vividChroma
	closestHue := math.Pi
	if vivid {
		for i, e := range r.entries {
			if !e.gray && r.palette[i] != taken {
				closestHue = min(closestHue, angle(e.hue, hue))
			}
		}
	}
	best, least := r.first, math.Inf(1)
	for i := r.first; i < len(r.entries); i++ {
		e := &r.entries[i]
		distance := c.squaredDistance(e.Lab)
		if gray && !e.gray || vivid && (e.gray || angle(e.hue, hue) > closestHue+hueSlack) {
			distance += 10 // beyond any real distance, yet better than nothing
		}
		if distance < least && r.palette[i] != taken {
			best, least = i, distance
		}
	}
	return best
}

func angle(a, b float64) float64 {
	d := math.Abs(a - b)
	return min(d, 2*math.Pi-d)
}
