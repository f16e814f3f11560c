package curses_test

import (
	"bytes"
	"context"
	"encoding/hex"
	"errors"
	"fmt"
	"io"
	"maps"
	"net"
	"os"
	"os/exec"
	"runtime"
	"strings"
	"sync"
	"sync/atomic"
	"testing"
	"testing/synctest"
	"time"

	"github.com/purecurses/curses"
	"github.com/purecurses/curses/internal/vt"
)

func TestOpeningRefusals(t *testing.T) {
	for _, c := range []struct {
		option   curses.Option
		sentinel error
		words    string
	}{
		{curses.WithTerm("nonesuch"), curses.ErrTerminfo, `"nonesuch" xterm-256color`},
		{curses.WithTerm("../x/xterm"), curses.ErrTerminfo, "path"},
		{env(), curses.ErrTerminfo, "TERM"},
		{curses.WithTerminfo([]byte("junk")), curses.ErrTerminfo, "corrupt"},
		{curses.WithTerminfo(fixture(t, "dumb")), curses.ErrTerminfo, `"dumb" cursor`},
		{curses.WithSize(65535, 65535), curses.ErrTooLarge, "65535 4194304"},
		{curses.WithSize(-1, 80), curses.ErrRange, "-1"},
		{curses.WithDepth(7), curses.ErrInvalid, "7"},
	} {
		opts := []curses.Option{env(), c.option}
		if c.sentinel != curses.ErrTerminfo {
			opts = append(opts, curses.WithTerminfo(fixture(t, "xterm")))
		}
		var sent strings.Builder
		wantError(t, errorOf(curses.NewScreen(nil, &sent, opts...)), c.sentinel, strings.Fields(c.words)...)
		wantEqual(t, "the output", sent.String(), "")
	}
	wantError(t, errorOf(curses.NewScreen(nil, nil)), curses.ErrInvalid, "writer")
}

func TestSizeAndNameComeFromTheGivenEnvironment(t *testing.T) {
	t.Setenv("COLUMNS", "33")
	s := must(curses.NewScreen(nil, io.Discard, env("TERM=vt100", "LINES=7", "TERMINFO=hex:"+hex.EncodeToString(fixture(t, "vt100")))))
	wantEqual(t, "the size", fmt.Sprint(s.Size()), "7 80")
	wantEqual(t, "TermName", s.TermName(), "vt100")
}

func TestLeavingUndoesEverything(t *testing.T) {
	r := newColorRig(t, "xterm-256color")
	check(t, r.ReportMouse(true), r.ReportPaste(true), r.ReportTheme(true), r.CursSet(curses.CursorHidden))
	r.show("text", curses.ColorAttr(1, 2)|curses.AttrBold)
	check(t, r.Suspend(), r.Suspend())
	wantAsNew(t, r.vt)
	r.takeOutput()
	r.show("next", curses.AttrNormal)
	check(t, r.InitPair(1, 2, 3), r.Beep(), r.Redraw())
	r.wantQuiet()

	check(t, r.Resume())
	r.wantLines("next")
	wantEqual(t, "the modes", r.vt.Modes[1000] && r.vt.Modes[vt.ModeAltScreen] && !r.vt.Modes[vt.ModeCursor], true)
	check(t, r.Batch(r.Close))
	wantAsNew(t, r.vt)
}

func TestCloseMakesUpForFailedWrites(t *testing.T) {
	r := newColorRig(t, "xterm-256color")
	check(t, r.InitColor(1, 0, 0, 0), r.CursSet(curses.CursorHidden), r.w.MvAddStr(0, 10, "❤️"))
	const wrapOff = "\x1b[?7l"
	r.spoil = func(p []byte) (int, error) { return strings.Index(string(p), wrapOff) + len(wrapOff), io.ErrClosedPipe }
	wantError(t, r.w.Refresh(), io.ErrClosedPipe)
	r.spoil = func([]byte) (int, error) { return 0, io.ErrClosedPipe }
	wantError(t, r.Suspend(), io.ErrClosedPipe)
	r.spoil = nil
	check(t, r.Close())
	wantAsNew(t, r.vt)
}

// wantAsNew checks that a terminal has the modes, pen and palette that it started with.
func wantAsNew(t *testing.T, terminal *vt.Terminal) {
	t.Helper()
	set := maps.Clone(terminal.Modes)
	maps.DeleteFunc(set, func(_ int, on bool) bool { return !on })
	if !maps.Equal(set, vt.New(1, 1, terminal.Options).Modes) || terminal.Pen != vt.Plain || len(terminal.Palette) > 0 {
		t.Errorf("the terminal is left with modes %v, pen %v and palette %v", set, terminal.Pen, terminal.Palette)
	}
}

func TestResize(t *testing.T) {
	r := newRig(t, "xterm", 2, 6)
	r.show("ab漢字", curses.AttrNormal)
	r.vt.Resize(3, 5)
	check(t, r.Resize(3, 5))
	r.wantLines("ab漢")
	wantEqual(t, "the size of Stdscr", fmt.Sprint(r.w.Size()), "3 5")
	r.wantKeys(curses.KeyResize)
	wantError(t, r.Resize(65535, 65535), curses.ErrTooLarge)
	wantError(t, r.Resize(0, 5), curses.ErrRange)
}

func TestCursorAndAlerts(t *testing.T) {
	r := newRig(t, "xterm", 2, 2)
	check(t, r.CursSet(curses.CursorHidden), r.CursSet(curses.CursorVeryVisible), r.Beep())
	wantEqual(t, "the cursor shows", r.vt.Modes[vt.ModeCursor], true)
	wantEqual(t, "the bells", r.vt.Bells, 1)
	r.takeWrites()
	check(t, r.Flash())
	wantEqual(t, "a flash", strings.Join(r.takeWrites(), " "), "\x1b[?5h \x1b[?5l")
	wantError(t, r.CursSet(3), curses.ErrRange, "3")

	r = newRig(t, "vt100", 2, 2)
	wantError(t, r.CursSet(curses.CursorHidden), curses.ErrUnsupported, "vt100")
	check(t, r.Flash())
	wantEqual(t, "the bells in place of a flash", r.vt.Bells, 1)
}

func TestAThousandScreens(t *testing.T) {
	rigs := make([]*rig, fewerOnWasm(1000))
	for i := range rigs {
		rigs[i] = newRig(t, []string{"xterm-256color", "tmux-256color", "screen-256color"}[i%3], 24, 80)
	}
	var clients sync.WaitGroup
	for i, r := range rigs {
		clients.Go(func() {
			if err := errors.Join(r.StartColor(), r.InitPair(1, curses.Color(i%256), curses.Color(i/256)),
				r.w.AddCh('x', curses.ColorPair(1)), r.w.Refresh()); err != nil {
				t.Error(err)
			}
		})
	}
	clients.Wait()
	for i, r := range rigs {
		r.wantPen(0, 0, fmt.Sprint(i%256, "/", i/256))
	}
}

// GNU screen erases in the default background, and shows SGR 3 as reverse.
func TestGNUScreenUnderXtermsNameGetsNoColorErasingOrItalics(t *testing.T) {
	r := newRig(t, "xterm-256color", 2, 40, env("STY=1.pts-0.host"))
	check(t, r.StartColor(), r.UseDefaultColors())
	r.w.BkgdSet(' ', curses.ColorAttr(curses.ColorDefault, curses.ColorBlue))
	r.w.ClrToEOL()
	r.show("a", curses.AttrItalic)
	r.wantPen(0, 0, "default/4")
	wantContains(t, r.takeOutput(), "a"+strings.Repeat(" ", 39))
}

// quietCommand runs the test binary so that it prints one line and succeeds.
func quietCommand() *exec.Cmd { return exec.Command(os.Args[0], "-test.list=^TestRunKeeps") }

func screenOnBuffer(t *testing.T) (*curses.Screen, *bytes.Buffer) {
	out := new(bytes.Buffer)
	s, err := curses.NewScreen(nil, out, curses.WithTerm("xterm-256color"), curses.WithEnv(nil))
	if err != nil {
		t.Fatal(err)
	}
	t.Cleanup(func() { s.Close() })
	return s, out
}

// The tests of Run on a terminal are in internal/tty.
func TestRunKeepsTheCommandsOwnFiles(t *testing.T) {
	if runtime.GOARCH == "wasm" {
		t.Skip("WebAssembly cannot start a process")
	}
	const line = "TestRunKeepsTheCommandsOwnFiles"
	s, out := screenOnBuffer(t)
	var own strings.Builder
	cmd := quietCommand()
	cmd.Stdout = &own
	if err := s.Run(cmd); err != nil {
		t.Fatal(err)
	}
	if !strings.Contains(own.String(), line) || strings.Contains(out.String(), line) {
		t.Errorf("the command's writer got %q, and the screen's %q", &own, out)
	}
}

func TestRunRefusesWithoutLeaving(t *testing.T) {
	s, out := screenOnBuffer(t)
	out.Reset()
	started := quietCommand()
	started.Process = new(os.Process)
	for name, cmd := range map[string]*exec.Cmd{"nil": nil, "started": started} {
		if err := s.Run(cmd); !errors.Is(err, curses.ErrInvalid) {
			t.Errorf("a command that is %s gave %v", name, err)
		}
	}
	if out.Len() > 0 {
		t.Errorf("it sent %q", out)
	}
	s.Close()
	for name, s := range map[string]*curses.Screen{"nil": nil, "zero": {}, "closed": s} {
		cmd := quietCommand()
		err := s.Run(cmd)
		if !errors.Is(err, curses.ErrClosed) || cmd.Process != nil {
			t.Errorf("a screen that is %s gave %v, and the process %v", name, err, cmd.Process)
		}
	}
}

// A stallingWriter is a terminal that can stop reading.
type stallingWriter struct {
	stalled atomic.Bool
	resumed chan struct{}

	mu     sync.Mutex
	output strings.Builder
}

func (w *stallingWriter) Write(p []byte) (int, error) {
	if w.stalled.Load() {
		<-w.resumed
	}
	w.mu.Lock()
	defer w.mu.Unlock()
	return w.output.Write(p)
}

// resume lets all writes finish, and returns what has been written since the stall began.
func (w *stallingWriter) resume() string {
	if w.stalled.Swap(false) {
		close(w.resumed)
	}
	synctest.Wait()
	w.mu.Lock()
	defer w.mu.Unlock()
	return w.output.String()
}

// onStalledTerminal runs a test on a screen whose terminal has just stopped
// reading. The clock is synctest's, and a call that hangs ends the test as a deadlock.
func onStalledTerminal(t *testing.T, test func(t *testing.T, s *curses.Screen, out *stallingWriter, keys keyboard)) {
	synctest.Test(t, func(t *testing.T) {
		out := &stallingWriter{resumed: make(chan struct{})}
		keys := make(keyboard, 16)
		s := must(curses.NewScreen(keys, out, setUp(t, "xterm-256color", 4, 12)...))
		check(t, s.StartColor(), s.Stdscr().Refresh())
		out.output.Reset()
		out.stalled.Store(true)
		defer close(keys)
		defer s.Close()
		defer out.resume()
		test(t, s, out, keys)
	})
}

func TestAStuckWriteHoldsUpNothingButOutput(t *testing.T) {
	onStalledTerminal(t, func(t *testing.T, s *curses.Screen, out *stallingWriter, keys keyboard) {
		go s.Redraw()
		synctest.Wait()
		start := time.Now()

		keys <- "q"
		event, err := s.ReadEvent(t.Context())
		check(t, err)
		wantEqual(t, "the key", event.Key, 'q')
		lines, _ := s.Size()
		wantEqual(t, "the lines", lines, 4)
		check(t, s.Stdscr().AddStr("text"), s.InitPair(1, 2, 3), errorOf(s.AllocPair(4, 5)))
		s.Stdscr().NoutRefresh()
		wantEqual(t, "the time that passed", time.Since(start), 0)

		ctx, cancel := context.WithTimeout(t.Context(), 100*time.Millisecond)
		defer cancel()
		wantError(t, errorOf(s.ReadEvent(ctx)), context.DeadlineExceeded)
		wantEqual(t, "the time that passed", time.Since(start), 100*time.Millisecond)
	})
}

func TestWhatAReadRefreshesIsSentOnceTheTerminalReadsAgain(t *testing.T) {
	onStalledTerminal(t, func(t *testing.T, s *curses.Screen, out *stallingWriter, keys keyboard) {
		w := s.Stdscr()
		w.Timeout(10 * time.Millisecond)
		for _, text := range []string{"first", "other", "final"} {
			check(t, w.MvAddStr(0, 0, text))
			wantError(t, errorOf(w.GetCh()), curses.ErrTimeout)
		}
		check(t, s.Resize(5, 20))
		wantEqual(t, "the key", must(w.GetCh()), curses.KeyResize)
		sent := out.resume()
		wantContains(t, sent, "first", "final")
		wantWithout(t, sent, "other")
	})
}

func TestQueriesKeepTheirDeadlineOnAStalledTerminal(t *testing.T) {
	onStalledTerminal(t, func(t *testing.T, s *curses.Screen, _ *stallingWriter, _ keyboard) {
		queryColors := func(ctx context.Context) error {
			_, _, err := s.QueryColors(ctx)
			return err
		}
		for _, query := range []func(context.Context) error{queryColors, s.Probe} {
			start := time.Now()
			ctx, cancel := context.WithTimeout(t.Context(), time.Second)
			wantError(t, query(ctx), context.DeadlineExceeded)
			wantEqual(t, "the time that passed", time.Since(start), time.Second)
			cancel()
		}
	})
}

func TestCloseGivesUpOnAStalledTerminal(t *testing.T) {
	onStalledTerminal(t, func(t *testing.T, s *curses.Screen, out *stallingWriter, _ keyboard) {
		go s.Redraw()
		synctest.Wait()
		waiting := make(chan error, 2)
		go func() { waiting <- s.Beep() }()
		go func() { waiting <- errorOf(s.ReadEvent(t.Context())) }()
		synctest.Wait()

		start := time.Now()
		wantError(t, s.Close(), os.ErrDeadlineExceeded, "no output for 2s")
		wantEqual(t, "the time that passed", time.Since(start), 2*time.Second)
		wantError(t, <-waiting, curses.ErrClosed)
		wantError(t, <-waiting, curses.ErrClosed)
		wantWithout(t, out.resume(), "\a", "1049l") // no write starts after Close
	})
}

func TestCloseEndsAStuckWriteAndLeavesTheConnectionUsable(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		server, client := net.Pipe()
		defer client.Close()
		go client.Read(make([]byte, 4096))
		s := must(curses.NewScreen(nil, server, setUp(t, "xterm", 4, 12)...))
		redrawn := make(chan error)
		go func() { redrawn <- s.Redraw() }()
		synctest.Wait()
		wantError(t, s.Close(), os.ErrDeadlineExceeded)
		wantError(t, <-redrawn, os.ErrDeadlineExceeded)

		go io.Copy(io.Discard, client)
		check(t, errorOf(io.WriteString(server, "goodbye")))
	})
}

func TestAWritersPanicReachesTheCaller(t *testing.T) {
	for name, call := range map[string]func(*rig){
		"Refresh": func(r *rig) { r.w.Refresh() },
		"GetCh":   func(r *rig) { r.w.GetCh() },
		"Close":   func(r *rig) { r.Close() },
	} {
		t.Run(name, func(t *testing.T) {
			synctest.Test(t, func(t *testing.T) {
				r := newRig(t, "xterm", 2, 2)
				r.spoil = func([]byte) (int, error) { panic("spoiled") }
				defer func() {
					r.spoil = nil
					wantEqual(t, "the panic", recover() == "spoiled", true)
				}()
				call(r)
			})
		})
	}
}

// A slowWriter is a terminal that takes each write after a delay.
type slowWriter struct{ delay atomic.Int64 }

func (w *slowWriter) Write(p []byte) (int, error) {
	time.Sleep(time.Duration(w.delay.Load()))
	return len(p), nil
}

func TestCloseSucceedsInTimeOnASlowTerminalThatOwesAnAnswer(t *testing.T) {
	for delay, want := range map[time.Duration]time.Duration{
		0:                       1750 * time.Millisecond,
		time.Second:             1750 * time.Millisecond,
		1950 * time.Millisecond: 2150 * time.Millisecond,
	} {
		synctest.Test(t, func(t *testing.T) {
			keys := make(keyboard)
			defer close(keys)
			out := new(slowWriter)
			s := must(curses.NewScreen(keys, out, setUp(t, "xterm", 4, 12)...))
			ctx, cancel := context.WithTimeout(t.Context(), time.Second)
			defer cancel()
			wantError(t, s.Probe(ctx), context.DeadlineExceeded)
			out.delay.Store(int64(delay))
			start := time.Now()
			check(t, s.Close())
			wantEqual(t, "the time that passed", time.Since(start), want)
		})
	}
}

func TestFailedWritesPushNothingTwiceOnTheTerminalsStacks(t *testing.T) {
	r := newRig(t, "xterm", 2, 2)
	check(t, r.SetTitle("ours"), r.SetExtendedKeys(true))
	saved := len(r.vt.TitleStack)
	for range 3 {
		r.spoil = func(p []byte) (int, error) { return len(p), io.ErrUnexpectedEOF }
		wantError(t, r.Redraw(), io.ErrUnexpectedEOF)
		r.spoil = nil
		check(t, r.Redraw())
		wantEqual(t, "the saved titles", len(r.vt.TitleStack), saved)
	}
	check(t, r.Close())
	wantEqual(t, "the saved titles after Close", len(r.vt.TitleStack), 0)
	sent := r.takeOutput()
	wantEqual(t, "the keyboard flags that were popped", strings.Count(sent, "\x1b[<u"), strings.Count(sent, "\x1b[>5u"))
}

func TestAnInlineScreenChangesItsHeight(t *testing.T) {
	terminal := underPrompt(t, "xterm", 1)
	s := terminal.Screen()
	w := s.Stdscr()
	w.Timeout(0)
	check(t, s.SetInlineLines(2), w.Refresh())
	wantSession(t, terminal, "$ 0|a|b")
	wantEqual(t, "the key", must(w.GetCh()), curses.KeyResize)
	check(t, s.SetInlineLines(2))
	wantError(t, errorOf(w.GetCh()), curses.ErrTimeout)

	check(t, s.SetInlineLines(6), w.MvAddStr(4, 0, "e"), w.Refresh())
	wantEqual(t, "the size on a terminal of 5 lines", fmt.Sprint(s.Size()), "5 10")
	wantSession(t, terminal, "$ 0|a|b|||e")
	terminal.Resize(9, 10)
	wantEqual(t, "the size on one of 9", fmt.Sprint(s.Size()), "6 10")
	check(t, s.SetInlineLines(8))
	wantError(t, s.SetInlineLines(0), curses.ErrRange, "0 lines")
	wantEqual(t, "the size", fmt.Sprint(s.Size()), "8 10")
	check(t, s.Close())
	wantSession(t, terminal, "$ 0")

	wantError(t, newRig(t, "xterm", 2, 2).SetInlineLines(1), curses.ErrInvalid, "WithInline")
}
