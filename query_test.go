package curses_test

import (
	"context"
	"io"
	"strings"
	"sync"
	"testing"

	"github.com/purecurses/curses"
	"github.com/purecurses/curses/internal/vt"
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

func probe(t *testing.T, term string, change func(*vt.Options), opts ...curses.Option) *rig {
	t.Helper()
	r, keys := newKeyboardRig(t, term, opts...)
	change(&r.vt.Options)
	keys <- "a"
	r.takeWrites()
	check(t, r.Probe(t.Context()))
	wantEqual(t, "the number of writes", len(r.takeWrites()), 1)
	keys <- "b"
	r.wantKeys('a', 'b')
	return r
}

func modern(o *vt.Options) { *o = o.Modern() }

func TestProbeFindsRGB(t *testing.T) {
	for name, c := range map[string]struct {
		change func(*vt.Options)
		want   curses.Depth
	}{
		"in the pen":      {modern, curses.DepthRGB},
		"as a capability": {func(o *vt.Options) { o.Capabilities = map[string]string{"Tc": ""} }, curses.DepthRGB},
		"by the version":  {func(o *vt.Options) { o.Version = "tmux 3.3a" }, curses.DepthRGB},
		"VTE 0.70":        {func(o *vt.Options) { o.Identity = "65;7006;1" }, curses.DepthRGB},
		"a VT525":         {func(o *vt.Options) { o.Identity = "65;20;1" }, curses.Depth256},
		"GNU screen":      {func(o *vt.Options) { o.Identity = "83;40900;0" }, curses.Depth256},
		"turned off":      {func(o *vt.Options) { o.Capabilities = map[string]string{"RGB": "-1"} }, curses.Depth256},
		"reduced":         {func(o *vt.Options) { o.ReportsPen = true }, curses.Depth256},
		"no answers":      {func(*vt.Options) {}, curses.Depth256},
	} {
		t.Run(name, func(t *testing.T) {
			wantEqual(t, "Depth", probe(t, "xterm-256color", c.change).Depth(), c.want)
		})
	}
}

func TestProbeRepaintsInTheColorsThatItFinds(t *testing.T) {
	r, _ := newKeyboardRig(t, "xterm-256color")
	modern(&r.vt.Options)
	check(t, r.StartColor())
	r.show("x", curses.ColorAttr(curses.RGB(255, 1, 2), 0))
	r.wantPen(0, 0, "196/0")
	check(t, r.Probe(t.Context()))
	wantEqual(t, "the cursor's column", r.vt.X, 1)
	check(t, r.w.Refresh())
	r.wantPen(0, 0, "#ff0102/0")
}

func TestAChosenDepthWinsOverProbe(t *testing.T) {
	wantEqual(t, "Depth", probe(t, "xterm-256color", modern, env("NO_COLOR=1")).Depth(), curses.DepthNone)
	wantEqual(t, "Depth", probe(t, "xterm-256color", modern, curses.WithDepth(curses.Depth16)).Depth(), curses.Depth16)
	r := probe(t, "xterm-256color", modern)
	check(t, r.SetDepth(curses.Depth8), r.Probe(t.Context()))
	wantEqual(t, "Depth", r.Depth(), curses.Depth8)
}

func TestProbeLeavesTheTerminalsModesAsTheyWere(t *testing.T) {
	for _, graphemesOn := range []bool{false, true} {
		r, _ := newKeyboardRig(t, "xterm-256color")
		modern(&r.vt.Options)
		r.vt.Modes[vt.ModeGraphemes] = graphemesOn
		check(t, r.Probe(t.Context()))
		r.show(family, curses.AttrNormal)
		check(t, r.Close())
		wantEqual(t, "mode 2027", r.vt.Modes[vt.ModeGraphemes], graphemesOn)
		delete(r.vt.Modes, vt.ModeGraphemes)
		wantAsNew(t, r.vt)
	}
}

func TestProbeConfirmsSynchronizedOutput(t *testing.T) {
	for _, confirms := range []bool{true, false} {
		r := probe(t, "xterm-256color", func(o *vt.Options) {
			o.ReportsModes = true
			o.Sync = confirms
		})
		r.vt.Resize(24, 80)
		check(t, r.Resize(24, 80))
		r.takeOutput()
		r.show(strings.Repeat("many words ", 150), curses.AttrNormal)
		wantEqual(t, "the frame is synchronized", strings.Contains(r.takeOutput(), "\x1b[?2026h"), confirms)
	}
}

func TestProbeSendsNoStringsThroughGNUScreen(t *testing.T) {
	r, _ := newKeyboardRig(t, "screen-256color")
	check(t, r.Probe(t.Context()))
	wantWithout(t, r.takeOutput(), "\x1bP")
}

func TestLateAnswersToProbeAreNoKeys(t *testing.T) {
	r, keys := newKeyboardRig(t, "xterm-256color")
	modern(&r.vt.Options)
	ctx, cancel := context.WithCancel(t.Context())
	late := make(keyboard, 64)
	r.vt.Reply = func(answer string) {
		late <- answer
		cancel()
	}
	wantError(t, r.Probe(ctx), context.Canceled)
	r.takeOutput() // this waits for the end of the write
	for range len(late) {
		keys <- <-late
	}
	keys <- "z"
	r.wantKeys('z')
	wantEqual(t, "Depth", r.Depth(), curses.Depth256)
}

func TestProbeRefusals(t *testing.T) {
	console, _ := newKeyboardRig(t, "linux")
	wantError(t, console.Probe(t.Context()), curses.ErrUnsupported, "linux")
	wantError(t, newRig(t, "xterm", 2, 2).Probe(t.Context()), curses.ErrInputClosed)
}

func TestEqualColorsAreNoAnswer(t *testing.T) {
	r, _ := newKeyboardRig(t, "xterm-256color")
	r.vt.FG = r.vt.BG
	fg, bg, err := r.QueryColors(t.Context())
	check(t, err)
	wantEqual(t, "the colors", [2]curses.Color{fg, bg}, [2]curses.Color{curses.ColorDefault, curses.ColorDefault})
	wantEqual(t, "Theme", r.Theme(), curses.ThemeUnknown)
}

func TestTmuxIsAskedNothingThatItMishandles(t *testing.T) {
	for _, term := range []string{"tmux-256color", "xterm-256color"} {
		r, _ := newKeyboardRig(t, term, env("TMUX=/socket,1,0"))
		_, _, err := r.QueryColors(t.Context())
		check(t, err, r.Probe(t.Context()))
		sent := r.takeOutput()
		wantContains(t, sent, "\x1b]11;?", "\x1b[>0q")
		wantWithout(t, sent, "\x1b]4;", "\x1bP")
	}
}

func TestEmacsIsAskedNothingAndGetsNoRGB(t *testing.T) {
	r, _ := newKeyboardRig(t, "xterm-256color", env("COLORTERM=truecolor", "INSIDE_EMACS=28.2,term:0.96"))
	check(t, r.StartColor())
	wantError(t, r.Probe(t.Context()), curses.ErrUnsupported)
	wantEqual(t, "Depth", r.Depth(), curses.Depth256)
}
