package tcellscreen

import (
	"errors"
	"fmt"

	"github.com/gdamore/tcell/v2"
)

// A tty is the way past the screen, by which programs send pictures into a locked
// region.
type tty struct{ screen *screen }

func (s *screen) Tty() (tcell.Tty, bool) { return tty{s}, true }

func (t tty) Write(p []byte) (int, error) {
	err := t.screen.term.Send(string(p))
	if err != nil {
		return 0, err
	}
	return len(p), nil
}

func (t tty) Read([]byte) (int, error) {
	return 0, fmt.Errorf("tcellscreen: input comes only as events: %w", errors.ErrUnsupported)
}

func (t tty) Start() error { return t.screen.Resume() }

func (t tty) Stop() error { return t.screen.Suspend() }

// Drain is for waking a Read, and ours never waits.
func (t tty) Drain() error { return nil }

func (t tty) Close() error {
	t.screen.endLife()
	return t.screen.term.Close()
}

func (t tty) NotifyResize(callback func()) {
	t.screen.mu.Lock()
	defer t.screen.mu.Unlock()
	t.screen.onResize = callback
}

func (t tty) WindowSize() (tcell.WindowSize, error) {
	var size tcell.WindowSize
	size.Width, size.Height = t.screen.Size()
	size.PixelWidth, size.PixelHeight = pixelSize(size.Width, size.Height)
	return size, nil
}
