package input

import (
	"fmt"
	"testing"
)

const help = coded + 363 // KEY_HELP

func TestUndefinedSequencesGiveTheirRoomBack(t *testing.T) {
	withQueue(t, func(t *testing.T, q *Queue, l *line) {
		sequence := func(n int) string { return fmt.Sprintf("\x1b[9%05dq", n) }
		prefixes := len(q.keymap().prefixes)
		q.Define("\x1b[A", 0)
		q.Define("\x1b[A", Down) // so its room is not to be had
		q.Define("\x1bOB", 0)    // nor is that of the entry's own
		for n := range 3 * MaxDefinitions {
			want(t, "room", q.Define(sequence(n), help) && q.Define(sequence(n), 0), true)
		}
		if grown := len(q.keymap().prefixes) - prefixes; grown > 2*MaxDefinitions {
			t.Errorf("there are %d more prefixes", grown)
		}
		for n := range MaxDefinitions - 1 {
			want(t, "room up to the limit", q.Define(sequence(n), help), true)
		}
		want(t, "room past it", q.Define("\x1b[98q", help), false)
		want(t, "room for a known sequence", q.Define(sequence(0), Up), true)
		l.send(sequence(0) + sequence(1) + "\x1b[A\x1bOB")
		want(t, "the keys", readAll(q, Keys), []rune{Up, help, Down, Escape, 'O', 'B'})
	})
}

func TestDisablingAndUndefining(t *testing.T) {
	const up, down = "\x1bOA", "\x1bOB"
	withQueue(t, func(t *testing.T, q *Queue, l *line) {
		wantKeys := func(keys ...rune) {
			t.Helper()
			l.send(up + down)
			want(t, "the keys", readAll(q, Keys), keys)
			want(t, "that Up is listed", q.Listed()[up] == Up, keys[0] == Up)
		}
		want(t, "that Help can be disabled", q.Enable(help, false), false)
		want(t, "that Up can be disabled", q.Enable(Up, false), true)
		wantKeys(Escape, 'O', 'A', Down)
		q.Enable(Up, true)
		wantKeys(Up, Down)
		q.Undefine(Up)
		wantKeys(Escape, 'O', 'A', Down)

		q.Define(up, Up)
		q.Enable(Up, false)
		q.Undefine(Up)
		q.Define(up, Up)
		wantKeys(Up, Down)
	})
}

func TestTheLongestDefinitionWins(t *testing.T) {
	withQueue(t, func(t *testing.T, q *Queue, l *line) {
		q.Define("ab", Up)
		q.Define("abcd", Down)
		l.send("abcdabca")
		want(t, "the keys", readAll(q, Keys), []rune{Down, Up, 'c', 'a'})
	})
}
