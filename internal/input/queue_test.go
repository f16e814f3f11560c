package input

import (
	"context"
	"reflect"
	"testing"
	"testing/synctest"
	"time"
)

// A line is a Source that keeps what is not read, as a tty does.
type line struct {
	bytes chan byte
	woken chan struct{}
}

func (l *line) ReadWithin(p []byte, timeout time.Duration) (int, error) {
	var expired <-chan time.Time
	if timeout >= 0 && len(l.bytes) == 0 {
		expired = time.After(timeout)
	}
	select {
	case p[0] = <-l.bytes:
		n := 1
		for ; n < len(p) && len(l.bytes) > 0; n++ {
			p[n] = <-l.bytes
		}
		return n, nil
	case <-expired:
	case <-l.woken:
	}
	return 0, nil
}

func (l *line) Wake() {
	select {
	case l.woken <- struct{}{}:
	default:
	}
}

func (l *line) send(text string) {
	for _, c := range []byte(text) {
		l.bytes <- c
	}
}

func (l *line) sendAfter(d time.Duration, text string) { time.AfterFunc(d, func() { l.send(text) }) }

// unread returns what the next program would get, after all that is on its way has come.
func (l *line) unread() string {
	time.Sleep(time.Minute)
	var rest []byte
	for len(l.bytes) > 0 {
		rest = append(rest, <-l.bytes)
	}
	return string(rest)
}

// withQueue runs a test on a clock that moves only while all goroutines wait.
func withQueue(t *testing.T, test func(*testing.T, *Queue, *line)) {
	t.Helper()
	synctest.Test(t, func(t *testing.T) {
		l := &line{bytes: make(chan byte, 4096), woken: make(chan struct{}, 1)}
		q := NewQueue(l, entry(t, "xterm"), Encoding{})
		q.Configure(Settings{EscapeDelay: 50 * time.Millisecond})
		defer q.Close()
		test(t, q, l)
	})
}

// readAll returns the keys that come until a minute has passed without any.
func readAll(q *Queue, form Form) (keys []rune) {
	for {
		e, err := q.Next(context.Background(), time.Minute, form)
		if err != nil {
			return keys
		}
		keys = append(keys, e.Curses)
	}
}

func readKeys(q *Queue) string { return string(readAll(q, Keys)) }

func next(t *testing.T, q *Queue, form Form) Event {
	t.Helper()
	e, err := q.Next(t.Context(), time.Minute, form)
	if err != nil {
		t.Fatal(err)
	}
	return e
}

func waitFor(query *Query, limit time.Duration) (Answers, error) {
	ctx, cancel := context.WithTimeout(context.Background(), limit)
	defer cancel()
	return query.Wait(ctx)
}

func want[T any](t *testing.T, what string, got, want T) {
	t.Helper()
	if !reflect.DeepEqual(got, want) {
		t.Errorf("%s = %#v, want %#v", what, got, want)
	}
}

const (
	whiteBackground = "\x1b]11;rgb:ffff/ffff/ffff"
	attributes      = "\x1b[?62;22c"
	wheel           = "\x1b[<65;5;5M"
)

var white = map[int][3]uint16{Background: {0xffff, 0xffff, 0xffff}}

func TestAnswersOfEveryKind(t *testing.T) {
	withQueue(t, func(t *testing.T, q *Queue, l *line) {
		query := q.Expect(Question{Cursor: true})
		l.send("a\x1b]4;3;rgba:1/22/333/f\a\x1b[?2026;2$y\x1b[?5u\x1bP1$r0;4:3m\x1b\\\x1bP0$r\x1b\\b" +
			"\x1bP1+r524742=38;5463\x1b\\\x1bP>|XTerm(379)\x1b\\\x1b[1;2R\x1b[7;30R" + attributes + "\x1b[1;2R")
		got, err := waitFor(query, time.Second)
		want(t, "the error", err, nil)
		want(t, "the late colors", len(q.LateColors()), 0)
		want(t, "the answers", got, Answers{
			Colors:        map[int][3]uint16{3: {0x1111, 0x2222, 0x3333}},
			Modes:         map[int]int{2026: 2},
			KittyKeyboard: true,
			KeyboardFlags: 5,
			Settings:      []string{"0;4:3m"},
			Capabilities:  map[string]string{"RGB": "8", "Tc": ""},
			Version:       "XTerm(379)",
			Attributes:    []int{62, 22},
			Cursors:       []Position{{Y: 0, X: 1}, {Y: 6, X: 29}},
		})
		for _, key := range []rune{'a', 'b', F0 + 15} {
			e, _ := q.Next(t.Context(), 0, Keys)
			want(t, "the key", e.Curses, key)
		}
	})
}

func TestRepliesWithEveryEndAndOrderAndSplit(t *testing.T) {
	for _, end := range []string{"\a", "\x1b\\", "\x1b"} {
		reply := whiteBackground + end
		for _, sent := range []string{reply + attributes + "k", reply + "k" + attributes, attributes + reply + "k"} {
			for cut := range len(sent) {
				withQueue(t, func(t *testing.T, q *Queue, l *line) {
					query := q.Expect(Question{Background: true, Linger: time.Second})
					l.send(sent[:cut])
					l.sendAfter(300*time.Millisecond, sent[cut:])
					got, err := waitFor(query, time.Minute)
					want(t, "the error", err, nil)
					want(t, "the colors", got.Colors, white)
					want(t, "the keys", readKeys(q), "k")
				})
			}
		}
	}
}

func TestAColorAfterTheWaitIsKept(t *testing.T) {
	withQueue(t, func(t *testing.T, q *Queue, l *line) {
		query := q.Expect(Question{Background: true})
		l.send(attributes + whiteBackground + "\x1b")
		got, _ := waitFor(query, time.Second)
		want(t, "the colors in time", len(got.Colors), 0)
		want(t, "the keys", readKeys(q), "")
		want(t, "the late colors", q.LateColors(), white)
		want(t, "the late colors again", len(q.LateColors()), 0)
	})
}

func TestAnEarlierQueryDoesNotSpoilTheNext(t *testing.T) {
	for name, late := range map[string]string{"lost": "", "late": "\x1b[9;9R" + attributes} {
		withQueue(t, func(t *testing.T, q *Queue, l *line) {
			_, err := waitFor(q.Expect(Question{Cursor: true}), 300*time.Millisecond)
			want(t, "the first error", err, context.DeadlineExceeded)
			l.sendAfter(200*time.Millisecond, late)
			for range 2 {
				l.sendAfter(500*time.Millisecond, "\x1b[?1u\x1b[2;3R"+attributes)
				got, err := waitFor(q.Expect(Question{Cursor: true}), time.Minute)
				want(t, name+": the error", err, nil)
				want(t, name+": the keyboard", got.KittyKeyboard, true)
				want(t, name+": the cursor", got.Cursors, []Position{{Y: 1, X: 2}})
			}
			want(t, name+": a reply is owed", q.queries.expectsReplies(), false)
		})
	}
}

func TestOnlyAnOpenQueryForTheCursorTakesF3(t *testing.T) {
	const shiftF3 = "\x1b[1;2R"
	withQueue(t, func(t *testing.T, q *Queue, l *line) {
		q.Expect(Question{})
		l.send(shiftF3 + attributes)
		want(t, "the keys during another query", readAll(q, Keys), []rune{F0 + 15})

		_, _ = waitFor(q.Expect(Question{Cursor: true}), time.Second)
		l.send(shiftF3 + "\x1b[1;2D")
		want(t, "the keys while the answer is owed", readAll(q, Keys), []rune{Left})
		l.send(shiftF3)
		want(t, "the keys once it counts as lost", readAll(q, Keys), []rune{F0 + 15})
	})
}

func TestALostQueryTakesNoAnswerFromTheNext(t *testing.T) {
	withQueue(t, func(t *testing.T, q *Queue, l *line) {
		start := time.Now()
		_, _ = waitFor(q.Expect(Question{}), time.Second)
		l.sendAfter(queryLifetime, attributes)
		_, _ = waitFor(q.Expect(Question{}), time.Minute)
		want(t, "the wait", time.Since(start), time.Second+queryLifetime)
	})
}

func TestDrainWaitsForTheRestOfASequence(t *testing.T) {
	withQueue(t, func(t *testing.T, q *Queue, l *line) {
		q.Configure(Settings{EscapeDelay: time.Second})
		l.send("\x1b[1")
		q.Fill()
		l.sendAfter(quietWait/3, ";")
		time.AfterFunc(quietWait/2, l.Wake)
		l.sendAfter(quietWait, "5Cls\n")
		leave(q, false)
		want(t, "what is left", l.unread(), "ls\n")
		want(t, "the keys", readAll(q, Keys), []rune{Right})

		q.Resume()
		l.send("\x1b[1")
		q.Fill()
		want(t, "the wait for a rest that never comes", leave(q, false), quietWait)
	})
}

func TestRefusalsAndDamagedRepliesAreNoKeysAndNoAnswers(t *testing.T) {
	withQueue(t, func(t *testing.T, q *Queue, l *line) {
		query := q.Expect(Question{})
		l.send("\x1bP0$r\x1b\\\x1bP0+r\x1b\\\x1bP1+r52zz=38;52=zz;=38\x1b\\\x1b]4;256;rgb:0/0/0\a\x1b]11;rgb:0/0\a" + attributes)
		got, _ := waitFor(query, time.Second)
		want(t, "the answers", got, Answers{Attributes: []int{62, 22}})
		want(t, "the input", readAll(q, Bytes), nil)
	})
}

func TestAQueryCollectsBoundedReplies(t *testing.T) {
	const reply = "\x1b[2;2R\x1bP1$r0m\x1b\\"
	q := NewQueue(&flood{text: reply, limit: len(reply) * (maxReplies + 5)}, entry(t, "xterm"), Encoding{})
	got, _ := q.Expect(Question{Cursor: true}).Wait(t.Context())
	want(t, "the replies", []int{len(got.Cursors), len(got.Settings)}, []int{maxReplies, maxReplies})
}

func TestCancelEndsTheWait(t *testing.T) {
	withQueue(t, func(t *testing.T, q *Queue, l *line) {
		query := q.Expect(Question{Background: true, Linger: time.Hour})
		time.AfterFunc(time.Second, query.Cancel)
		start := time.Now()
		_, err := query.Wait(t.Context())
		want(t, "the error", err, nil)
		want(t, "the wait", time.Since(start), time.Second)
	})
}

const drainLimit = 1750 * time.Millisecond

// leave drains the queue as a screen does, and returns how long that took.
func leave(q *Queue, reports bool) time.Duration {
	start := time.Now()
	q.Pause()
	q.Drain(reports, drainLimit, func() bool { return true })
	return time.Since(start)
}

func TestDrainLeavesTypedKeysAlone(t *testing.T) {
	withQueue(t, func(t *testing.T, q *Queue, l *line) {
		l.send("qls\n")
		_, _ = q.Next(t.Context(), -1, Keys)
		want(t, "the wait", leave(q, false), 0)
		want(t, "what is left", l.unread(), "ls\n")
	})
}

func TestDrainDropsReportsThatAreOnTheirWay(t *testing.T) {
	withQueue(t, func(t *testing.T, q *Queue, l *line) {
		l.send(wheel + "\x1b[O")
		time.AfterFunc(100*time.Millisecond, l.Wake) // a signal can end a read early too
		l.sendAfter(150*time.Millisecond, wheel)
		l.sendAfter(300*time.Millisecond, wheel)
		l.sendAfter(600*time.Millisecond, "ls\n")
		leave(q, true)
		want(t, "what is left", l.unread(), "ls\n")
		q.Resume()
		want(t, "the keys", readKeys(q), "")
		l.send(wheel)
		want(t, "the keys after Resume", readAll(q, Keys), []rune{Mouse})
	})
}

func TestDrainKeepsTheKeysAmongReports(t *testing.T) {
	withQueue(t, func(t *testing.T, q *Queue, l *line) {
		q.Configure(Settings{EscapeDelay: time.Second, Focus: true})
		l.send("a" + wheel + "\x1b[A\x1b[I\x1b[O\x1b[99x\x1b[200~text\x1b[201~\x1b[?997;1n\x1b")
		leave(q, true)
		want(t, "what is left", l.unread(), "")
		q.Resume()
		want(t, "the keys", readAll(q, Codes), []rune{'a', '\x1b', '[', 'A', Paste, Theme, Escape})
	})
}

func TestDrainTakesAnswersHoweverLate(t *testing.T) {
	for _, c := range []struct{ answered, left time.Duration }{
		{answered: 2 * time.Second, left: time.Second / 2},
		{answered: 3 * time.Second, left: time.Hour},
	} {
		withQueue(t, func(t *testing.T, q *Queue, l *line) {
			l.sendAfter(c.answered, "k"+whiteBackground+"\a"+attributes+"ls\n")
			_, _ = waitFor(q.Expect(Question{}), time.Millisecond)
			time.Sleep(c.left)
			leave(q, false)
			want(t, "what is left", l.unread(), "ls\n")
			want(t, "the keys", readKeys(q), "k")
		})
	}
}

func TestDrainEndsThoughReportsGoOn(t *testing.T) {
	withQueue(t, func(t *testing.T, q *Queue, l *line) {
		for n := range 100 {
			l.sendAfter(time.Duration(n)*50*time.Millisecond, wheel)
		}
		if wait := leave(q, true); wait > reportsLimit {
			t.Errorf("it took %v", wait)
		}
	})
}

func TestDrainWaitsForAnswers(t *testing.T) {
	for _, answers := range []string{whiteBackground + "\a" + attributes, attributes + whiteBackground + "\x1b\\"} {
		withQueue(t, func(t *testing.T, q *Queue, l *line) {
			query := q.Expect(Question{Background: true, Linger: time.Second})
			l.sendAfter(200*time.Millisecond, answers+"ls\n")
			_, _ = waitFor(query, time.Millisecond)
			want(t, "the wait", leave(q, false), 199*time.Millisecond)
			want(t, "what is left", l.unread(), "ls\n")
		})
	}
}

func TestDrainGivesUpOnAnswers(t *testing.T) {
	withQueue(t, func(t *testing.T, q *Queue, l *line) {
		_, _ = waitFor(q.Expect(Question{}), time.Second)
		want(t, "the wait", leave(q, false), drainLimit)
		want(t, "the second wait", leave(q, false), 0)
	})
}

func TestDrainReadsNothingInTheBackground(t *testing.T) {
	withQueue(t, func(t *testing.T, q *Queue, l *line) {
		l.send("ls\n")
		q.Pause()
		q.Drain(true, drainLimit, func() bool { return false })
		want(t, "what is left", l.unread(), "ls\n")
	})
}

func TestWatchRaisesSignalsWhileNobodyReads(t *testing.T) {
	withQueue(t, func(t *testing.T, q *Queue, l *line) {
		const ctrlC = 3
		signals := 0
		q.Configure(Settings{Signal: func(c byte) bool {
			if c == ctrlC {
				signals++
			}
			return c == ctrlC
		}})
		q.Watch(true)
		l.send("a\x1b[99;5u\x1b[27;5;99~\x1b[99;6u\x1b[97;5u")
		synctest.Wait()
		want(t, "the signals", signals, 2)
		want(t, "the keys", readKeys(q), "a\x03\x01")

		q.Watch(false)
		synctest.Wait()
		l.send("ls\n")
		want(t, "what is left", l.unread(), "ls\n")

		q.Watch(true)
		l.send("\x1b[99;5u")
		synctest.Wait()
		want(t, "the signals once it watches again", signals, 3)
	})
}
