package curses_test

import (
	"errors"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"runtime"
	"strings"
	"sync"
	"testing"

	"github.com/purecurses/curses"
	"github.com/purecurses/curses/internal/terminfo"
	"github.com/purecurses/curses/internal/vt"
)

// A rig is a screen on the emulator, with a record of what it sent. Unlike
// cursestest it takes any fixture, and lets a test see and spoil the writes.
type rig struct {
	*curses.Screen
	t  *testing.T
	w  *curses.Window // Stdscr
	vt *vt.Terminal

	mu      sync.Mutex
	writes  []string
	foreign bool                      // the emulator does not know this terminal
	spoil   func([]byte) (int, error) // if set, it decides what each write takes
}

func fixture(t testing.TB, name string) []byte {
	t.Helper()
	compiled, err := os.ReadFile(filepath.Join("testdata", "terminfo", name+".ti"))
	check(t, err)
	return compiled
}

// setUp returns the options for a fixture, in an empty environment.
func setUp(t testing.TB, term string, lines, cols int, more ...curses.Option) []curses.Option {
	t.Helper()
	return append([]curses.Option{
		curses.WithTerm(term), curses.WithTerminfo(fixture(t, term)), curses.WithSize(lines, cols), env(),
	}, more...)
}

func env(variables ...string) curses.Option { return curses.WithEnv(variables) }

func truecolor() curses.Option { return env("COLORTERM=truecolor") }

func newRig(t *testing.T, term string, lines, cols int, opts ...curses.Option) *rig {
	t.Helper()
	return newRigWithInput(t, nil, term, lines, cols, opts...)
}

func newRigWithInput(t *testing.T, in io.Reader, term string, lines, cols int, opts ...curses.Option) *rig {
	t.Helper()
	entry, err := terminfo.Decode(fixture(t, term))
	check(t, err)
	r := &rig{t: t, vt: vt.New(lines, cols, vt.OptionsFor(entry)), foreign: term == "hp2397a" || term == "tek4205"}
	r.Screen, err = curses.NewScreen(in, r, setUp(t, term, lines, cols, opts...)...)
	check(t, err)
	r.w = r.Stdscr()
	t.Cleanup(func() {
		if err := errors.Join(r.Close(), r.vt.Err()); err != nil {
			t.Error(err)
		}
	})
	return r
}

// newColorRig returns a rig of 4 by 12 cells with color started.
func newColorRig(t *testing.T, term string, opts ...curses.Option) *rig {
	t.Helper()
	r := newRig(t, term, 4, 12, opts...)
	check(t, r.StartColor())
	return r
}

func (r *rig) Write(p []byte) (n int, err error) {
	r.mu.Lock()
	defer r.mu.Unlock()
	n = len(p)
	if r.spoil != nil {
		n, err = r.spoil(p)
	}
	r.writes = append(r.writes, string(p[:n]))
	if !r.foreign {
		r.vt.Write(p[:n])
	}
	return n, err
}

// takeWrites returns the writes since the last call.
func (r *rig) takeWrites() []string {
	r.mu.Lock()
	defer r.mu.Unlock()
	writes := r.writes
	r.writes = nil
	return writes
}

func (r *rig) takeOutput() string { return strings.Join(r.takeWrites(), "") }

// show draws text in a at the top left, and refreshes.
func (r *rig) show(text string, a curses.Attr) {
	r.t.Helper()
	r.w.AttrSet(a)
	check(r.t, r.w.MvAddStr(0, 0, text), r.w.Refresh())
}

// wantLines compares the terminal's text, down to its last line.
func (r *rig) wantLines(want ...string) {
	r.t.Helper()
	var got []string
	for y := range r.vt.Rows {
		got = append(got, r.vt.Line(y))
	}
	if diff := vt.Diff(got, want); diff != "" {
		r.t.Errorf("the terminal differs:\n%s", diff)
	}
}

// wantPen compares a cell's colors and attributes, written as in "1/default bold".
func (r *rig) wantPen(y, x int, want string) {
	r.t.Helper()
	if got := r.vt.Rows[y][x].Visible().Pen.String(); got != want {
		r.t.Errorf("cell %d,%d is drawn in %s, want %s", y, x, got, want)
	}
}

func (r *rig) wantQuiet() {
	r.t.Helper()
	if sent := r.takeOutput(); sent != "" {
		r.t.Errorf("sent %q, want nothing", sent)
	}
}

func check(t testing.TB, errs ...error) {
	t.Helper()
	if err := errors.Join(errs...); err != nil {
		t.Fatal(err)
	}
}

// wantError checks that err is the sentinel, and has each of the words.
func wantError(t *testing.T, err, sentinel error, words ...string) {
	t.Helper()
	if !errors.Is(err, sentinel) {
		t.Errorf("got error %v, want %v", err, sentinel)
		return
	}
	wantContains(t, err.Error(), words...)
}

func wantContains(t *testing.T, text string, parts ...string) {
	t.Helper()
	for _, part := range parts {
		if !strings.Contains(text, part) {
			t.Errorf("%q lacks %q", text, part)
		}
	}
}

func wantWithout(t *testing.T, text string, parts ...string) {
	t.Helper()
	for _, part := range parts {
		if strings.Contains(text, part) {
			t.Errorf("%q has %q", text, part)
		}
	}
}

func wantEqual[T comparable](t *testing.T, what string, got, want T) {
	t.Helper()
	if got != want {
		t.Errorf("%s = %v, want %v", what, got, want)
	}
}

// errorOf drops a call's other result.
func errorOf[T any](_ T, err error) error { return err }

// must is for calls whose failure would be a fault of the test itself.
func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

// allocationsOf runs f, and counts its allocations by call stack.
// testing.AllocsPerRun would also count those of the runtime's own goroutines, and
// rounds the mean down.
func allocationsOf(f func()) map[string]int64 {
	before := profiledAllocations()
	// The profile misses a tiny object that joins others in a block. A collection
	// closes those blocks.
	runtime.GC()
	runProfiled(f)
	counts := map[string]int64{}
	for stack, n := range profiledAllocations() {
		if n > before[stack] {
			counts[stack] = n - before[stack]
		}
	}
	return counts
}

func runProfiled(f func()) {
	oldRate := runtime.MemProfileRate
	runtime.MemProfileRate = 1
	f()
	runtime.MemProfileRate = oldRate
}

// profiledAllocations counts all that has been allocated under runProfiled so far.
func profiledAllocations() map[string]int64 {
	// The profile lags by up to two collections.
	runtime.GC()
	runtime.GC()
	var records []runtime.MemProfileRecord
	size, fits := runtime.MemProfile(nil, true)
	for !fits {
		records = make([]runtime.MemProfileRecord, 2*size)
		size, fits = runtime.MemProfile(records, true)
	}

	counts := map[string]int64{}
	for _, record := range records[:size] {
		stack := formatStack(record.Stack())
		if strings.Contains(stack, ".runProfiled:") {
			counts[stack] += record.AllocObjects
		}
	}
	return counts
}

func formatStack(stack []uintptr) string {
	var text strings.Builder
	frames := runtime.CallersFrames(stack)
	for more := true; more; {
		var frame runtime.Frame
		frame, more = frames.Next()
		fmt.Fprintf(&text, "\t%s:%d\n", frame.Function, frame.Line)
	}
	return text.String()
}

var escaped []byte

func TestOneAllocationIsCounted(t *testing.T) {
	counts := allocationsOf(func() { escaped = make([]byte, 1) })
	if len(counts) != 1 {
		t.Fatalf("allocations are counted at %d places, want 1", len(counts))
	}
	for stack, n := range counts {
		if n != 1 || !strings.Contains(stack, t.Name()) {
			t.Errorf("%d allocations at\n%s\nwant 1 in this test", n, stack)
		}
	}
}
