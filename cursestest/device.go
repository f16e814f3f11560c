package cursestest

import (
	"errors"
	"sync"
	"time"

	"github.com/purecurses/curses/internal/vt"
)

// A device joins the emulator to a screen. The screen reads it as an
// input.Source, which lets it see when the program has nothing left to do.
type device struct {
	woken chan struct{}

	mu         sync.Mutex
	emulator   *vt.Terminal
	input      []byte
	idle       chan struct{} // closed once the program has dealt with the input
	emptyReads int           // since the last delivery
	queries    int           // that wait for their answers
}

func newDevice(o vt.Options) *device {
	d := &device{woken: make(chan struct{}, 1)}
	o.Reply = func(answer string) {
		d.input = append(d.input, answer...)
		d.Wake()
	}
	o.KittyKeyboard = true // so that Send can tell apart what SetExtendedKeys asks for
	d.emulator = vt.New(1, 1, o)
	return d
}

func (d *device) with(f func(*vt.Terminal)) {
	d.mu.Lock()
	defer d.mu.Unlock()
	f(d.emulator)
}

// deliver adds input, and returns a channel that is closed once the program waits for more.
func (d *device) deliver(input string) (idle <-chan struct{}) {
	d.mu.Lock()
	defer d.mu.Unlock()
	d.input = append(d.input, input...)
	d.idle = make(chan struct{})
	d.emptyReads = 0
	d.Wake()
	return d.idle
}

func (d *device) Write(p []byte) (int, error) {
	d.mu.Lock()
	defer d.mu.Unlock()
	return d.emulator.Write(p)
}

// Read is here for the sake of io.Reader. A screen calls ReadWithin.
func (d *device) Read([]byte) (int, error) { return 0, errors.ErrUnsupported }

func (d *device) ReadWithin(p []byte, timeout time.Duration) (int, error) {
	if n := d.take(p, timeout); n > 0 {
		return n, nil
	}
	var expired <-chan time.Time
	if timeout >= 0 {
		expired = time.After(timeout)
	}
	select {
	case <-d.woken:
	case <-expired:
	}
	return 0, nil
}

// take moves input to p. If there is none, it notes that the program is idle.
func (d *device) take(p []byte, timeout time.Duration) int {
	d.mu.Lock()
	defer d.mu.Unlock()
	n := copy(p, d.input)
	d.input = d.input[n:]
	if n > 0 || len(d.woken) > 0 || d.queries > 0 {
		return n
	}
	d.emptyReads++
	// A read that does not wait may be the one that turns an ESC into a key.
	isWaiting := timeout != 0 || d.emptyReads > 1
	if d.idle != nil && isWaiting {
		close(d.idle)
		d.idle = nil
	}
	return 0
}

// AwaitingAnswers keeps a program that is in Probe or QueryColors from counting as idle.
func (d *device) AwaitingAnswers(on bool) {
	d.mu.Lock()
	defer d.mu.Unlock()
	if on {
		d.queries++
		return
	}
	d.queries--
	d.Wake() // a read that is under way may now be a wait for keys
}

// Buffered tells a screen that leaves the terminal that no input is on its way.
func (d *device) Buffered() int {
	d.mu.Lock()
	defer d.mu.Unlock()
	return len(d.input)
}

func (d *device) Wake() {
	select {
	case d.woken <- struct{}{}:
	default:
	}
}
