package lineedit

import (
	"math/rand/v2"
	"testing"
	"unicode/utf8"
)

func TestBufferAgainstTwoStrings(t *testing.T) {
	pieces := []string{"a", "word", "漢", "\u0301", "\t", "🇩", "👩", "\u200d", "❤", "\ufe0f"}
	random := rand.New(rand.NewPCG(1, 0))
	var b buffer
	var before, after string
	for step := range 5000 {
		back, forward := b.previousSize(), b.nextSize()
		switch random.IntN(6) {
		case 0:
			b.back(back)
			before, after = before[:len(before)-back], before[len(before)-back:]+after
		case 1:
			b.forward(forward)
			before, after = before+after[:forward], after[forward:]
		case 2:
			b.eraseBack(back)
			before = before[:len(before)-back]
		case 3:
			b.eraseForward(forward)
			after = after[forward:]
		default:
			piece := pieces[random.IntN(len(pieces))]
			b.insert(piece)
			before += piece
		}
		if string(b.before()) != before || string(b.after()) != after || b.runes != utf8.RuneCountInString(before+after) {
			t.Fatalf("step %d: %q|%q in %d runes, want %q|%q", step, b.before(), b.after(), b.runes, before, after)
		}
		if got, want := b.start(len(b.ends)).column, b.measure.Width(before); got != want {
			t.Fatalf("step %d: the cursor after %q is in column %d, want %d", step, before, got, want)
		}
	}
}
