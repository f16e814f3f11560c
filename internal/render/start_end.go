package render

import (
	"slices"
	"strings"

	"github.com/purecurses/curses/internal/cell"
	"github.com/purecurses/curses/internal/quirks"
)

// startOver makes shown true again. It clears the screen, or if cells are locked,
// has all the others painted. An inline screen of a new size needs new room even then.
func (r *Renderer) startOver() {
	r.invalid = false
	r.stale.Reset()
	resized := r.shown == nil
	if resized {
		r.shown = cell.NewGrid(r.lines, r.cols)
		r.buf = slices.Grow(r.buf, 5*r.lines*r.cols/2) // This holds a usual screen of text.
	}
	r.send(r.usualCharset)
	var blank cell.Cell
	switch {
	case r.inline && (resized || r.drawnLines == 0 || !r.locks.any()):
		blank = r.makeRoom()
	case r.locks.any():
		r.setRegion(0, r.lines)
		blank.Text = cell.Stale
	default:
		blank = r.clearScreen()
	}
	for y := range r.lines {
		r.shown.FillRow(y, blank)
	}
	r.drawnLines = r.lines
}

// clearScreen clears the terminal, in the background of the last wanted cell if
// it can. It returns the cell that the terminal is then full of.
func (r *Renderer) clearScreen() cell.Cell {
	r.setRegion(0, r.lines) // The window may be taller than the screen.
	blank := r.source.Rows[r.lines-1][r.cols-1].Blanked()
	pen := r.pens.of(blank.Attr)
	clearsInPen := r.canErase(pen) && (!r.clearResets || pen.drawsAs(plainPen, cell.Blank))
	if r.clear == "" || !clearsInPen {
		pen = plainPen
		blank.Text = cell.Stale
	}
	r.setPen(pen)
	if r.clear == "" {
		return blank
	}
	r.send(r.clear)
	r.y, r.x = 0, 0
	if r.clearResets {
		r.recoverFromReset()
	}
	return blank
}

// recoverFromReset follows a clear that does more than clearing.
func (r *Renderer) recoverFromReset() {
	r.forgetPen()
	if strings.Contains(r.clear, fullReset) {
		modes := r.modes.sent
		r.modes.sent = 0
		r.SetModes(modes)
		r.forgetCursor()
	}
}

// undoHalfFrame ends what a frame sets only for a moment, in case a failed write
// stopped within one.
func (r *Renderer) undoHalfFrame() {
	if r.hadDecorations && r.traits.Has(quirks.Links) {
		r.sendLink("")
	}
	if r.hasMargins() {
		r.send(marginsOn + marginsOff)
	}
	if r.traits.Has(quirks.Graphemes) {
		r.send(graphemesOff)
	}
	r.send(r.wrapOn)
	r.send(r.insertOff)
	if r.inline {
		// The cursor may be on any line of the frame. To take that line for the top
		// can leave old lines above it, but never erases the shell's.
		r.y = 0
		r.locks = locks{}
	}
}

// endDrawing leaves the pen plain, and the cursor where the shell's prompt goes.
func (r *Renderer) endDrawing() {
	mayHaveDrawn := r.drawnLines > 0 || r.modes.doubted != 0
	r.setPen(plainPen)
	if mayHaveDrawn {
		r.send(r.usualCharset)
		if r.inline {
			r.leaveRoom()
		} else {
			r.leaveScreen()
		}
	}
	r.drawnLines = 0
	r.widthChanged = false
	r.locks = locks{}
}

// leaveScreen goes to the last line, where the prompt goes if the terminal has no
// alternate screen. As ncurses does, it erases that line only if pair 0 has colors
// of its own, which the prompt would otherwise stand in.
func (r *Renderer) leaveScreen() {
	if r.ansi && r.region != nil {
		r.send("\x1b[r") // The window may have grown since the region was set.
	}
	r.forgetCursor()
	if r.widthChanged && r.entry.Has("rmcup") {
		r.eraseRoom() // Otherwise tmux 3.3 rewraps a part of the picture into the shell's history.
	}
	r.moveTo(r.lines-1, 0)
	pair0 := r.pens.source.Pen(0)
	if pair0.FG != Default && pair0.BG != Default {
		r.send(r.eraseLine)
	}
}
