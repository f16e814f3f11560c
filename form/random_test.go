package form_test

import (
	"errors"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"
	"unicode"

	"github.com/purecurses/curses"
	"github.com/purecurses/curses/form"
)

var pieces = []string{"a", "b", " ", " ", "日", "本", "\u0301", "❤", "\ufe0f", "\u200d", "👩", "🇩", "कि", "\n", "\t", "\x01"}

func randomText(r *rand.Rand) string {
	var text strings.Builder
	for range r.IntN(12) {
		text.WriteString(pieces[r.IntN(len(pieces))])
	}
	return text.String()
}

func randomField(r *rand.Rand, y int) *form.Field {
	return &form.Field{
		Y:          y,
		X:          1,
		Lines:      r.IntN(3),
		Cols:       1 + r.IntN(7),
		Offscreen:  r.IntN(3) / 2,
		Max:        r.IntN(2) * r.IntN(12),
		Grow:       r.IntN(2) == 0,
		Justify:    form.Justification(r.IntN(4)),
		NoWrap:     r.IntN(4) == 0,
		NoBlank:    true,
		NoAutoSkip: r.IntN(2) == 0,
		StayAtEdge: r.IntN(4) == 0,
	}
}

// letters returns the runes of all fields other than blanks, in order of value.
func letters(fields ...*form.Field) []rune {
	var all []rune
	for _, field := range fields {
		all = append(all, []rune(strings.NewReplacer(" ", "", "\n", "").Replace(field.Text()))...)
	}
	slices.Sort(all)
	return all
}

// TestRandomWideText checks what holds whatever the requests: a refusal changes no
// text, inserting adds exactly what was typed, and nothing is drawn outside.
func TestRandomWideText(t *testing.T) {
	for seed := range uint64(150) {
		r := rand.New(rand.NewPCG(seed, 0))
		fields := []*form.Field{randomField(r, 0), randomField(r, 3)}
		p := post(t, fields...)
		overlay := false
		for step := range 300 {
			before := letters(fields...)
			want := before
			var err error
			switch n := r.IntN(20); {
			case n < 10:
				c := []rune(pieces[r.IntN(len(pieces))])[0]
				if n < 5 || unicode.IsControl(c) {
					err = p.Type(c)
				} else {
					err = p.Handle(curses.Event{Key: curses.Key(c)})
				}
				if c != ' ' {
					want = slices.Sorted(slices.Values(append(slices.Clone(before), c)))
				}
				if overlay {
					want = letters(fields...)
				}
			case n < 17:
				request := form.Request(r.IntN(int(form.ReqPrevChoice)))
				err = p.Do(request)
				overlay = request == form.ReqOverlayMode || (overlay && request != form.ReqInsertMode)
				if (request >= form.ReqDelChar && request <= form.ReqClrField) || overlay {
					want = letters(fields...)
				}
			case n < 18:
				err = p.Handle(press(curses.Button(r.IntN(6)), r.IntN(6), r.IntN(9)))
			case n < 19:
				err = p.Handle(paste(randomText(r)))
				want = letters(fields...)
			default:
				if err := fields[r.IntN(2)].SetText(randomText(r)); !errors.Is(err, form.ErrTruncated) {
					check(t, err, nil)
				}
				want = letters(fields...)
			}
			if err != nil {
				want = before
			}
			if got := letters(fields...); !slices.Equal(got, want) {
				t.Fatalf("seed %d, step %d: the fields hold %q, want %q", seed, step, string(got), string(want))
			}
		}
		p.checkInside(fields)
	}
}

func (p posted) checkInside(fields []*form.Field) {
	p.t.Helper()
	lines, cols := p.window.Size()
	for y := range lines {
		for x := range cols {
			covers := func(f *form.Field) bool { return f.Y <= y && y < f.Y+max(f.Lines, 1) && f.X <= x && x < f.X+f.Cols }
			if text, _, _ := p.window.MvInCh(y, x); text != " " && !slices.ContainsFunc(fields, covers) {
				p.t.Fatalf("%q is drawn at %d, %d, outside the fields", text, y, x)
			}
		}
	}
}
