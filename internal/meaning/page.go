package meaning

import (
	"cmp"
	"slices"

	"github.com/purecurses/curses/internal/render"
)

// MostSurfaces is how many surfaces a page can have.
const MostSurfaces = 9

// A Page has the colors that most of the screen is in, and the backgrounds of the
// surfaces on it. Any other background is a highlight.
type Page struct {
	Colors
	IsPainted bool // it is not the one that the program has declared
	surfaces  [MostSurfaces]render.Color
	count     int
}

// AddSurface adds a background, if there is room.
func (p *Page) AddSurface(c render.Color) {
	if p.count < MostSurfaces && !slices.Contains(p.surfaces[:p.count], c) {
		p.surfaces[p.count] = c
		p.count++
		slices.Sort(p.surfaces[:p.count]) // so that equal pages compare as equal
	}
}

// HasSurface reports whether c is the background of the page, or of a surface.
func (r *Rules) HasSurface(c render.Color) bool {
	return c == r.page.BG || slices.Contains(r.page.surfaces[:r.page.count], c)
}

// These are shares of the screen.
const (
	trace      = 0.03  // a background with less is left over, and nothing lies on it
	littleLeft = 0.125 // a page with less has been painted over
	wideEnough = 0.25  // a background with less cannot become the page
	backAgain  = 0.5   // the declared page with as much takes over again
)

// A PageFinder follows the page from frame to frame. That is the one which the program
// has declared, unless it has painted over nearly all of it.
type PageFinder struct {
	declared  Colors
	painted   Colors
	isPainted bool
}

// Find returns the colors of the page, given those of cells from all over the screen.
// It reorders the samples.
func (f *PageFinder) Find(r *Rules, declared Colors, samples []Colors) Colors {
	if declared.BG != f.declared.BG || f.isPainted && share(declared, samples) >= backAgain {
		f.isPainted = false
	}
	f.declared = declared
	page := declared
	if f.isPainted {
		page = f.painted
	}
	left := share(page, samples)
	if left >= littleLeft || len(samples) == 0 {
		return page
	}

	rival := commonest(samples)
	// The page's own text on another background is a highlight that has grown, such as a
	// long selection. To take that for the page would make the screen flicker as it scrolls.
	isHighlight := rival.FG == page.FG && (f.isPainted && left > 0 || r.isWashOf(rival, page))
	switch {
	case isHighlight:
		return page
	case share(declared, samples) >= littleLeft:
		f.isPainted = false
		return declared
	case share(rival, samples) >= wideEnough:
		f.painted, f.isPainted = rival, true
		return rival
	}
	return page
}

func (r *Rules) isWashOf(c, page Colors) bool {
	return isWash(r.lookOf(c, &r.cellRoom).paper, r.lookOf(page, &r.otherRoom))
}

// Shows reports whether more than a trace of the screen has the background of c.
func Shows(c Colors, samples []Colors) bool { return share(c, samples) >= trace }

// share returns how many of the samples have the background of c, from 0 to 1.
func share(c Colors, samples []Colors) float64 {
	count := 0
	for _, sample := range samples {
		if sample.BG == c.BG {
			count++
		}
	}
	return float64(count) / float64(max(len(samples), 1))
}

// commonest returns the commonest background, with the commonest text on it.
func commonest(samples []Colors) Colors {
	slices.SortFunc(samples, func(a, b Colors) int { return cmp.Or(cmp.Compare(a.BG, b.BG), cmp.Compare(a.FG, b.FG)) })
	onOneBackground := longestRun(samples, func(c Colors) render.Color { return c.BG })
	return longestRun(onOneBackground, func(c Colors) render.Color { return c.FG })[0]
}

func longestRun(sorted []Colors, side func(Colors) render.Color) (longest []Colors) {
	start := 0
	for i := range sorted {
		if side(sorted[i]) != side(sorted[start]) {
			start = i
		}
		if i+1-start > len(longest) {
			longest = sorted[start : i+1]
		}
	}
	return longest
}
