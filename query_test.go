package curses_test

import (
	"context"
	"io"
	"strings"
	"sync"
	"testing"

	"github.com/purecurses/curses"
)

// A keyboard is a screen's input, which a test types on without waiting.
type keyboard chan string

func (k keyboard) Read(p []byte) (int, error) {
	text, open := <-k
	if !open {
		return 0, io.EOF
	}
	return copy(p, text), nil
}

func newKeyboardRig(t *testing.T, term string, opts ...curses.Option) (*rig, keyboard) {
	keys := make(keyboard, 1024)
	t.Cleanup(func() { close(keys) })
	r := newRigWithInput(t, keys, term, 4, 12, opts...)
	r.vt.Reply = func(answer string) { keys <- answer }
	return r, keys
}

func (r *rig) wantKeys(want ...curses.Key) {
	r.t.Helper()
	for _, key := range want {
		if got, err := r.w.GetCh(); got != key || err != nil {
			r.t.Fatalf("GetCh = %v, %v; want %v", got, err, key)
		}
	}
}

func TestQueryLearnsAndRestoresTheUsersTheme(t *testing.T) {
	r, keys := newKeyboardRig(t, "xterm-16color")
	pink := [3]uint16{0xff12, 0x8034, 0xc056}
	r.vt.FG, r.vt.BG, r.vt.Palette[2] = [3]uint16{}, [3]uint16{0xffff, 0xffff, 0xeeee}, pink
	check(t, r.StartColor())
	wantEqual(t, "Theme", r.Theme(), curses.ThemeUnknown)
	keys <- "a"
	fg, bg, err := r.QueryColors(t.Context())
	check(t, err)
	wantEqual(t, "the colors", [2]curses.Color{fg, bg}, [2]curses.Color{curses.RGB(0, 0, 0), curses.RGB(255, 255, 238)})
	wantEqual(t, "Theme", r.Theme().String(), "light")
	r.wantKeys('a')
	r.wantColor(2, 1000, 502, 753)
	r.show("x", curses.ColorAttr(curses.RGB(255, 128, 190), 0))
	r.wantPen(0, 0, "2/0")

	check(t, r.InitColor(2, 0, 0, 0))
	_, _, err = r.QueryColors(t.Context())
	check(t, err, r.Close())
	wantEqual(t, "the slot", r.vt.Palette[2], pink)
}

func TestQueryEndsAtTheDeviceAttributes(t *testing.T) {
	r, keys := newKeyboardRig(t, "xterm-256color")
	r.vt.Reply = func(answer string) {
		if strings.HasSuffix(answer, "c") {
			keys <- answer
		}
	}
	fg, bg, err := r.QueryColors(t.Context())
	check(t, err)
	wantEqual(t, "the colors", [2]curses.Color{fg, bg}, [2]curses.Color{curses.ColorDefault, curses.ColorDefault})
	wantEqual(t, "Theme", r.Theme(), curses.ThemeUnknown)
}

func TestLateAnswersAreNoKeys(t *testing.T) {
	r, keys := newKeyboardRig(t, "xterm")
	ctx, cancel := context.WithCancel(t.Context())
	late := ""
	r.vt.Reply = func(answer string) { late += answer; cancel() }
	_, _, err := r.QueryColors(ctx)
	wantError(t, err, context.Canceled)
	keys <- late + "z"
	r.wantKeys('z')
}

func TestQueriesAfterAFailedOneAndSideBySide(t *testing.T) {
	r, _ := newKeyboardRig(t, "xterm")
	r.spoil = func([]byte) (int, error) { return 0, io.ErrClosedPipe }
	_, _, err := r.QueryColors(t.Context())
	wantError(t, err, io.ErrClosedPipe)
	r.spoil = nil
	var askers sync.WaitGroup
	for range 4 {
		askers.Go(func() {
			if _, bg, err := r.QueryColors(t.Context()); bg != curses.RGB(0, 0, 0) || err != nil {
				t.Errorf("got %v, %v", bg, err)
			}
		})
	}
	askers.Wait()
}

func TestQueryRefusals(t *testing.T) {
	query := func(r *rig) error {
		r.takeOutput()
		_, _, err := r.QueryColors(t.Context())
		r.wantQuiet()
		return err
	}
	console, _ := newKeyboardRig(t, "linux")
	wantError(t, query(console), curses.ErrUnsupported, "linux")
	wantError(t, query(newRig(t, "xterm", 2, 2)), curses.ErrInputClosed)
	suspended, _ := newKeyboardRig(t, "xterm")
	check(t, suspended.Suspend())
	wantError(t, query(suspended), curses.ErrInvalid, "suspended")
}

func TestThemeReports(t *testing.T) {
	r, keys := newKeyboardRig(t, "xterm")
	check(t, r.ReportTheme(true))
	wantEqual(t, "mode 2031", r.vt.Modes[2031], true)
	for report, want := range map[string]curses.Theme{"\x1b[?997;1n": curses.ThemeDark, "\x1b[?997;2n": curses.ThemeLight} {
		keys <- report
		r.wantKeys(curses.KeyTheme)
		wantEqual(t, "Theme", r.Theme(), want)
	}
}
