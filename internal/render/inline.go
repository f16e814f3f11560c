package render

import (
	"cmp"
	"strings"

	"github.com/purecurses/curses/internal/cell"
	"github.com/purecurses/curses/internal/terminfo"
)

// An inline screen lies among the shell's lines, at a height that is not known:
//
//	$ ls            history, which is never touched
//	$ program
//	┌─────────┐     line 0 of the screen
//	└─────────┘     line r.lines-1
//	                blank lines, if the terminal has any left
//
// So r.y counts from line 0 and is always known, and the cursor moves up and down
// only relative to where it is.

// CanInline reports whether the entry has what an inline screen needs.
func CanInline(e *terminfo.Entry) bool {
	movesUp := e.Has("cuu1") || e.Has("cuu")
	movesRight := e.Has("cuf") || e.Has("cuf1") && e.Text("cuf1") != " "
	return CanAddress(e) && movesUp && movesRight && e.Has("cr", "cud1", "el", "ed")
}

// keepRelative drops the capabilities that count lines from the terminal's top.
func (c *capabilities) keepRelative() {
	c.address = nil
	c.region = nil
	c.home = ""
	c.clear = ""
	c.toLine = command{}
	c.forward = command{}
	c.reverse = command{}
}

// CursorLine returns the line of an inline screen that the terminal's cursor is on.
func (r *Renderer) CursorLine() int { return max(r.y, 0) }

// makeRoom erases the old frame, if there is one, and scrolls the terminal as far
// as is needed for the screen to fit. It returns the cell that the room is full of.
func (r *Renderer) makeRoom() cell.Cell {
	r.setPen(plainPen)
	r.leaveUnfinishedLine()
	r.eraseRoom()
	r.feedLines(r.lines - 1)
	return r.erasedCell()
}

// leaveUnfinishedLine makes line 0 the next line, if the screen has no frame on the
// terminal and the cursor stands after text, such as a prompt. The column is not
// known, so it prints as many blanks as just fit in an empty line: from any other
// column than the first they wrap.
func (r *Renderer) leaveUnfinishedLine() {
	if !r.inline || r.drawnLines > 0 || !r.entry.Flag("am") {
		return
	}
	blanks := cmp.Or(r.TerminalCols, r.cols)
	if r.wrapsAtOnce {
		blanks--
	}
	r.send(strings.Repeat(" ", blanks))
	r.send(r.carriageReturn)
	r.x = 0
}

// leaveRoom puts the cursor below the frame, or else erases the frame.
func (r *Renderer) leaveRoom() {
	if r.KeepFrame && r.drawnLines > 0 {
		r.feedLines(r.drawnLines - r.y)
	} else {
		r.eraseRoom()
	}
	r.y = 0 // The next frame starts on this line.
}

// eraseRoom erases all from line 0 down, and leaves the cursor at its start.
func (r *Renderer) eraseRoom() {
	if !r.ansi || r.cols == 1 {
		r.moveTo(0, 0)
		r.send(r.eraseBelow)
		return
	}
	// Erasing from the terminal's very first cell makes tmux copy the screen into
	// its history, so that cell is left to the second command.
	r.moveTo(0, 1)
	r.send(r.eraseBelow)
	r.moveTo(0, 0)
	r.send(r.eraseLine)
}

// feedLines goes to the start of the line n further down, scrolling if need be.
func (r *Renderer) feedLines(n int) {
	if r.x != 0 {
		r.send(r.carriageReturn)
	}
	for range n {
		r.send("\n")
	}
	r.y, r.x = r.y+n, 0
}
