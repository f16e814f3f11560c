package render

import (
	"encoding/base64"
	"slices"

	"github.com/purecurses/curses/internal/quirks"
)

const (
	beginSync = "\x1b[?2026h"
	endSync   = "\x1b[?2026l"

	// shortestSync is the size from which output is synchronized. A terminal draws a
	// shorter write in one go by itself.
	shortestSync = 1024
)

// Take hands over the buffer, to be written in one call. Until Written is called,
// nothing may add to the buffer, whose memory is used again.
func (r *Renderer) Take() []byte {
	if len(r.buf) >= shortestSync && r.traits.Has(quirks.Sync) {
		r.buf = slices.Insert(r.buf, 0, []byte(beginSync)...)
		r.send(endSync)
	}
	output := r.buf
	room := len(output) + len(output)/16 // the next frame may be a little larger
	r.buf = slices.Grow(output[:0], room)
	return output
}

// Written notes whether the terminal got all that Take handed over. If not, the
// next update sets the modes again and repaints everything.
func (r *Renderer) Written(ok bool) {
	if ok {
		r.modes.confirmed = r.modes.sent
		return
	}
	r.modes.doubted |= r.modes.sent | r.modes.confirmed
	r.Invalidate()
}

// SendRaw sends a sequence of the program's own, which may do anything to the picture.
func (r *Renderer) SendRaw(sequence string) {
	r.send(sequence)
	r.Invalidate()
}

// sendGuarded sends sequences at which some terminal may move the cursor or change
// the pen, and undoes both.
func (r *Renderer) sendGuarded(sequences string) {
	if r.inline || !r.entry.Has("smcup") {
		r.send("\x1b7" + sequences + "\x1b8")
		return
	}
	// The shell's cursor is saved while the alternate screen shows, and the terminal
	// of neovim has room for only one.
	y, x := r.y, min(r.x, r.cols-1)
	r.send(sequences)
	r.forgetPen()
	r.setPen(plainPen)
	r.forgetCursor()
	if y != unknown && x != unknown {
		r.moveTo(y, x)
	}
}

// Alerts reports whether the terminal can beep, and whether it can flash.
func (r *Renderer) Alerts() (beep, flash bool) { return r.entry.Has("bel"), r.entry.Has("flash") }

// Beep rings the bell.
func (r *Renderer) Beep() { r.send(r.entry.Text("bel")) }

// StartFlash flashes the screen. It reports whether that lasts until EndFlash.
func (r *Renderer) StartFlash() bool {
	on, off := r.entry.Halves("flash")
	r.send(on)
	return off != ""
}

// EndFlash ends what StartFlash began.
func (r *Renderer) EndFlash() {
	_, off := r.entry.Halves("flash")
	r.send(off)
}

// SetClipboard puts text on the clipboard, if the terminal can be sent that.
func (r *Renderer) SetClipboard(text string) {
	if r.traits.Has(quirks.Clipboard) {
		r.send("\x1b]52;c;")
		r.buf = base64.StdEncoding.AppendEncode(r.buf, []byte(text))
		r.send("\a")
	}
}
