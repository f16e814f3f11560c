package input

import (
	"fmt"
	"strings"
	"testing"
	"time"
)

func TestFormsOfTheSameInput(t *testing.T) {
	const shiftLeft, f13 = coded + 393, F0 + 13
	ctrlRight := KeyForCode(ExtendedCode(entry(t, "xterm"), "kRIT5"))
	for _, c := range []struct {
		sent        string
		extended    bool
		keys, codes []rune
	}{
		{sent: "\x1b[1;2D", keys: []rune{Left}, codes: []rune{shiftLeft}},
		{sent: "\x1b[1;130D", keys: []rune{Left}, codes: []rune{shiftLeft}},
		{sent: "\x1b[1;5C", keys: []rune{Right}, codes: []rune{ctrlRight}},
		{sent: "\x1b[1;2P", keys: []rune{f13}, codes: []rune{f13}},
		{sent: "\x1bxé", keys: []rune("\x1bxé"), codes: []rune("\x1bxé")},
		{sent: "\x1b\x1bOA", keys: []rune{Escape, Up}, codes: []rune{Escape, Up}},
		{sent: "\x1b\x1b\x1bx", keys: []rune("\x1b\x1b\x1bx"), codes: []rune("\x1b\x1b\x1bx")},
		{sent: "\x1b[120;3u", keys: []rune("\x1bx"), codes: []rune("\x1bx")},
		{sent: "\x1b[99x", codes: []rune("\x1b[99x")},
		{sent: "\x1b[99x", extended: true, codes: []rune("\x1b[99x")},
		{sent: "\x1b[A", keys: []rune{Up}, codes: []rune("\x1b[A")},
		{sent: "\x1b[A", extended: true, keys: []rune{Up}, codes: []rune{Up}},
		{sent: "\x1b[I", codes: []rune("\x1b[I")},
		{sent: "\x1bOu", keys: []rune{'5'}, codes: []rune{coded + 350}},
		{sent: wheel, keys: []rune{Mouse}, codes: []rune{Mouse}},
	} {
		withQueue(t, func(t *testing.T, q *Queue, l *line) {
			q.Configure(Settings{EscapeDelay: time.Second, ExtendedKeys: c.extended})
			for form, keys := range map[Form][]rune{Keys: c.keys, Codes: c.codes, Characters: []rune(c.sent), Bytes: []rune(c.sent)} {
				l.send(c.sent)
				want(t, fmt.Sprintf("%q in form %d", c.sent, form), readAll(q, form), keys)
			}
		})
	}
}

func TestEachPartOfAKeyHasItsOwnBytes(t *testing.T) {
	for sent, parts := range map[string][]string{
		"\x1bé":       {"\x1b", "é"},
		"\x1b[233;3u": {"\x1b", "é"},
		"\x1b[233u":   {"é"},
		"\x1b[127;3u": {"\x1b", ""},
		"\x1bOA":      {""},
	} {
		withQueue(t, func(t *testing.T, q *Queue, l *line) {
			l.send(sent)
			for _, part := range parts {
				want(t, fmt.Sprintf("a part of %q", sent), next(t, q, Codes).Bytes, part)
			}
		})
	}
}

func TestHowLongHeldBytesWait(t *testing.T) {
	const delay = 50 * time.Millisecond
	for _, c := range []struct {
		sent  string
		form  Form
		asked bool
		wait  time.Duration
	}{
		{sent: "\x1b", form: Events, wait: delay},
		{sent: "\x1b[", form: Keys, wait: delay},
		{sent: "\x1b\x1b[", form: Keys, wait: delay},
		{sent: "\x1b", form: Characters},
		{sent: "\x1b[1", form: Bytes},
		{sent: "\x1b", form: Characters, asked: true, wait: replyTime},
		{sent: "\x1b", form: Keys, asked: true, wait: replyTime},
		{sent: "\x1b[1", form: Codes, wait: sequenceTime},
		{sent: "\x1b\x1b[1", form: Codes, wait: sequenceTime},
		{sent: "\xe6\x80", form: Keys, wait: sequenceTime},
		{sent: "\xc3", form: Characters, wait: sequenceTime},
		{sent: "\xc3", form: Codes, wait: delay},
		{sent: "\xc3", form: Bytes, wait: delay},
		{sent: "\x1b[200~a", form: Events, wait: pasteTime},
	} {
		withQueue(t, func(t *testing.T, q *Queue, l *line) {
			if c.asked {
				q.Expect(Question{})
			}
			start := time.Now()
			l.send(c.sent)
			next(t, q, c.form)
			want(t, fmt.Sprintf("the wait of %q in form %d", c.sent, c.form), time.Since(start), c.wait)
		})
	}
}

func TestAProgramThatPollsSeldomJoinsNoKeys(t *testing.T) {
	withQueue(t, func(t *testing.T, q *Queue, l *line) {
		for range 2 {
			l.send("\x1b")
			_, err := q.Next(t.Context(), 0, Events)
			want(t, "the error", err, ErrTimeout)
			l.sendAfter(time.Second, "x")
			time.Sleep(2 * time.Second)
			want(t, "the first key", next(t, q, Events).Key, Escape)
			want(t, "the modifiers of the second", next(t, q, Events).Mod, 0)
		}
	})
}

func TestNothingIsReadWhilePaused(t *testing.T) {
	withQueue(t, func(t *testing.T, q *Queue, l *line) {
		start := time.Now()
		time.AfterFunc(time.Second, q.Pause)
		l.sendAfter(2*time.Second, "k")
		time.AfterFunc(3*time.Second, q.Resume)
		want(t, "the key", next(t, q, Keys).Key, 'k')
		want(t, "the wait", time.Since(start), 3*time.Second)
	})
}

func TestAWaitingReadSeesWhatOtherGoroutinesDo(t *testing.T) {
	for name, act := range map[string]func(*Queue){
		"Unread":    func(q *Queue) { q.Unread(Typed('k')) },
		"Resized":   (*Queue).Resized,
		"Close":     (*Queue).Close,
		"Configure": func(q *Queue) { q.Configure(Settings{}) }, // which lets the press go
	} {
		for _, watching := range []bool{false, true} {
			withQueue(t, func(t *testing.T, q *Queue, l *line) {
				q.Configure(Settings{EscapeDelay: time.Second, ClickInterval: time.Hour})
				q.Watch(watching)
				l.send(leftDown)
				start := time.Now()
				time.AfterFunc(time.Second, func() { act(q) })
				_, _ = q.Next(t.Context(), time.Minute, Keys)
				want(t, "the wait until "+name, time.Since(start), time.Second)
			})
		}
	}
}

func TestTheEndOfInputLetsHeldBytesGoAndLasts(t *testing.T) {
	const sent = leftDown + "\x1b"
	q := NewQueue(&flood{text: sent, limit: len(sent)}, entry(t, "xterm"), Encoding{})
	q.Configure(Settings{EscapeDelay: time.Hour, ClickInterval: time.Hour})
	want(t, "the error at first", q.Err(), nil)
	want(t, "the keys", readAll(q, Keys), []rune{Mouse, Escape})
	want(t, "the error", fmt.Sprint(q.Err()), "EOF")
}

func TestSizesAtTheLimits(t *testing.T) {
	d := newDecoder(t, "xterm")
	for past, events := range []int{1, 0} {
		sequence := "\x1b[" + strings.Repeat("0", maxSequence-3+past) + "A"
		want(t, "the events of a long sequence", len(decode(d, sequence, 1000)), events)
		paste := "\x1b[200~" + strings.Repeat("q", maxPaste+past) + pasteEnd
		want(t, "the events of a long paste", len(decode(d, paste, 1<<20)), events)
	}
}
