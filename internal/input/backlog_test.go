package input

import (
	"io"
	"strings"
	"testing"
	"testing/synctest"
	"time"
)

// A flood is a Source that sends its text over and over.
type flood struct {
	text  string
	limit int // the bytes after which it ends, or 0
	sent  int
}

func (f *flood) ReadWithin(p []byte, _ time.Duration) (int, error) {
	if f.limit > 0 && f.sent >= f.limit {
		return 0, io.EOF
	}
	n := copy(p, f.text[f.sent%len(f.text):])
	f.sent += n
	return n, nil
}

func (f *flood) Wake() {}

func TestAFullQueueStopsReadingAndLosesNothing(t *testing.T) {
	const pasteSize = 3 << 20
	paste := "\x1b[200~" + strings.Repeat("a", pasteSize) + pasteEnd
	for _, c := range []struct {
		text         string
		count, stops int
	}{
		{text: "x", count: MaxQueued + 10, stops: MaxQueued},
		{text: paste, count: 13, stops: MaxQueuedBytes},
	} {
		source := &flood{text: c.text, limit: c.count * len(c.text)}
		q := NewQueue(source, entry(t, "xterm"), Encoding{})
		q.Configure(Settings{EscapeDelay: time.Minute})
		_, err := q.Expect(Question{}).Wait(t.Context())
		want(t, "the error", err, ErrFull)
		q.Fill()
		overshoot := 2 * bufferSize * (len(c.text) / pasteSize) // only a paste is read in bulk
		if source.sent < c.stops || source.sent > c.stops+overshoot {
			t.Errorf("%.8q: it has read %d bytes, want %d", c.text, source.sent, c.stops)
		}
		want(t, "the events", len(readAll(q, Events)), c.count)
		want(t, "the size of an empty queue", q.events.size, 0)
	}
}

func TestAFullQueueIsFlushedAndDrained(t *testing.T) {
	fullQueue := func(t *testing.T) (*Queue, *flood) {
		source := &flood{text: strings.Repeat("x", bufferSize), limit: 3 * MaxQueued}
		q := NewQueue(source, entry(t, "xterm"), Encoding{})
		_, _ = q.Expect(Question{}).Wait(t.Context())
		return q, source
	}
	q, _ := fullQueue(t)
	q.Flush()
	want(t, "the keys after Flush", len(readAll(q, Keys)), 0)

	// Drain has a time limit. This clock stands still while it reads, however slow the machine.
	synctest.Test(t, func(t *testing.T) {
		q, source := fullQueue(t)
		leave(q, true)
		want(t, "the bytes that were read", source.sent, source.limit)
		want(t, "the keys after Drain", len(readAll(q, Keys)), MaxQueued)
	})
}

func TestPushedEventsComeFirstAndAreBounded(t *testing.T) {
	withQueue(t, func(t *testing.T, q *Queue, l *line) {
		l.send("z")
		q.Fill()
		q.Unread(Typed('b'), Typed('c'))
		q.Unread(Typed('a'))
		want(t, "that it is pushed", next(t, q, Keys).Pushed, true)
		want(t, "the keys", readKeys(q), "bcz")

		want(t, "room for the limit", q.Unread(make([]Event, MaxQueued)...), true)
		want(t, "room past it", q.Unread(Typed('a')), false)
	})
}

func TestResizesMergeUntilOneIsRead(t *testing.T) {
	withQueue(t, func(t *testing.T, q *Queue, l *line) {
		for range 2 {
			q.Resized()
			q.Resized()
			want(t, "the keys", readAll(q, Keys), []rune{Resize})
		}
	})
}

func TestFlushKeepsOnlyWhatTellsOfAState(t *testing.T) {
	withQueue(t, func(t *testing.T, q *Queue, l *line) {
		q.Configure(Settings{EscapeDelay: time.Second, Focus: true})
		q.Unread(Typed('u'))
		q.Resized()
		l.send("a\x1b[200~pasted\x1b[201~" + wheel + "\x1b[I\x1b[?997;1n\x1b[A\x1b")
		q.Flush()
		want(t, "the keys", readAll(q, Keys), []rune{Resize, FocusIn, Theme})
	})
}

func BenchmarkUnread(b *testing.B) {
	q := NewQueue(&flood{text: "x"}, entry(b, "xterm"), Encoding{})
	q.Unread(make([]Event, MaxQueued-1)...)
	for b.Loop() {
		q.Unread(Typed('x'))
		_, _ = q.Next(b.Context(), 0, Keys)
	}
}
