package tcellscreen

import (
	"unicode/utf8"

	"github.com/gdamore/tcell/v2"
	"github.com/rivo/uniseg"
)

// A cell is what the program has put in one place.
type cell struct {
	cluster
	style tcell.Style
}

// A grid holds the program's cells by tcell's rules. A curses window cannot do
// that: Get must return the very style that was put, and a cell that a wide
// character hides must come back when that character is replaced.
//
// tcell.CellBuffer follows the same rules, but allocates for each cell that is
// set, and has to be searched cell by cell for changes.
type grid struct {
	width, height int
	cells         []cell
	touched       []bool // for each row, whether it may have changed since it was painted
	widths        runeWidths
}

func (g *grid) row(y int) []cell { return g.cells[y*g.width : (y+1)*g.width] }

func (g *grid) contains(x, y int) bool {
	return x >= 0 && y >= 0 && x < g.width && y < g.height
}

func (g *grid) touchAll() {
	for y := range g.touched {
		g.touched[y] = true
	}
}

// resize keeps the cells that lie within both sizes.
func (g *grid) resize(width, height int) {
	if width == g.width && height == g.height {
		return
	}
	cells := make([]cell, width*height)
	for y := range min(height, g.height) {
		copy(cells[y*width:(y+1)*width], g.row(y))
	}
	g.width = width
	g.height = height
	g.cells = cells
	g.touched = make([]bool, height)
	g.touchAll()
}

// clusterOf returns the cluster that consists of r alone.
func (g *grid) clusterOf(r rune) cluster {
	if isPrintableASCII(r) {
		return cluster{first: r, width: 1}
	}
	if !utf8.ValidRune(r) {
		r = utf8.RuneError
	}
	return cluster{first: r, width: g.widths.measure(r, uniseg.StringWidth)}
}

// set stores a cell at a position that the grid contains.
func (g *grid) set(x, y int, text cluster, style *tcell.Style) {
	c := &g.cells[y*g.width+x]
	c.cluster = text
	g.touched[y] = true
	fg, bg, _ := style.Decompose()
	if fg != tcell.ColorNone && bg != tcell.ColorNone {
		c.style = *style
		return
	}
	// ColorNone keeps the color that the cell has.
	oldFG, oldBG, _ := c.style.Decompose()
	if fg == tcell.ColorNone {
		fg = oldFG
	}
	if bg == tcell.ColorNone {
		bg = oldBG
	}
	c.style = style.Foreground(fg).Background(bg)
}

// put stores the first cluster of text. Outside the grid it takes none.
func (g *grid) put(x, y int, text string, style *tcell.Style) (rest string, width int) {
	if !g.contains(x, y) {
		return text, 0
	}
	first, rest := cutCluster(text)
	g.set(x, y, first, style)
	return rest, int(first.width)
}

// get returns the cell at x, y. One that holds nothing visible is a space.
func (g *grid) get(x, y int) (text cluster, style tcell.Style, inside bool) {
	if !g.contains(x, y) {
		return cluster{}, tcell.StyleDefault, false
	}
	c := &g.cells[y*g.width+x]
	if c.width == 0 {
		return space, c.style, true
	}
	return c.cluster, c.style, true
}

func (s *screen) Put(x, y int, text string, style tcell.Style) (rest string, width int) {
	s.mu.Lock()
	defer s.mu.Unlock()
	return s.grid.put(x, y, text, &style)
}

func (s *screen) PutStr(x, y int, text string) { s.PutStrStyled(x, y, text, tcell.StyleDefault) }

func (s *screen) PutStrStyled(x, y int, text string, style tcell.Style) {
	s.mu.Lock()
	defer s.mu.Unlock()
	for text != "" && s.grid.contains(x, y) {
		rest, width := s.grid.put(x, y, text, &style)
		text = rest
		x += width
	}
}

func (s *screen) SetContent(x, y int, primary rune, combining []rune, style tcell.Style) {
	s.mu.Lock()
	defer s.mu.Unlock()
	switch {
	case len(combining) > 0:
		s.grid.put(x, y, string(primary)+string(combining), &style)
	case s.grid.contains(x, y):
		s.grid.set(x, y, s.grid.clusterOf(primary), &style)
	}
}

func (s *screen) SetCell(x, y int, style tcell.Style, runes ...rune) {
	if len(runes) == 0 {
		s.SetContent(x, y, ' ', nil, style)
		return
	}
	s.SetContent(x, y, runes[0], runes[1:], style)
}

func (s *screen) Clear() { s.Fill(' ', tcell.StyleDefault) }

// Fill gives every cell one column, whatever the width of r.
func (s *screen) Fill(r rune, style tcell.Style) {
	s.mu.Lock()
	defer s.mu.Unlock()
	text := s.grid.clusterOf(r)
	text.width = 1
	for y := range s.grid.height {
		for x := range s.grid.width {
			s.grid.set(x, y, text, &style)
		}
	}
}

func (s *screen) Get(x, y int) (text string, style tcell.Style, width int) {
	s.mu.Lock()
	defer s.mu.Unlock()
	c, style, inside := s.grid.get(x, y)
	if !inside {
		return "", style, 0
	}
	return c.String(), style, int(c.width)
}

func (s *screen) GetContent(x, y int) (primary rune, combining []rune, style tcell.Style, width int) {
	s.mu.Lock()
	defer s.mu.Unlock()
	c, style, _ := s.grid.get(x, y)
	if c.rest != "" {
		combining = []rune(c.rest)
	}
	return c.first, combining, style, int(c.width)
}
