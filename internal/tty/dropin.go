package tty

import (
	"os"
	"sync/atomic"
)

// A DropIn is the input file of package goncurses, which hands it to the screen as its
// reader. A device on one behaves as ncurses does under cgo, in two ways that no other
// program should want, and that the screen therefore has no option for:
//
//   - It does not tell of a new size, since Go keeps SIGWINCH from ncurses.
//   - Flow control can stay off outside raw mode.
type DropIn struct {
	*os.File

	// NoFlowControl has Ctrl-S and Ctrl-Q arrive as keys from the next Take on.
	NoFlowControl atomic.Bool

	tellsSize atomic.Bool
	surviving atomic.Bool // the device has no size for now; see reclaimAfterSurviving
}

// HidesSize reports whether the screen is not told when the terminal's size changes.
func (d *Device) HidesSize() bool { return d.dropIn != nil && !d.dropIn.tellsSize.Load() }

// TellSize ends HidesSize, and reports whether that is a change.
func (d *Device) TellSize() bool { return d.dropIn != nil && !d.dropIn.tellsSize.Swap(true) }

func (d *Device) allowsFlowControl() bool { return d.dropIn == nil || !d.dropIn.NoFlowControl.Load() }

// tellSize passes on that the terminal may have a new size.
func (w *Watcher) tellSize() {
	if !w.Device.HidesSize() {
		w.Resized()
	}
}

// reclaimAfterSurviving is Reclaim after a signal that could have ended the process.
// A screen looks at the size whenever it takes the terminal, as ncurses does after
// endwin or Ctrl-Z. But ncurses never leaves for such a signal, so here it finds none.
func (w *Watcher) reclaimAfterSurviving() {
	if dropIn := w.Device.dropIn; dropIn != nil {
		dropIn.surviving.Store(true)
		defer dropIn.surviving.Store(false)
	}
	w.Reclaim()
}
