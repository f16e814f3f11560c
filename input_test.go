package curses_test

import (
	"context"
	"fmt"
	"io"
	"net"
	"strings"
	"testing"
	"testing/synctest"
	"time"

	"github.com/purecurses/curses"
)

func TestGetCh(t *testing.T) {
	r, keys := newKeyboardRig(t, "xterm")
	keys <- "ă\x1bOA\x1b[A\r\x7f\x01\x1b]11;rgb:0/0/0\x1b\\\x1b[?62;22c\x1bx\x1b[1;2P"
	r.wantKeys('ă', curses.KeyUp, curses.KeyUp, curses.KeyEnter, curses.KeyBackspace, 1, curses.KeyEscape, 'x', curses.KeyF1+12)
	wantEqual(t, "LastEvent", r.LastEvent(), curses.Event{Key: curses.KeyF1, Mod: curses.ModShift})

	r, keys = newKeyboardRig(t, "vt52")
	keys <- "\x1bB"
	r.wantKeys(curses.KeyDown)
}

func TestGetChRefreshes(t *testing.T) {
	r, _ := newKeyboardRig(t, "xterm")
	check(t, r.w.AddStr("prompt"), r.UngetCh('a'), r.UngetCh(curses.KeyF2))
	r.wantKeys(curses.KeyF2, 'a')
	r.wantLines("prompt")
}

func TestReadEvent(t *testing.T) {
	r, keys := newKeyboardRig(t, "xterm")
	check(t, r.ReportMouse(true), r.ReportPaste(true))
	wantEqual(t, "the modes", r.vt.Modes[1002] && r.vt.Modes[1006] && r.vt.Modes[2004], true)
	mouse := func(m curses.Mouse) curses.Event { return curses.Event{Key: curses.KeyMouse, Mouse: m} }
	for sequence, want := range map[string]curses.Event{
		"\x13":                     {Key: 's', Mod: curses.ModCtrl},
		"\x1bé":                    {Key: 'é', Mod: curses.ModAlt},
		"\x1b[1;6C":                {Key: curses.KeyRight, Mod: curses.ModCtrl | curses.ModShift},
		"\x1b[200~q\rq\x1b[201~":   {Key: curses.KeyPaste, Text: "q\nq"},
		"\x1b[<0;300;2M":           mouse(curses.Mouse{Y: 1, X: 299, Button: curses.ButtonLeft}),
		"\x1b[<34;1;1M":            mouse(curses.Mouse{Button: curses.ButtonRight, Action: curses.MouseDrag}),
		"\x1b[<1;1;1m":             mouse(curses.Mouse{Button: curses.ButtonMiddle, Action: curses.MouseRelease}),
		"\x1b[<65;1;1M\x1b[12;40R": mouse(curses.Mouse{Button: curses.ButtonWheelDown}),
	} {
		keys <- sequence
		wantEqual(t, "the event", must(r.ReadEvent(t.Context())), want)
	}
	wantError(t, newRig(t, "vt52", 2, 2).ReportMouse(true), curses.ErrUnsupported, "mouse")
}

// elapsed is exact under synctest, whose clock moves only while all goroutines wait.
func elapsed(f func()) time.Duration {
	start := time.Now()
	f()
	return time.Since(start)
}

func TestEscapeDelay(t *testing.T) {
	for want, option := range map[time.Duration]curses.Option{
		50 * time.Millisecond: nil, 25 * time.Millisecond: env("ESCDELAY=25"), time.Second: curses.WithEscapeDelay(time.Second),
	} {
		synctest.Test(t, func(t *testing.T) {
			r, keys := newKeyboardRig(t, "xterm", option)
			keys <- "\x1b"
			wantEqual(t, "the wait", elapsed(func() { r.wantKeys(curses.KeyEscape) }), want)
		})
	}
}

func TestSequenceOnASlowLink(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		r, keys := newKeyboardRig(t, "xterm")
		go func() {
			for _, piece := range []string{"\x1b[1", "5~\xe6", "\xbc\xa2"} {
				time.Sleep(time.Second)
				keys <- piece
			}
		}()
		r.wantKeys(curses.KeyF5, '漢')
	})
}

func TestTimeouts(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		r, keys := newKeyboardRig(t, "xterm")
		for _, timeout := range []time.Duration{time.Minute, 0} {
			r.w.Timeout(timeout)
			wantEqual(t, "the wait", elapsed(func() { wantError(t, errorOf(r.w.GetCh()), curses.ErrTimeout) }), timeout)
		}
		ctx, cancel := context.WithTimeout(t.Context(), time.Hour)
		defer cancel()
		wantError(t, errorOf(r.ReadEvent(ctx)), context.DeadlineExceeded)
		keys <- "dropped"
		synctest.Wait()
		r.FlushInput()
		keys <- "k"
		synctest.Wait()
		r.wantKeys('k')
	})
}

func TestBlockedReadBlocksNothing(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		r, _ := newKeyboardRig(t, "xterm")
		go func() {
			r.wantKeys(curses.KeyResize)
			wantError(t, errorOf(r.w.GetCh()), curses.ErrClosed)
		}()
		synctest.Wait()
		r.show("drawn", curses.AttrNormal)
		r.wantLines("drawn")
		check(t, r.Resize(2, 5))
		synctest.Wait()
		check(t, r.Close())
	})
}

func TestSuspendEndsTheReadOfAConnection(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		server, client := net.Pipe()
		r := newRigWithInput(t, server, "xterm", 2, 2)
		r.w.Timeout(time.Second)
		wantError(t, errorOf(r.w.GetCh()), curses.ErrTimeout)
		check(t, r.Suspend())
		go func() {
			client.Write([]byte("k"))
			client.Close()
		}()
		wantEqual(t, "what the next reader gets", string(must(io.ReadAll(server))), "k")
	})
}

func TestEndOfInputLasts(t *testing.T) {
	r := newRigWithInput(t, strings.NewReader("a\x1b"), "xterm", 2, 2)
	r.wantKeys('a', curses.KeyEscape)
	for range 3 {
		wantError(t, errorOf(r.w.GetCh()), curses.ErrInputClosed, "EOF")
		wantError(t, errorOf(r.ReadEvent(t.Context())), io.EOF)
	}
}

func TestGetStr(t *testing.T) {
	for _, c := range []struct {
		typed      string
		limit      int
		want, echo string
	}{
		{typed: "hello", limit: -1, want: "hello", echo: "> hello"},
		{typed: "hello", limit: 3, want: "hel", echo: "> hel"},
		{typed: "ae\u0301\x7f漢\x1b[Db", limit: -1, want: "ab漢", echo: "> ab漢"},
		{typed: "one two\x17x\x01\x1b[3~", limit: -1, want: "ne x", echo: "> ne x"},
		{typed: "abc\x15de\x1b[H\x1b[C\x0b\x05\x1b[A", limit: -1, want: "d", echo: "> d"},
		{typed: "\x1b[200~a\rb\x1b[201~", limit: -1, want: "a b", echo: "> a b"},
		{typed: "0123456789abc", limit: -1, want: "0123456789abc", echo: "> 456789abc"},
	} {
		r, keys := newKeyboardRig(t, "xterm")
		check(t, r.w.AddStr("> "))
		keys <- c.typed + "\r"
		wantEqual(t, "the line", must(r.w.GetStr(c.limit)), c.want)
		r.wantLines(c.echo)
		wantEqual(t, "the cursor", [2]int{r.vt.Y, r.vt.X}, [2]int{1, 0})
	}
}

func TestEditStr(t *testing.T) {
	r, keys := newKeyboardRig(t, "xterm", curses.WithEscapeDelay(0))
	text := "a\x1b.txt"
	for _, c := range []struct {
		typed, want string
		end         curses.Key
	}{
		{typed: "\x7f\x7f\t", want: "a\x1b.t", end: curses.KeyTab},
		{typed: "\x1b[Hb\x1b[A", want: "ba\x1b.t", end: curses.KeyUp},
		{typed: "sv\x1b", want: "ba\x1b.ts", end: curses.KeyEscape},
	} {
		keys <- c.typed
		r.w.Erase()
		got, end, err := r.w.EditStr(text, 6)
		check(t, err)
		wantEqual(t, "the text", got, c.want)
		wantEqual(t, "the last key", end.Key, c.end)
		text = got
	}
	r.wantLines("ba^[.ts")
}

func TestEditStrKeepsCursorAtWake(t *testing.T) {
	for _, c := range []struct {
		end         curses.Key
		again, want string
		x           int
	}{
		{end: curses.KeyWake, again: "abc", want: "abXc"},
		{end: curses.KeyWake, again: "def", want: "defX"},
		{end: curses.KeyWake, again: "abc", x: 1, want: "abcX"},
		{end: curses.KeyTab, again: "abc", want: "abcX"},
	} {
		r, keys := newKeyboardRig(t, "xterm")
		check(t, r.w.Screen().UngetCh(c.end), r.w.Screen().UngetCh(curses.KeyLeft))
		_, end, err := r.w.EditStr("abc", -1)
		check(t, err, r.w.Move(0, c.x))
		wantEqual(t, "the last key", end.Key, c.end)

		keys <- "X\r"
		got, _, err := r.w.EditStr(c.again, -1)
		check(t, err)
		wantEqual(t, "the text", got, c.want)
	}
}

func TestPasteThatNeverEnds(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		r, keys := newKeyboardRig(t, "xterm")
		keys <- "\x1b[200~text"
		r.wantKeys(curses.KeyPaste)
		keys <- "q"
		r.wantKeys('q')
	})
}

func TestGetStrKeepsAResizeAndItsText(t *testing.T) {
	r := newRigWithInput(t, strings.NewReader("ab"), "xterm", 4, 12)
	check(t, r.Resize(1, 1))
	text, err := r.w.GetStr(-1)
	wantError(t, err, curses.ErrInputClosed)
	wantEqual(t, "the text so far", text, "ab")
	r.wantKeys(curses.KeyResize)
}

// An endlessKeyboard types the same text over and over, and is never late.
type endlessKeyboard struct {
	text string
	next int
}

func (k *endlessKeyboard) Read(p []byte) (int, error) { return k.ReadWithin(p, 0) }
func (k *endlessKeyboard) Wake()                      {}

func (k *endlessKeyboard) ReadWithin(p []byte, _ time.Duration) (int, error) {
	n := copy(p, k.text[k.next:])
	k.next = (k.next + n) % len(k.text)
	return n, nil
}

func BenchmarkGetCh(b *testing.B) {
	for name, text := range map[string]string{"letter": "a", "arrow": "\x1bOA", "mouse": "\x1b[<32;40;12M"} {
		b.Run(name, func(b *testing.B) {
			s := must(curses.NewScreen(&endlessKeyboard{text: text}, io.Discard, setUp(b, "xterm", 24, 80)...))
			b.ReportAllocs()
			for b.Loop() {
				must(s.Stdscr().GetCh())
			}
			check(b, s.Close())
		})
	}
}

func (r *rig) wantTyped(text string) {
	r.t.Helper()
	r.wantKeys([]curses.Key(text)...)
}

func TestKeypadOffGivesTheBytes(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		r, keys := newKeyboardRig(t, "xterm", curses.WithEscapeDelay(time.Second))
		check(t, r.w.Keypad(false))
		wantEqual(t, "the cursor key mode", r.vt.Modes[1], false)
		for _, text := range []string{
			"\x1b[A\x7fé", "\x1b", "\x1b[1;", "\x1b[<0;1;1M", "\x1b[200~a\x1b[201~", "\x1b[?62c", "\x1b]52;c;\x1b\\",
		} {
			keys <- text
			wait := elapsed(func() { r.wantTyped(text) })
			if wait > 10*time.Millisecond {
				t.Errorf("%q took %v", text, wait)
			}
		}

		other := must(r.NewWindow(1, 1, 0, 0))
		keys <- "\x1bOA"
		wantEqual(t, "another window's key", must(other.GetCh()), curses.KeyUp)
		wantEqual(t, "the cursor key mode", r.vt.Modes[1], true)
	})
}

func TestKeypadOffKeepsRepliesOut(t *testing.T) {
	r, keys := newKeyboardRig(t, "xterm")
	check(t, r.w.Keypad(false))
	_, _, err := r.QueryColors(t.Context())
	check(t, err)
	keys <- "\x1b]11;rgb:0/0/0\x1b\\z"
	r.wantKeys('z')
}

func TestEcho(t *testing.T) {
	r, keys := newKeyboardRig(t, "xterm")
	r.SetEcho(true)
	check(t, r.UngetCh('u'))
	keys <- "abé\x1bOA\x1bx\x7f!\rA"
	r.wantKeys('u', 'a', 'b')
	wantEqual(t, "the bytes", [2]int{must(r.w.GetCode()), must(r.w.GetCode())}, [2]int{195, 169})
	r.wantLines("abé")
	r.wantKeys(curses.KeyUp, curses.KeyEscape, 'x', curses.KeyBackspace, '!', curses.KeyEnter, 'A')
	r.wantLines("Abé^[!")
}

func TestNewlineOff(t *testing.T) {
	r, keys := newKeyboardRig(t, "xterm")
	r.SetNewline(false)
	keys <- "\r\n\r\na\n"
	r.wantKeys('\r', '\n')
	wantEqual(t, "Enter", must(r.ReadEvent(t.Context())), curses.Event{Key: curses.KeyEnter})
	wantEqual(t, "Ctrl-J", must(r.ReadEvent(t.Context())), curses.Event{Key: 'j', Mod: curses.ModCtrl})
	wantEqual(t, "the line", must(r.w.GetStr(-1)), "a")
}

func TestCookedMode(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		r, keys := newKeyboardRig(t, "xterm")
		r.SetCooked(true)
		r.SetEcho(true)
		r.w.Timeout(time.Second)
		keys <- "no\x15ax"
		wantError(t, errorOf(r.w.GetCh()), curses.ErrTimeout)
		r.wantLines("ax")
		check(t, r.Resize(3, 12), r.UngetCh('u'))
		r.wantKeys('u', curses.KeyResize)
		keys <- "\x7fb\rc"
		r.wantTyped("ab\n")
		r.wantLines("ab")

		wantError(t, errorOf(r.w.GetCh()), curses.ErrTimeout)
		r.SetCooked(false)
		r.wantKeys('c')
		r.wantLines("ab", "c")

		r.SetCooked(true)
		check(t, r.SetRaw(true))
		keys <- "d"
		r.wantKeys('d')
	})
}

func TestGetLine(t *testing.T) {
	for _, c := range []struct {
		typed, want string
		limit       int
		shown       []string
	}{
		{typed: "hello\r", limit: 3, want: "hel", shown: []string{"> hel"}},
		{typed: "0123456789abc\x1bOB", limit: -1, want: "0123456789abc", shown: []string{"> 0123456789", "abc"}},
		{typed: "0123456789ab\x7f\x1bOD\bx\n", limit: -1, want: "012345678x", shown: []string{"> 012345678x"}},
		{typed: "012345678漢\x7f!\r", limit: -1, want: "012345678!", shown: []string{"> 012345678!"}},
		{typed: "a\x01\te\u0301\x7f\x7f\x7f\x1bOP\x1b[1;2Db\r", limit: -1, want: "ab", shown: []string{"> ab"}},
		{typed: "abc\x15\x1b[200~d\re\x1b[201~\r", limit: -1, want: "d e", shown: []string{"> d e"}},
	} {
		for _, echo := range []bool{true, false} {
			r, keys := newKeyboardRig(t, "xterm")
			r.SetEcho(echo)
			check(t, r.w.AddStr("> "))
			keys <- c.typed
			wantEqual(t, "the line", must(r.w.GetLine(c.limit)), c.want)
			if echo {
				r.wantLines(c.shown...)
			} else {
				r.wantLines(">")
			}
		}
	}
}

func TestGetLineLeavesTheLastCellFree(t *testing.T) {
	r := newRigWithInput(t, strings.NewReader("abcdef\r"), "xterm", 1, 4)
	r.SetEcho(true)
	wantEqual(t, "the line", must(r.w.GetLine(-1)), "abc")
	r.wantLines("abc")
}

func TestGetStrOnTheLastLine(t *testing.T) {
	for scrolls, want := range map[bool][]string{false: {"", "ab__"}, true: {"ab"}} {
		r := newRigWithInput(t, strings.NewReader("ab\x1b[H\r"), "xterm", 2, 8)
		r.w.ScrollOK(scrolls)
		check(t, r.w.MvAddStr(1, 0, "____"), r.w.Move(1, 0))
		wantEqual(t, "the line", must(r.w.GetStr(-1)), "ab")
		r.wantLines(want...)
		wantEqual(t, "the cursor", [2]int{r.vt.Y, r.vt.X}, [2]int{1, 0})
	}
}

func TestSetEscapeDelayDuringARead(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		r, keys := newKeyboardRig(t, "xterm", curses.WithEscapeDelay(time.Hour))
		keys <- "\x1b"
		time.AfterFunc(time.Second, func() { r.SetEscapeDelay(3 * time.Second) })
		wantEqual(t, "the wait", elapsed(func() { r.wantKeys(curses.KeyEscape) }), 3*time.Second)
		wantEqual(t, "EscapeDelay", r.EscapeDelay(), 3*time.Second)
	})
}

func TestSlowPollingKeepsKeysApart(t *testing.T) {
	for _, c := range []struct {
		gap        time.Duration // from the ESC to the rest
		rest, want string
	}{
		{gap: 200 * time.Millisecond, rest: "x", want: "x"},
		{gap: 200 * time.Millisecond, rest: "[A", want: "["},
		{gap: 20 * time.Millisecond, rest: "[A", want: "Up"},
	} {
		synctest.Test(t, func(t *testing.T) {
			r, keys := newKeyboardRig(t, "xterm")
			r.w.Timeout(0)
			keys <- "\x1b"
			wantError(t, errorOf(r.w.GetCh()), curses.ErrTimeout)
			time.Sleep(c.gap)
			keys <- c.rest
			time.Sleep(time.Second)
			if c.want != "Up" {
				r.wantKeys(curses.KeyEscape)
			}
			must(r.w.GetCh())
			wantEqual(t, "the event", r.LastEvent().String(), c.want)
		})
	}
}

func TestWake(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		r, keys := newKeyboardRig(t, "xterm")
		keys <- "ab"
		r.Wake()
		r.Wake()
		r.wantKeys('a', 'b', curses.KeyWake)

		check(t, r.Suspend())
		time.AfterFunc(time.Second, r.Wake)
		wantEqual(t, "the event while suspended", must(r.ReadEvent(t.Context())).String(), "Wake")
		check(t, r.Resume())

		r.SetCooked(true)
		r.Wake()
		wantEqual(t, "the code in cooked mode", must(r.w.GetCode()), 416)
		check(t, r.DefineKey("\x1b[99~", curses.KeyForCode(416)))
	})
}

func TestAWakeWaitsUntilALineIsRead(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		r, keys := newKeyboardRig(t, "xterm")
		for _, read := range []func(int) (string, error){r.w.GetStr, r.w.GetLine} {
			r.Wake()
			time.AfterFunc(time.Second, func() { keys <- "ok\r" })
			wantEqual(t, "the line", must(read(-1)), "ok")
			r.wantKeys(curses.KeyWake)
		}
	})
}

func TestAQueryFailsBehindTooMuchUnreadInput(t *testing.T) {
	const count = 1<<16 + 1
	r := newRigWithInput(t, strings.NewReader(strings.Repeat("x", count)+"y"), "xterm", 2, 2)
	wantError(t, r.Probe(t.Context()), curses.ErrTooLarge, "65536")
	for range count {
		must(r.ReadEvent(t.Context()))
	}
	wantEqual(t, "the last key", must(r.ReadEvent(t.Context())).Key, 'y')
}

func TestEditStrScrollsPastControls(t *testing.T) {
	r, keys := newKeyboardRig(t, "xterm")
	keys <- "\x1b[D\x1b[D\x7f\r"
	text, _, err := r.w.EditStr("a\tb\tc\td\te\tf\t\tgh", -1)
	check(t, err)
	wantEqual(t, "the text", text, "a\tb\tc\td\te\tf\tgh")
	r.wantLines("e^If^Igh")
	wantEqual(t, "the cursor", r.vt.X, 6)
}

func BenchmarkGetStr(b *testing.B) {
	for _, length := range []int{200, 20000} {
		b.Run(fmt.Sprint(length), func(b *testing.B) {
			typed := strings.Repeat("x", length) + "\n"
			for b.Loop() {
				s := must(curses.NewScreen(strings.NewReader(typed), io.Discard, setUp(b, "xterm", 24, 80)...))
				check(b, errorOf(s.Stdscr().GetStr(length)), s.Close())
			}
			b.ReportMetric(float64(b.Elapsed().Nanoseconds())/float64(b.N*length), "ns/key")
		})
	}
}
