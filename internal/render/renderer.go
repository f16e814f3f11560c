package render

import (
	"slices"

	"github.com/purecurses/curses/internal/cell"
	"github.com/purecurses/curses/internal/quirks"
	"github.com/purecurses/curses/internal/terminfo"
)

// Options holds what an entry does not tell about a terminal.
type Options struct {
	Charset quirks.Charset
	Traits  quirks.Traits
	// Inline puts the screen on the cursor's line and those below it, and leaves
	// the lines above alone. It needs an entry that CanInline accepts.
	Inline bool
}

// A Renderer keeps track of what a terminal shows. Its methods add to a buffer,
// which Take hands over.
type Renderer struct {
	// KeepFrame makes an inline screen leave its last frame on the terminal.
	KeepFrame bool
	// TerminalCols is the terminal's width, which may not be the screen's, or else 0.
	TerminalCols int

	capabilities
	buf []byte

	// What is known of the terminal.
	lines, cols  int
	shown        *cell.Grid
	stale        cell.Changes // where shown has cells that MarkStale or InvalidateLines marked
	invalid      bool         // the terminal may show anything, whatever shown says
	drawnLines   int          // the height of the frame on the terminal, or 0 if it has none
	widthChanged bool         // since the first frame on it
	y, x         int          // the cursor; x is cols after printing in the last column
	pen          Pen
	penKey       uint64 // a key that is known to have that pen, or noKey
	memo         penMemo
	decoration   decoration
	modes        modeState
	locks        locks

	cursorY, cursorX int // where the last update was to leave the cursor

	// These say that such cells have been met. Until then they cost nothing.
	hadDecorations bool
	hadSyllables   bool
	hadFlags       bool
	omitsCorner    bool // paintCorner could not paint the screen's last cell

	// These hold for one frame.
	source     *cell.Grid // the grid being painted
	pens       penCache
	reduces    bool // the answer of PenSource.Reduces
	eraseFrom  int  // erasing the rest of the screen is not tried above this line
	shiftTries int  // how many more lines shiftCells may search in vain

	// These are kept only so that frames do not allocate.
	search      scrollSearch
	repaintRow  []cell.Cell
	picturePens [longestPicture]Pen
}

// unknown stands for a line or column of the cursor that is not known.
const unknown = -1

// New returns a renderer for an entry that CanAddress accepts.
func New(e *terminfo.Entry, pens PenSource, o Options) *Renderer {
	r := &Renderer{
		capabilities: compileCapabilities(e, o),
		pens:         penCache{source: pens},
		decoration:   noDecoration,
	}
	r.SetTraits(o.Traits)
	r.Invalidate()
	return r
}

// SetTraits replaces what is known of the terminal. Links and styled underlines
// that it shows already are painted again by the next update or repaint.
func (r *Renderer) SetTraits(traits quirks.Traits) {
	changed := traits ^ r.traits
	r.traits = traits
	r.pens.styledUnderlines = r.takesUnderline("Smulx")
	r.colorsUnderlines = r.takesUnderline("Setulc")
	if changed&(quirks.StyledUnderlines|quirks.Links) != 0 {
		r.markCells(func(c cell.Cell) bool {
			return c.Text.IsDecorated() || cell.UnderlineStyle(c.Attr) != 0
		})
	}
}

// Resize sets the terminal's size. The next update repaints everything.
func (r *Renderer) Resize(lines, cols int) {
	if cols != r.cols && r.drawnLines > 0 {
		r.widthChanged = true
	}
	r.lines, r.cols = lines, cols
	r.stale = cell.NewChanges(lines)
	r.shown = nil
	r.search = scrollSearch{}
	r.repaintRow = nil
	r.memo = penMemo{}
	r.locks = locks{}
	r.buf = slices.Clone(r.buf) // It may have grown for a larger screen.
	r.Invalidate()
}

// Invalidate makes the next update repaint everything but locked cells.
func (r *Renderer) Invalidate() {
	r.invalid = true
	r.forgetCursor()
	r.forgetPen()
}

// Update makes the terminal show wanted, and resets wanted's changes. It leaves
// the cursor at y, x, or wherever painting ends if y is negative.
func (r *Renderer) Update(wanted *cell.View, y, x int) {
	r.startPainting(wanted.Grid)
	changes := &wanted.Changes
	top, bottom := changes.Lines()
	switch {
	case r.invalid:
		r.startOver()
		wanted.Touch(0, r.lines)
	case r.locks.changed:
		wanted.Touch(0, r.lines)
	case bottom-top > 1 && !r.locks.any():
		r.findScrolls(changes)
	}
	r.locks.changed = false
	r.moveStaleSpans(changes) // Stale cells that a scroll has moved are in changes already.
	r.paintChanges(changes)
	changes.Reset()
	r.cursorY, r.cursorX = y, x
	r.placeCursor()
}

// startPainting begins a frame whose cells come from source.
func (r *Renderer) startPainting(source *cell.Grid) {
	r.source = source
	r.reduces = r.pens.source.Reduces()
	r.eraseFrom = r.lines
	r.shiftTries = mostShiftTries
	// A key may have another pen than in the last frame.
	r.pens.reset()
	r.penKey = noKey
}

func (r *Renderer) paintChanges(changes *cell.Changes) {
	top, bottom := changes.Lines()
	if bottom-top > 1 && !r.locks.any() {
		r.eraseFrom = 0
	}
	for y := top; y < bottom; y++ {
		from, to := changes.Span(y)
		if to == 0 {
			continue
		}
		if r.locks.onLine(y) {
			r.paintUnlocked(y, r.source.Rows[y], from, to)
			continue
		}
		if to-from >= shortestShift && r.shifts && r.shiftTries > 0 {
			from, to = r.shiftCells(y, from, to)
		}
		r.paintLine(y, r.source.Rows[y], from, to)
		r.shown.Ends[y] = r.source.Ends[y]
	}
}

func (r *Renderer) placeCursor() {
	switch {
	case r.inline && r.modes.sent&HiddenCursor != 0:
		// There it still marks the top after any change of size. From a later line,
		// mosh moves it up as it cuts off lines, and others rewrap the lines above it.
		r.moveTo(0, 0)
	case r.cursorY >= 0:
		r.moveTo(r.cursorY, r.cursorX)
	}
}

func (r *Renderer) send(s string) { r.buf = append(r.buf, s...) }
