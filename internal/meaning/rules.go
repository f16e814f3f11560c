// Package meaning shows a cell with fewer colors than it asks for, so that it still
// says the same. Each side starts as the nearest color of the palette, and changes
// only if that breaks a rule:
//
//	background ──▶ page or surface?  dark stays dark, and light stays light
//	           └─▶ highlight?        it stands out from the page, and keeps its tint
//	text       ──▶ it can be read on what the background has become
//	both       ──▶ neither takes another hue
//
// The background is chosen first and alone, so that words of many colors on one
// background still share one.
package meaning

import (
	"math"

	"github.com/purecurses/curses/internal/chroma"
	"github.com/purecurses/curses/internal/render"
)

// Colors are those of one cell.
type Colors struct {
	FG, BG   render.Color
	Reversed bool
	Bold     bool
}

// A Terminal tells what the colors that are not RGB look like.
type Terminal interface {
	SlotValue(slot int) chroma.RGB
	DefaultValues() (fg, bg chroma.RGB)
}

// A shade is a color of a pen, and what it looks like.
type shade struct {
	color render.Color
	chroma.Swatch
}

// isRGB reports whether the terminal lacks the color, so that a stand-in is needed.
func (s *shade) isRGB() bool { return s.color >= render.RGB }

// isNumber reports whether the color is a slot. One that a program asks for never changes.
func (s *shade) isNumber() bool { return s.color != render.Default && !s.isRGB() }

// Rules hold for one palette, and one page at a time.
type Rules struct {
	terminal             Terminal
	reducer              *chroma.Reducer // nil if no color is sent
	slots                []shade         // the stand-ins to choose from
	defaultFG, defaultBG *shade

	page       Page
	look              // the page as the program wants it
	shownPaper *shade // and as it is shown

	surfaces []surface               // those of page, the page itself among them
	recent   [1 << recentBits]answer // by a hash of the wanted colors

	// Shades are passed by address, and these spare allocating them.
	pageRoom, cellRoom, otherRoom [2]shade
}

// An answer is a result of Reduce or Reverses.
type answer struct {
	wanted, shown Colors
	known         bool
}

const recentBits = 8

// NewRules returns the rules for a terminal. With a nil reducer they are for no
// colors at all. They need a page before they are used.
func NewRules(terminal Terminal, reducer *chroma.Reducer) *Rules {
	fg, bg := terminal.DefaultValues()
	r := &Rules{
		terminal:  terminal,
		surfaces:  make([]surface, 0, MostSurfaces+1),
		reducer:   reducer,
		defaultFG: &shade{render.Default, fg.Swatch()},
		defaultBG: &shade{render.Default, bg.Swatch()},
	}
	if reducer == nil {
		return r
	}
	swatches, first := reducer.Swatches()
	r.slots = make([]shade, 0, len(swatches))
	for slot := first; slot < len(swatches); slot++ {
		r.slots = append(r.slots, shade{render.Color(slot), swatches[slot]})
	}
	return r
}

// Page returns what SetPage has set.
func (r *Rules) Page() Page { return r.page }

// SetPage sets what cells are judged against.
func (r *Rules) SetPage(page Page) {
	r.page = page
	r.look = r.lookOf(page.Colors, &r.pageRoom)
	clear(r.recent[:])
	if r.reducer != nil {
		r.shownPaper = r.pageStandIn()
	}
	r.measureSurfaces()
}

// Reduce returns colors that the terminal has, in place of those wanted.
func (r *Rules) Reduce(wanted Colors) Colors { return r.remember(wanted, (*Rules).reduce) }

// remember spares work for colors that have been asked for a short while ago.
func (r *Rules) remember(wanted Colors, work func(*Rules, Colors) Colors) Colors {
	const goldenRatio = 0x9e3779b97f4a7c15 // spreads all bits over the top ones
	hash := (uint64(uint32(wanted.FG))<<32 | uint64(uint32(wanted.BG))) * goldenRatio
	recent := &r.recent[hash>>(64-recentBits)]
	if !recent.known || recent.wanted != wanted {
		*recent = answer{wanted: wanted, shown: work(r, wanted), known: true}
	}
	return recent.shown
}

// A look is what the eye sees of a cell: its sides after any reverse.
type look struct {
	ink, paper *shade
	reversed   bool
}

// swapped returns the look with the reverse attribute turned the other way.
func (l look) swapped() look { return look{ink: l.paper, paper: l.ink, reversed: !l.reversed} }

func (r *Rules) reduce(colors Colors) Colors {
	wanted := r.lookOf(colors, &r.cellRoom)
	nearest := r.nearestVisible(wanted)
	if colors.Reversed {
		wanted, nearest = wanted.swapped(), nearest.swapped()
	}
	shown := r.keepMeaning(wanted, nearest)
	result := Colors{FG: shown.ink.color, BG: shown.paper.color}
	if shown.reversed {
		result = Colors{FG: shown.paper.color, BG: shown.ink.color, Reversed: true}
	}
	result.Bold = colors.Bold && (result.FG == colors.FG || r.readsInBold(wanted, result))
	return result
}

// keepMeaning returns the nearest look, or another if that breaks a rule.
func (r *Rules) keepMeaning(wanted, nearest look) look {
	tinted, ok := r.tintInText(wanted)
	if ok {
		return tinted
	}
	shown := nearest
	shown.paper = r.paperFor(wanted, nearest.paper)
	paperMoved := shown.paper.color != nearest.paper.color
	if wanted.ink.isNumber() {
		return r.aroundNumber(wanted, shown, nearest)
	}
	isHidden := wanted.ink.isRGB() && wanted.ink.Value == wanted.paper.Value
	if isHidden && paperMoved && shown.paper.isNumber() {
		shown.ink = shown.paper
		return shown
	}
	if paperMoved {
		shown.ink = r.nearest(wanted.ink)
	}
	shown.ink = r.inkFor(wanted, shown, paperMoved)
	return shown
}

// nearestVisible returns the nearest color for each side. Text that would vanish
// altogether takes the next one.
func (r *Rules) nearestVisible(wanted look) look {
	shown := look{ink: r.nearest(wanted.ink), paper: r.nearest(wanted.paper)}
	vanishes := shown.ink.Value == shown.paper.Value && wanted.ink.Distance(&wanted.paper.Swatch) > noticeable
	switch {
	case !vanishes || !wanted.ink.isRGB():
	case r.prefersDefaultInk(shown):
		shown.ink = r.defaultFG
	default:
		shown.ink = r.slot(r.reducer.NearestBut(wanted.ink.Lab, shown.paper.Value))
	}
	return shown
}

// nearest returns the palette's stand-in for an RGB color, and any other color as it is.
func (r *Rules) nearest(s *shade) *shade {
	if !s.isRGB() {
		return s
	}
	return r.slot(r.reducer.Nearest(s.Lab))
}

func (r *Rules) slot(index uint8) *shade { return &r.slots[render.Color(index)-r.slots[0].color] }

// nearestWhere returns the slot nearest to s among those that are allowed, or nil.
func (r *Rules) nearestWhere(s *shade, allowed func(*shade) bool) (best *shade) {
	least := math.Inf(1)
	// The grays come last in a large palette. Starting with them finds a near slot
	// soon, and then few others need the test.
	for i := len(r.slots) - 1; i >= 0; i-- {
		slot := &r.slots[i]
		distance := s.SquaredDistance(&slot.Swatch)
		if distance <= least && allowed(slot) {
			best, least = slot, distance
		}
	}
	return best
}

// lookOf returns the look of c without its reverse. It may point into room.
func (r *Rules) lookOf(c Colors, room *[2]shade) look {
	return look{ink: r.shadeOf(c.FG, r.defaultFG, &room[0]), paper: r.shadeOf(c.BG, r.defaultBG, &room[1])}
}

func (r *Rules) shadeOf(c render.Color, byDefault, room *shade) *shade {
	if c == render.Default {
		return byDefault
	}
	room.color = c
	room.Measure(r.valueOf(c, byDefault))
	return room
}

func (r *Rules) valueOf(c render.Color, byDefault *shade) chroma.RGB {
	switch {
	case c == render.Default:
		return byDefault.Value
	case c >= render.RGB:
		return chroma.RGB(c &^ render.RGB)
	}
	return r.terminal.SlotValue(int(c))
}
