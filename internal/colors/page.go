package colors

import (
	"slices"

	"github.com/purecurses/curses/internal/cell"
	"github.com/purecurses/curses/internal/meaning"
	"github.com/purecurses/curses/internal/render"
)

// A window is large enough to be a surface from this height on, if it also has this
// part of the screen. Smaller ones, such as a status bar, are highlights.
const (
	surfaceLines = 3
	surfacePart  = 16
)

// samplesPerLine is how many cells of each line are looked at to find the page.
const samplesPerLine = 8

// The page is looked for again once this part of the screen has been drawn on.
const resurveyPart = 32

// A survey is what is known of the screen's backgrounds, from one frame to the next.
type survey struct {
	screen     *cell.View // what the windows want shown
	background Attr       // that of stdscr
	outdated   bool       // a color or a pane has changed since the page was looked for
	drawn      int        // how many cells have been drawn on since then
	finder     meaning.PageFinder
	samples    []meaning.Colors
	panes      [meaning.MostSurfaces - 1]pane // the latest first; an unused one is zero
}

// A pane is a window's place on the screen, with its backgrounds.
type pane struct {
	area        cell.Rect
	backgrounds [2]Attr // the colors as they were set, and as a tint has left them; 0 for none
}

// NotePane takes in a colored window that is being refreshed. A large one is a surface.
func (p *Pens) NotePane(area cell.Rect, background, tinted Attr) {
	s := &p.survey
	if area.Lines < surfaceLines || area.Lines*area.Cols*surfacePart < s.screen.Lines*s.screen.Cols {
		return
	}
	for i := range s.panes {
		noted := &s.panes[i]
		if noted.area == area && noted.backgrounds[0] == background && noted.backgrounds[1] == tinted {
			return
		}
	}
	fresh := pane{area, [2]Attr{background, tinted}}
	copy(s.panes[1:], s.panes[:s.roomFor(fresh)])
	s.panes[0] = fresh
	s.outdated = true
}

// roomFor returns which pane a new one replaces: that in its place, else an unused one,
// else the oldest whose colors a later one has too, as when a window moves, else the oldest.
func (s *survey) roomFor(fresh pane) int {
	for _, area := range [...]cell.Rect{fresh.area, {}} {
		i := slices.IndexFunc(s.panes[:], func(old pane) bool { return old.area == area })
		if i >= 0 {
			return i
		}
	}
	for i, old := range slices.Backward(s.panes[:]) {
		hasItsColors := func(other pane) bool { return other.backgrounds == old.backgrounds }
		if hasItsColors(fresh) || slices.ContainsFunc(s.panes[:i], hasItsColors) {
			return i
		}
	}
	return len(s.panes) - 1
}

// FollowPage takes the background of stdscr, and looks whether the page or the surfaces
// have changed. If so, it has the renderer mark the cells that look different now.
func (p *Pens) FollowPage(r *render.Renderer, background Attr) {
	if p.rules == nil {
		p.survey.background = background
		return
	}
	p.followPage(r, background)
}

// followPage is apart so that the compiler inlines FollowPage, which every frame calls.
func (p *Pens) followPage(r *render.Renderer, background Attr) {
	s := &p.survey
	s.outdated = s.outdated || background != s.background || p.HasStale(AtOnce) || p.HasStale(AtUpdate)
	s.background = background
	s.countDrawn()
	if !s.outdated && s.drawn*resurveyPart < s.screen.Lines*s.screen.Cols {
		return
	}
	page := p.findPage()
	if page == p.rules.Page() {
		return
	}
	p.swapRules()
	p.rules.SetPage(page)
	r.MarkStale(func(attr uint64) bool {
		pens := p.pensOf(attr)
		p.swapRules()
		formerPens := p.pensOf(attr)
		p.swapRules()
		return pens != formerPens
	})
}

// pensOf returns the pens that text and a block character get from attr.
func (p *Pens) pensOf(attr uint64) [2]render.Pen {
	block := cell.Cell{Text: cell.Narrow('█'), Attr: attr}
	return [2]render.Pen{p.Pen(attr), p.Pen(block.PenKey())}
}

func (p *Pens) swapRules() { p.rules, p.formerRules = p.formerRules, p.rules }

func (s *survey) countDrawn() {
	top, bottom := s.screen.Changes.Lines()
	for y := top; y < bottom; y++ {
		from, to := s.screen.Changes.Span(y)
		s.drawn += max(to-from, 0)
	}
}

func (p *Pens) findPage() meaning.Page {
	s := &p.survey
	s.outdated, s.drawn = false, 0
	declared := p.wantedColors(s.background)
	s.samples = p.sample(s.samples[:0], s.screen.Bounds())
	page := meaning.Page{Colors: s.finder.Find(p.rules, declared, s.samples)}
	page.IsPainted = page.BG != declared.BG
	if s.background&ColorMask != 0 || meaning.Shows(declared, s.samples) {
		page.AddSurface(declared.BG)
	}
	for i := range s.panes {
		shows := false
		for _, background := range s.panes[i].backgrounds {
			if background != 0 && p.stillShows(s.panes[i].area, background) {
				page.AddSurface(p.wantedColors(background).BG)
				shows = true
			}
		}
		if !shows {
			s.panes[i] = pane{}
		}
	}
	return page
}

// sample appends the colors of some cells of each line, without those of pictures.
func (p *Pens) sample(samples []meaning.Colors, area cell.Rect) []meaning.Colors {
	var attr Attr
	colors := p.wantedColors(attr)
	step := max(area.Cols/samplesPerLine, 1)
	for y := area.Top; y < area.Top+area.Lines; y++ {
		row := p.survey.screen.Grid.Rows[y][area.Left : area.Left+area.Cols]
		for x := y % step; x < len(row); x += step {
			if cell.IsPicture(row[x].PenKey()) {
				continue
			}
			if Attr(row[x].Attr) != attr {
				attr = Attr(row[x].Attr)
				colors = p.wantedColors(attr)
			}
			samples = append(samples, colors)
		}
	}
	return samples
}

// stillShows reports whether two lines of a pane have its background. One might be a
// selection of that color, where the pane used to be.
func (p *Pens) stillShows(area cell.Rect, background Attr) bool {
	s := &p.survey
	area = area.Intersect(s.screen.Bounds())
	if area.Empty() {
		return false
	}
	wanted := p.wantedColors(background).BG
	hasIt := func(c meaning.Colors) bool { return c.BG == wanted }
	lines := 0
	for y := area.Top; y < area.Top+area.Lines && lines < 2; y++ {
		s.samples = p.sample(s.samples[:0], cell.Rect{Top: y, Left: area.Left, Lines: 1, Cols: area.Cols})
		if slices.ContainsFunc(s.samples, hasIt) {
			lines++
		}
	}
	return lines == 2
}

// wantedColors returns the colors of a before any is reduced.
func (p *Pens) wantedColors(a Attr) meaning.Colors {
	fg, bg, _ := p.colorsOf(a)
	return meaning.Colors{FG: p.penColor(fg), BG: p.penColor(bg)}
}
