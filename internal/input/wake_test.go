package input

import (
	"testing"
	"testing/synctest"
	"time"
)

func TestAWakeComesOnceAfterTheInputThatHasCome(t *testing.T) {
	for _, watching := range []bool{false, true} {
		withQueue(t, func(t *testing.T, q *Queue, l *line) {
			q.Watch(watching)
			l.send("a\x1b[1;5Cb")
			synctest.Wait()
			q.Wake()
			q.Wake()
			l.sendAfter(time.Second, "c")
			want(t, "the keys", readAll(q, Keys), []rune{'a', Right, 'b', Wake, 'c'})
		})
	}
}

func TestWakesMergeUntilOneIsRead(t *testing.T) {
	withQueue(t, func(t *testing.T, q *Queue, l *line) {
		q.Wake()
		q.Fill()
		q.Wake()
		q.Flush()
		want(t, "the keys", readAll(q, Keys), []rune{Wake})
		q.Wake()
		want(t, "the next keys", readAll(q, Bytes), []rune{Wake})
	})
}

func TestAWakeEndsAWaitInEveryState(t *testing.T) {
	for name, prepare := range map[string]func(*Queue, *line){
		"idle":        func(*Queue, *line) {},
		"paused":      func(q *Queue, _ *line) { q.Pause() },
		"watching":    func(q *Queue, _ *line) { q.Watch(true) },
		"in a paste":  func(_ *Queue, l *line) { l.send("\x1b[200~text") },
		"in a report": func(_ *Queue, l *line) { l.send("\x1b[<0;") },
	} {
		withQueue(t, func(t *testing.T, q *Queue, l *line) {
			prepare(q, l)
			start := time.Now()
			time.AfterFunc(time.Second, q.Wake)
			want(t, name+": the key", next(t, q, Events).Key, Wake)
			want(t, name+": the wait", time.Since(start), time.Second)

			synctest.Wait()
			q.Wake()
			e, _ := q.Next(t.Context(), 0, Events)
			want(t, name+": the key of a read that does not wait", e.Key, Wake)
		})
	}
}

func TestAWakeAndInputCannotStarveEachOther(t *testing.T) {
	withQueue(t, func(t *testing.T, q *Queue, l *line) {
		for range 3 {
			q.Wake()
			l.send("q")
			want(t, "the key", next(t, q, Keys).Key, 'q')
			want(t, "the next key", next(t, q, Keys).Key, Wake)
		}
	})
	q := NewQueue(&flood{text: "x"}, entry(t, "xterm"), Encoding{})
	q.Wake()
	keys := 0
	for keys <= maxBeforeWake && next(t, q, Keys).Key == 'x' {
		keys++
	}
	want(t, "the keys ahead of the wake", keys, maxBeforeWake)
}

func TestAWakeComesBeforeTheEndOfInputButNotAfterClose(t *testing.T) {
	q := NewQueue(&flood{text: "a", limit: 1}, entry(t, "xterm"), Encoding{})
	q.Wake()
	want(t, "the keys", readAll(q, Keys), []rune{'a', Wake})
	q.Wake()
	want(t, "the keys after the end", readAll(q, Keys), []rune{Wake})
	q.Wake()
	q.Close()
	q.Wake()
	q.Resized()
	_, err := q.Next(t.Context(), 0, Keys)
	want(t, "the error", err, ErrClosed)
}
