package curses_test

import (
	"context"
	"errors"
	"fmt"
	"io"
	"math"
	"math/rand/v2"
	"reflect"
	"runtime"
	"strings"
	"sync"
	"testing"

	"github.com/purecurses/curses"
	"github.com/purecurses/curses/internal/cell"
	"github.com/purecurses/curses/internal/colors"
	"github.com/purecurses/curses/internal/input"
	"github.com/purecurses/curses/internal/render"
)

// callAtRandom calls one exported method of receiver with awkward arguments,
// and returns its name and results.
func callAtRandom(random *rand.Rand, receiver reflect.Value, windows []*curses.Window) (string, []reflect.Value) {
	numbers := []int64{0, 0, 1, 1, 1, 2, 2, 3, 5, 8, -1, -2, 255, 0x301, '\n', '漢', 0x1f1e9, 0xd800, 1 << 26, math.MaxInt, math.MinInt}
	texts := []string{"", "a", "漢字", "\t\n", "\x1b[2J\x9b\xff", "e\u0301", "👩‍👩‍👧", "\u200d", "\ufe0f", "a long line of text"}
	canceled, cancel := context.WithCancel(context.Background())
	cancel()
	i := random.IntN(receiver.NumMethod())
	method := receiver.Method(i)
	name := receiver.Type().Method(i).Name
	var args []reflect.Value
	for kind := range parameters(method.Type()) {
		arg := reflect.New(kind).Elem()
		number := numbers[random.IntN(len(numbers))]
		text := texts[random.IntN(len(texts))]
		switch target := arg.Addr().Interface().(type) {
		case *curses.Attr:
			*target = curses.Attr(random.Uint64() >> random.IntN(80))
		case *string:
			*target = text
		case *[]byte:
			*target = []byte(text)[:random.IntN(len(text)+1)]
		case *bool:
			*target = number&1 == 1
		case **curses.Window:
			*target = windows[random.IntN(len(windows))]
		case *context.Context:
			*target = []context.Context{nil, canceled}[number&1]
		default:
			if arg.CanInt() {
				arg.SetInt(number)
			}
		}
		args = append(args, arg)
	}
	if name == "Flash" && random.IntN(100) > 0 { // it takes time
		return name, nil
	}
	return name, method.Call(args)
}

// parameters yields the types of the parameters that a call must have.
func parameters(f reflect.Type) func(func(reflect.Type) bool) {
	return func(yield func(reflect.Type) bool) {
		count := f.NumIn()
		if f.IsVariadic() {
			count--
		}
		for i := range count {
			if !yield(f.In(i)) {
				return
			}
		}
	}
}

func TestScreensThatAreNotOpen(t *testing.T) {
	closed := newRig(t, "xterm", 2, 2)
	check(t, closed.Close(), closed.Close())
	closed.takeOutput()
	random := rand.New(rand.NewPCG(1, 0))
	for _, s := range []*curses.Screen{nil, {}, closed.Screen} {
		for _, receiver := range []reflect.Value{reflect.ValueOf(s), reflect.ValueOf(s.Stdscr()), reflect.ValueOf(new(curses.Window))} {
			for range 2000 {
				name, results := callAtRandom(random, receiver, []*curses.Window{nil})
				if n := len(results); n > 0 && results[n-1].Type() == reflect.TypeFor[error]() && results[n-1].IsNil() && name != "Close" {
					t.Fatalf("%s returned no error", name)
				}
			}
		}
	}
	closed.wantQuiet()
	wantError(t, closed.w.Refresh(), curses.ErrClosed)
}

// The emulator fails the test if text gets through as a command.
func TestAnyCallsFromSeveralGoroutines(t *testing.T) {
	for seed := range uint64(fewerOnWasm(12)) {
		r := newRig(t, []string{"xterm-256color", "linux", "tmux-256color", "vt100"}[seed%4], 6, 10)
		var players sync.WaitGroup
		for player := range uint64(3) {
			players.Go(func() {
				random := rand.New(rand.NewPCG(seed, player))
				windows := []*curses.Window{r.w}
				for range 1500 {
					receiver := reflect.ValueOf(windows[random.IntN(len(windows))])
					if random.IntN(4) == 0 {
						receiver = reflect.ValueOf(neverClosed{r.Screen})
					}
					_, results := callAtRandom(random, receiver, windows)
					if len(results) > 0 && results[0].Type() == reflect.TypeOf(r.w) && !results[0].IsNil() {
						windows = append(windows, results[0].Interface().(*curses.Window))
					}
				}
			})
		}
		players.Wait()
		check(t, r.Close())
		wantAsNew(t, r.vt)
	}
}

// fewerOnWasm keeps a test's heap within the limit that .ci/wasm sets and explains.
func fewerOnWasm(screens int) int {
	if runtime.GOARCH == "wasm" {
		return screens / 4
	}
	return screens
}

// neverClosed keeps random calls from ending the test early, or making it slow.
type neverClosed struct{ *curses.Screen }

func (s neverClosed) Close() error                 { return s.Resume() }
func (s neverClosed) Suspend() error               { return errors.Join(s.Screen.Suspend(), s.Resume()) }
func (s neverClosed) Resize(lines, cols int) error { return s.Screen.Resize(lines%11, cols%13) }
func (s neverClosed) NewPad(lines, cols int) (*curses.Window, error) {
	return s.Screen.NewPad(lines%300, cols%300)
}

// Send passes on whatever it is given, so it gets a real capability.
func (s neverClosed) Send(string) error { return s.Screen.Send("\x1b[H") }

func openDiscarding(t testing.TB, term string, lines, cols int, opts ...curses.Option) *curses.Screen {
	s := must(curses.NewScreen(nil, io.Discard, setUp(t, term, lines, cols, opts...)...))
	check(t, s.StartColor(), s.UseDefaultColors())
	return s
}

// noise returns a color that seldom repeats.
func noise(n int) curses.Color {
	h := uint32(n) * 0x9e3779b1
	return curses.RGB(uint8(h>>24), uint8(h>>16), uint8(h>>8))
}

func TestFramesDoNotAllocate(t *testing.T) {
	const lines, cols = 20, 60
	prose := strings.Repeat("the quick brown fox jumps over a dog ", 10)
	everyCell := func(r rune, attr func(s *curses.Screen, n int) curses.Attr) func(*curses.Screen, int) {
		return func(s *curses.Screen, frame int) {
			for i := range lines * cols {
				s.Stdscr().MvAddCh(i/cols, i%cols, r, attr(s, frame*lines*cols+i))
			}
		}
	}
	page := func(text func(line int) string) func(*curses.Screen, int) {
		return func(s *curses.Screen, frame int) {
			s.Stdscr().Erase()
			for y := range lines {
				s.Stdscr().AttrSet(curses.ColorPair(curses.Pair((frame + y) % 4)))
				s.Stdscr().MvAddStr(y, 0, text(frame+y))
			}
		}
	}
	workloads := map[string]func(s *curses.Screen, frame int){
		"pairs": everyCell('x', func(s *curses.Screen, n int) curses.Attr {
			return curses.ColorPair(must(s.AllocPair(noise(n), noise(-n))))
		}),
		"picture": everyCell('▀', func(_ *curses.Screen, n int) curses.Attr { return curses.ColorAttr(noise(n), noise(-n)) }),
		"scroll":  page(func(line int) string { return prose[line%37:][:cols-5] }),
		"emoji": page(func(line int) string {
			return []string{"漢字 " + family, "🇩🇪 e\u0301 ❤️", "😀\ttab"}[line%3]
		}),
		"runes": func(s *curses.Screen, frame int) {
			s.Stdscr().Move(0, frame%2)
			for _, r := range "漢😀→\n" {
				s.Stdscr().AddCh(r, curses.AttrNormal)
			}
		},
		"theme": func(s *curses.Screen, frame int) {
			s.Stdscr().Bkgd('.', curses.ColorPair(1))
			s.Batch(func() error { return s.InitPair(1, noise(frame), curses.ColorDefault) })
		},
	}
	for name, draw := range workloads {
		for _, term := range []string{"xterm-direct", "xterm-256color", "qansi"} {
			s := openDiscarding(t, term, lines, cols)
			play := func(from, to int) {
				for frame := from; frame < to; frame++ {
					draw(s, frame)
					s.Stdscr().Refresh()
				}
			}
			play(0, 60) // enough to fill the table of pairs
			for stack, n := range allocationsOf(func() { play(60, 300) }) {
				t.Errorf("%s on %s: %d allocations in 240 frames, at\n%s", name, term, n, stack)
			}
		}
	}
}

func liveBytes() int {
	var stats runtime.MemStats
	runtime.GC()
	runtime.ReadMemStats(&stats)
	return int(stats.HeapAlloc)
}

func TestMemoryFollowsTheSize(t *testing.T) {
	held := func(lines, cols int) int {
		before := liveBytes()
		s := openDiscarding(t, "xterm-256color", lines, cols)
		defer s.Close()
		for i := range lines * cols {
			s.Stdscr().AddCh('x', curses.ColorAttr(noise(i), noise(-i)))
		}
		check(t, s.Stdscr().Refresh())
		return liveBytes() - before
	}
	if usual, tenfold := held(50, 200), held(100, 1000); usual >= 1<<20 || tenfold > 12*usual {
		t.Errorf("a screen holds %d bytes, and %d with ten times the cells", usual, tenfold)
	}
}

func TestAMillionFramesDoNotGrow(t *testing.T) {
	s := openDiscarding(t, "xterm-256color", 2, 8)
	defer s.Close()
	play := func(from, to int) int {
		for n := from; n < to; n++ {
			s.Stdscr().AttrSet(curses.ColorPair(must(s.AllocPair(noise(n), noise(-n)))))
			s.Stdscr().MvAddStr(0, 0, string([]rune{0x4e00 + rune(n/100), 0x300 + rune(n%100), 0x301, 0x302}))
			s.Stdscr().Refresh()
		}
		return liveBytes()
	}
	last := 1_000_000
	if testing.Short() {
		last = 150_000
	}
	if early, late := play(0, 100_000), play(100_000, last); late > early+128<<10 {
		t.Errorf("the heap grew from %d to %d bytes", early, late)
	}
}

func BenchmarkPadLine(b *testing.B) {
	for _, height := range []int{2000, 40000} {
		b.Run(fmt.Sprint(height), func(b *testing.B) {
			s := openDiscarding(b, "xterm-256color", 50, 200)
			defer s.Close()
			pad := must(s.NewPad(height, 200))
			pad.ScrollOK(true)
			pad.Move(height-1, 0)
			for b.Loop() {
				pad.AddStr("one more line of a log\n")
			}
		})
	}
}

// The exported constants are plain values, so that go doc shows no internal names.
func TestConstantsAreThoseOfTheInternalPackages(t *testing.T) {
	wantEqual(t, "AttrStandout", curses.AttrStandout, curses.Attr(render.Standout))
	wantEqual(t, "AttrUnderline", curses.AttrUnderline, curses.Attr(render.Underline))
	wantEqual(t, "AttrReverse", curses.AttrReverse, curses.Attr(render.Reverse))
	wantEqual(t, "AttrBlink", curses.AttrBlink, curses.Attr(render.Blink))
	wantEqual(t, "AttrDim", curses.AttrDim, curses.Attr(render.Dim))
	wantEqual(t, "AttrBold", curses.AttrBold, curses.Attr(render.Bold))
	wantEqual(t, "AttrInvis", curses.AttrInvis, curses.Attr(render.Invisible))
	wantEqual(t, "AttrItalic", curses.AttrItalic, curses.Attr(render.Italic))
	wantEqual(t, "AttrStrike", curses.AttrStrike, curses.Attr(render.Strike))
	wantEqual(t, "AttrColor", curses.AttrColor, curses.Attr(colors.ColorMask))
	styles := []curses.Attr{
		curses.AttrUnderline, curses.AttrUnderlineDouble, curses.AttrUnderlineCurly, curses.AttrUnderlineDotted, curses.AttrUnderlineDashed,
	}
	for n, a := range styles {
		wantEqual(t, a.String(), a, curses.AttrUnderline|curses.Attr(n)<<cell.UnderlineStyleShift)
	}
	wantEqual(t, "ColorDefault", curses.ColorDefault, curses.Color(colors.Default))

	wantEqual(t, "KeyTab", curses.KeyTab, input.Tab)
	wantEqual(t, "KeyEnter", curses.KeyEnter, input.Enter)
	wantEqual(t, "KeyEscape", curses.KeyEscape, input.Escape)
	wantEqual(t, "KeyUp", curses.KeyUp, input.Up)
	wantEqual(t, "KeyDown", curses.KeyDown, input.Down)
	wantEqual(t, "KeyLeft", curses.KeyLeft, input.Left)
	wantEqual(t, "KeyRight", curses.KeyRight, input.Right)
	wantEqual(t, "KeyHome", curses.KeyHome, input.Home)
	wantEqual(t, "KeyEnd", curses.KeyEnd, input.End)
	wantEqual(t, "KeyPageUp", curses.KeyPageUp, input.PageUp)
	wantEqual(t, "KeyPageDown", curses.KeyPageDown, input.PageDown)
	wantEqual(t, "KeyInsert", curses.KeyInsert, input.Insert)
	wantEqual(t, "KeyDelete", curses.KeyDelete, input.Delete)
	wantEqual(t, "KeyBackspace", curses.KeyBackspace, input.Backspace)
	wantEqual(t, "KeyBackTab", curses.KeyBackTab, input.BackTab)
	wantEqual(t, "KeyCenter", curses.KeyCenter, input.Center)
	wantEqual(t, "KeyResize", curses.KeyResize, input.Resize)
	wantEqual(t, "KeyMouse", curses.KeyMouse, input.Mouse)
	wantEqual(t, "KeyPaste", curses.KeyPaste, input.Paste)
	wantEqual(t, "KeyTheme", curses.KeyTheme, input.Theme)
	wantEqual(t, "KeyFocusIn", curses.KeyFocusIn, input.FocusIn)
	wantEqual(t, "KeyFocusOut", curses.KeyFocusOut, input.FocusOut)
	wantEqual(t, "KeyWake", curses.KeyWake, input.Wake)
	wantEqual(t, "KeyF1", curses.KeyF1, input.F0+1)

	wantEqual(t, "ModShift", curses.ModShift, input.Shift)
	wantEqual(t, "ModAlt", curses.ModAlt, input.Alt)
	wantEqual(t, "ModCtrl", curses.ModCtrl, input.Ctrl)
	wantEqual(t, "ModMeta", curses.ModMeta, input.Meta)
	wantEqual(t, "MousePress", curses.MousePress, input.Press)
	wantEqual(t, "MouseRelease", curses.MouseRelease, input.Release)
	wantEqual(t, "MouseDrag", curses.MouseDrag, input.Drag)
	wantEqual(t, "MouseMove", curses.MouseMove, input.Move)
	wantEqual(t, "MouseClick", curses.MouseClick, input.Click)
	wantEqual(t, "MouseDoubleClick", curses.MouseDoubleClick, input.DoubleClick)
	wantEqual(t, "MouseTripleClick", curses.MouseTripleClick, input.TripleClick)
}
