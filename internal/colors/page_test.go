package colors

import (
	"testing"

	"github.com/purecurses/curses/internal/cell"
	"github.com/purecurses/curses/internal/meaning"
	"github.com/purecurses/curses/internal/render"
)

// addPane draws a window with that background.
func (s *stage) addPane(area cell.Rect, bg Color) {
	background := ColorAttr(7, bg)
	s.fill(area.Intersect(s.screen.Bounds()), ' ', background)
	s.pens.NotePane(area, background, 0)
}

// wantSurfaces checks that the page is that of pair 0, with those surfaces on it.
func (s *stage) wantSurfaces(t *testing.T, surfaces ...render.Color) {
	t.Helper()
	want := meaning.Page{Colors: meaning.Colors{FG: 7, BG: 0}}
	want.AddSurface(0)
	for _, surface := range surfaces {
		want.AddSurface(surface)
	}
	s.pens.pageRules()
	wantEqual(t, "the page", s.pens.findPage(), want)
}

// smallestPane returns one of 16 places that are each just large enough for a surface.
func smallestPane(n int) cell.Rect {
	return cell.Rect{Top: n / 2 * 3, Left: n % 2 * 40, Lines: 3, Cols: 40}
}

func TestASurfaceHasThreeLinesAndASixteenthOfTheScreen(t *testing.T) {
	s := newStage(t, supports["24 bits"], Depth256)
	s.addPane(cell.Rect{Top: 0, Lines: 3, Cols: 40}, 1)
	s.addPane(cell.Rect{Top: 3, Lines: 3, Cols: 39}, 2)
	s.addPane(cell.Rect{Top: 6, Lines: 2, Cols: 80}, 3)
	s.addPane(cell.Rect{Top: 0, Left: 75, Lines: 24, Cols: 5}, 4)
	s.addPane(cell.Rect{Top: 22, Left: 40, Lines: 9, Cols: 30}, 5) // partly below the screen
	s.addPane(cell.Rect{Top: 23, Left: 0, Lines: 9, Cols: 30}, 6)  // all but one line of it
	s.wantSurfaces(t, 1, 4, 5)
}

func TestAPaneThatIsDownToOneLineIsForgotten(t *testing.T) {
	s := newStage(t, supports["24 bits"], Depth256)
	s.addPane(smallestPane(0), 1)
	s.fill(cell.Rect{Lines: 1, Cols: 80}, ' ', Normal)
	s.wantSurfaces(t, 1)
	s.fill(cell.Rect{Lines: 2, Cols: 80}, ' ', Normal)
	s.wantSurfaces(t)
	s.fill(smallestPane(0), ' ', ColorAttr(7, 1)) // a selection in its place
	s.wantSurfaces(t)
}

func TestOnlyTheOldestPaneMakesRoom(t *testing.T) {
	s := newStage(t, supports["24 bits"], Depth256)
	for n := range 8 {
		s.addPane(smallestPane(n), Color(1+n))
	}
	s.addPane(smallestPane(7), 8) // refreshed again
	s.wantSurfaces(t, 1, 2, 3, 4, 5, 6, 7, 8)

	s.addPane(smallestPane(8), 9)
	s.wantSurfaces(t, 2, 3, 4, 5, 6, 7, 8, 9)

	s.fill(smallestPane(4), ' ', Normal)
	s.wantSurfaces(t, 2, 3, 4, 6, 7, 8, 9)
	s.addPane(smallestPane(9), 10)
	s.wantSurfaces(t, 2, 3, 4, 6, 7, 8, 9, 10)
}

func TestThePageIsKnownWhenTheFirstColorIsReduced(t *testing.T) {
	s := newStage(t, supports["24 bits"], Depth256)
	s.fill(cell.Rect{Lines: 6, Cols: 80}, ' ', ColorAttr(0, 15))
	s.update(ColorAttr(0, 15))
	wantEqual(t, "the page", s.pens.pageRules().Page().Colors, meaning.Colors{FG: 0, BG: 15})
}

func TestAPictureDoesNotBecomeThePage(t *testing.T) {
	s := newStage(t, supports["24 bits"], Depth256)
	s.fill(cell.Rect{Lines: 23, Cols: 80}, '▀', ColorAttr(0, 15))
	s.wantSurfaces(t)
}

func TestAColumnAtTheLeftEdgeDoesNotKeepThePage(t *testing.T) {
	s := newStage(t, supports["24 bits"], Depth256)
	s.fill(cell.Rect{Left: 1, Lines: 24, Cols: 79}, ' ', ColorAttr(0, 15))
	wantEqual(t, "the page", s.pens.pageRules().Page().Colors, meaning.Colors{FG: 0, BG: 15})
}

func TestANewPageRepaintsTheCellsThatLookDifferentOnIt(t *testing.T) {
	s := newStage(t, supports["24 bits"], DepthNone)
	light := ColorAttr(0, 15)
	s.show(light, ColorAttr(7, 0))
	wantEqual(t, "light on a dark page", s.pen(light).Style, render.Reverse)

	s.fill(cell.Rect{Top: 2, Lines: 22, Cols: 80}, ' ', light)
	wantEqual(t, "what is repainted", marksIn(s.update(light)), "!#")
	wantEqual(t, "light on a light page", s.pen(light).Style, 0)
	wantEqual(t, "what the next frame repaints", marksIn(s.update(light)), "")
}

func TestANewSurfaceLeavesOtherCellsAlone(t *testing.T) {
	s := newStage(t, supports["24 bits"], Depth256)
	s.show(ColorAttr(RGBTag|0xff0000, 0), ColorAttr(0, RGBTag|0xffffff))
	s.addPane(smallestPane(4), 4)
	wantEqual(t, "what is repainted", marksIn(s.update(Normal)), "")
}

func TestWhenThePageIsLookedForAgain(t *testing.T) {
	draw := func(s *stage, cols int) { s.fill(cell.Rect{Lines: 1, Cols: cols}, 'x', Normal) }
	area, background := smallestPane(4), ColorAttr(7, 4)
	nothing := func(*stage) {}
	for _, c := range []struct {
		name       string
		change     func(*stage)
		background Attr
		want       bool
	}{
		{"no change", nothing, Normal, false},
		{"nearly a 32nd of the cells", func(s *stage) { draw(s, 59) }, Normal, false},
		{"a 32nd of the cells", func(s *stage) { draw(s, 60) }, Normal, true},
		{"a 32nd in two frames", func(s *stage) { draw(s, 30); s.update(Normal); draw(s, 30) }, Normal, true},
		{"the background of stdscr", nothing, ColorAttr(7, 4), true},
		{"the same pane", func(s *stage) { s.pens.NotePane(area, background, 0) }, Normal, false},
		{"a new pane", func(s *stage) { s.pens.NotePane(smallestPane(5), background, 0) }, Normal, true},
		{"pair 0", func(s *stage) { s.pens.SetPairZero(0, 7) }, Normal, true},
		{"a pair", func(s *stage) { s.pens.PairChanged(1, AtOnce) }, Normal, true},
		{"a pair, repainted already", func(s *stage) { s.pens.PairChanged(1, AtOnce); s.repaint() }, Normal, true},
	} {
		s := newStage(t, supports["24 bits"], Depth256)
		s.addPane(area, 4)
		s.show(PairAttr(1), ColorAttr(RGBTag|0xff0000, 0))
		s.update(Normal)
		c.change(s)
		s.pens.survey.samples = nil
		s.pens.FollowPage(s.renderer, c.background)
		wantEqual(t, "whether it is looked for after "+c.name, s.pens.survey.samples != nil, c.want)
	}
}
