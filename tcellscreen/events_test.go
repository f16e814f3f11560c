//lint:file-ignore SA1019 Programs call the methods that tcell has deprecated, so those are tested too.

package tcellscreen_test

import (
	"errors"
	"fmt"
	"io"
	"strings"
	"sync"
	"testing"

	"github.com/gdamore/tcell/v2"

	"github.com/purecurses/curses"
	"github.com/purecurses/curses/tcellscreen"
)

func post(t *testing.T, screen tcell.Screen, n int) {
	t.Helper()
	err := screen.PostEvent(tcell.NewEventInterrupt(n))
	if err != nil {
		t.Fatal(err)
	}
}

func TestPostedEventsKeepTheirOrderUpToALimit(t *testing.T) {
	_, screen := open(t, 2, 10)
	for n := range 256 {
		post(t, screen, n)
	}
	err := screen.PostEvent(tcell.NewEventInterrupt(-1))
	if !errors.Is(err, tcell.ErrEventQFull) {
		t.Errorf("posting to a full queue gives %v", err)
	}
	go screen.PostEventWait(tcell.NewEventInterrupt(256))
	for n := range 257 {
		expectEvents(t, screen, fmt.Sprint("interrupt ", n))
	}
	if screen.HasPendingEvent() {
		t.Error("an event is still pending")
	}
}

func TestPostedEventsDoNotHoldUpKeys(t *testing.T) {
	term, screen := open(t, 2, 10)
	term.Type("k")
	post(t, screen, 1)
	expectEvents(t, screen, "Rune[k]", "interrupt 1")
}

func TestEveryPostedEventReachesOneOfSeveralReaders(t *testing.T) {
	const posts = 2000
	_, screen := open(t, 2, 10)
	received := make(chan tcell.Event)
	var readers sync.WaitGroup
	for range 3 {
		readers.Go(func() {
			for e := screen.PollEvent(); e != nil; e = screen.PollEvent() {
				screen.HasPendingEvent()
				received <- e
			}
		})
	}
	go func() {
		for n := range posts {
			screen.PostEventWait(tcell.NewEventInterrupt(n))
			screen.PutStr(0, 0, fmt.Sprint(n))
			screen.Show()
		}
	}()
	seen := map[tcell.Event]bool{}
	for range posts {
		seen[inTime(t, func() tcell.Event { return <-received })] = true
	}
	if len(seen) != posts {
		t.Errorf("%d different events came, want %d", len(seen), posts)
	}
	screen.Fini()
	readers.Wait()
}

func TestPostedEventsComeWhileSuspended(t *testing.T) {
	_, screen := open(t, 2, 10)
	err := screen.Suspend()
	if err != nil {
		t.Fatal(err)
	}
	post(t, screen, 1)
	expectEvents(t, screen, "interrupt 1")
}

func TestChannelEventsEndsAtQuitAndAtFini(t *testing.T) {
	term, screen := open(t, 2, 10)
	quit := make(chan struct{})
	for _, end := range []struct {
		quit <-chan struct{}
		do   func()
	}{{quit, func() { close(quit) }}, {nil, screen.Fini}} {
		events := make(chan tcell.Event)
		next := func() string { return describe(<-events) }
		go screen.ChannelEvents(events, end.quit)
		term.Type("a")
		got := inTime(t, next)
		end.do()
		got += ", " + inTime(t, next)
		if got != "Rune[a], nil" {
			t.Errorf("got %s", got)
		}
	}
}

func TestFiniClosesTheScreenAndEndsEveryWait(t *testing.T) {
	term, screen := open(t, 2, 10)
	for n := range 256 {
		post(t, screen, n)
	}
	go screen.Fini()
	inTime(t, func() bool {
		screen.PostEventWait(tcell.NewEventInterrupt(0))
		return true
	})
	screen.Fini()
	expectEvents(t, screen, "nil", "nil")
	err := term.Screen().Update()
	if !errors.Is(err, curses.ErrClosed) {
		t.Errorf("the curses screen gives %v", err)
	}
}

func TestClosingTheCursesScreenIsAnError(t *testing.T) {
	term, screen := open(t, 2, 10)
	term.Screen().Close()
	expectEvents(t, screen, "error "+curses.ErrClosed.Error(), "nil")
}

func newScreenOn(t *testing.T, in io.Reader, out io.Writer) *curses.Screen {
	t.Helper()
	s, err := curses.NewScreen(in, out, curses.WithTerm("xterm-256color"), curses.WithSize(2, 10), curses.WithEnv(nil))
	if err != nil {
		t.Fatal(err)
	}
	return s
}

func TestTheEndOfInputIsOneError(t *testing.T) {
	screen := start(t, newScreenOn(t, strings.NewReader("a"), io.Discard))
	expectEvents(t, screen, "Rune[a]")
	got := describe(inTime(t, screen.PollEvent))
	if !strings.Contains(got, "input has ended") {
		t.Errorf("got %s", got)
	}
	post(t, screen, 1)
	expectEvents(t, screen, "interrupt 1")
}

// A stuckWriter takes nothing once it has seen its trigger, until it is released.
type stuckWriter struct {
	trigger         string
	stuck, released chan struct{}
}

func (w stuckWriter) Write(p []byte) (int, error) {
	if strings.Contains(string(p), w.trigger) {
		close(w.stuck)
		<-w.released
	}
	return len(p), nil
}

func TestATerminalThatStopsReadingHoldsUpOnlyShow(t *testing.T) {
	keyboard, keys := io.Pipe()
	defer keys.Close()
	out := stuckWriter{trigger: "stop", stuck: make(chan struct{}), released: make(chan struct{})}
	screen := start(t, newScreenOn(t, keyboard, out))
	defer close(out.released)
	screen.PutStr(0, 0, "stop")
	go screen.Show()
	<-out.stuck

	go io.WriteString(keys, "k")
	expectEvents(t, screen, "Rune[k]")
	got := inTime(t, func() string {
		screen.PutStr(0, 1, "x")
		text, _, _ := screen.Get(0, 1)
		return text
	})
	if got != "x" {
		t.Errorf("the cell holds %q", got)
	}
}

func TestResizeShowsTheCellsAndIsAnEvent(t *testing.T) {
	term, screen := open(t, 2, 10)
	tty, _ := screen.Tty()
	notified := 0
	tty.NotifyResize(func() { notified++ })
	screen.PutStr(0, 1, "0123456789")
	screen.Show()

	term.Resize(1, 3)
	term.Resize(2, 10)
	expectEvents(t, screen, "resize 10x2")
	term.Expect("", "0123456789")

	term.Resize(3, 4)
	expectEvents(t, screen, "resize 4x3")
	term.Expect("", "0123")
	size, err := tty.WindowSize()
	if size != (tcell.WindowSize{Width: 4, Height: 3}) || err != nil || notified != 2 {
		t.Errorf("the tty has size %v, %v, and told of %d changes", size, err, notified)
	}
}

func TestInitMayBeRepeated(t *testing.T) {
	_, screen := open(t, 2, 10)
	err := screen.Init()
	if err != nil || screen.HasPendingEvent() {
		t.Errorf("got %v and the events %q", err, eventsSoFar(screen))
	}
}

func TestAScreenThatIsNotOpenFailsAtInit(t *testing.T) {
	for _, s := range []*curses.Screen{nil, new(curses.Screen)} {
		screen := tcellscreen.New(s)
		err := screen.Init()
		if !errors.Is(err, curses.ErrClosed) {
			t.Errorf("Init gives %v", err)
		}
		screen.Fill('x', tcell.StyleDefault)
		screen.PutStr(0, 0, "x")
		screen.LockRegion(0, 0, 1, 1, true)
		screen.EnableMouse()
		screen.Sync()
		post(t, screen, 1)
		screen.Fini()
		expectEvents(t, screen, "nil")
	}
}
