package chroma

// themeColors is how many colors at the start of a palette belong to the user's theme.
const themeColors = 16

// A Reducer finds the nearest stand-ins for colors in one palette. Its memory is bounded.
type Reducer struct {
	swatches []Swatch
	first    int // the lowest index that may be chosen
	entries  entries
	boxes    boxIndex
	hues     *hueIndex // nil for a large palette

	// These hold the steps of NearestOfEach.
	labs       [MostAtOnce]Lab
	candidates [MostAtOnce]list
	kinds      [MostAtOnce]members
}

// NewReducer returns a reducer for a palette of 1 to 256 colors. Of a large
// palette it leaves out the user's theme.
func NewReducer(palette []RGB) *Reducer {
	r := &Reducer{swatches: make([]Swatch, len(palette))}
	for i, c := range palette {
		r.swatches[i] = c.Swatch()
		r.entries[i] = r.swatches[i].Lab
		// Themes tint their black and white, which still serve as the grays.
		if i < themeColors && (i%8 == 0 || i%8 == 7) {
			r.swatches[i].Chroma = 0
		}
	}
	if len(palette) > themeColors {
		r.first = themeColors
	} else {
		r.hues = new(hueIndex)
		r.hues.init(r.swatches)
	}
	r.boxes.init(&r.entries, r.first, len(palette))
	return r
}

// Swatches returns the colors of the palette, and the first that may be chosen.
func (r *Reducer) Swatches() (all []Swatch, first int) { return r.swatches, r.first }

// Nearest returns the index of the best stand-in for c.
func (r *Reducer) Nearest(c Lab) uint8 {
	var index [1]uint8
	r.nearestOfLabs([]Lab{c}, index[:])
	return index[0]
}

// MostAtOnce is how many colors NearestOfEach takes.
const MostAtOnce = 128

// NearestOfEach stores the index of the best stand-in for each color. It takes each step
// for all of them before the next, so that the processor can work on several at once.
func (r *Reducer) NearestOfEach(colors []RGB, indexes []uint8) {
	labs := r.labs[:len(colors)]
	convertEach(colors, labs)
	r.nearestOfLabs(labs, indexes)
}

func (r *Reducer) nearestOfLabs(labs []Lab, indexes []uint8) {
	if r.hues == nil {
		r.nearestOfAnyKind(labs, indexes)
		return
	}
	kinds := r.kinds[:len(labs)]
	for i := range labs {
		kinds[i] = r.hues.candidates(&labs[i])
	}
	for i, kind := range kinds {
		if kind == 0 {
			r.nearestOfAnyKind(labs[i:i+1], indexes[i:])
		} else {
			indexes[i] = r.entries.nearestMember(&labs[i], kind)
		}
	}
}

func (r *Reducer) nearestOfAnyKind(labs []Lab, indexes []uint8) {
	candidates := r.candidates[:len(labs)]
	r.boxes.candidates(labs, candidates)
	r.boxes.nearest(labs, candidates, indexes)
}

// NearestBut returns the best stand-in for c that does not look like taken.
func (r *Reducer) NearestBut(c Lab, taken RGB) uint8 {
	var room [256]uint8
	others := room[:0]
	var small members
	for i := r.first; i < len(r.swatches); i++ {
		if r.swatches[i].Value != taken {
			others = append(others, uint8(i))
			small |= 1 << i
		}
	}
	if len(others) == 0 {
		return uint8(r.first)
	}
	var kind members
	switch {
	case r.hues == nil:
	case c.chroma() < GrayChroma:
		kind = r.hues.grays & small
	case c.chroma() >= VividChroma:
		kind, _ = r.hues.near(c.hue(), r.hues.vivids&small)
	}
	if kind != 0 {
		return r.entries.nearestMember(&c, kind)
	}
	return r.entries.nearest(&c, others)
}
