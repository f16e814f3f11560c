package form_test

import (
	"strings"
	"testing"

	"github.com/purecurses/curses"
	"github.com/purecurses/curses/form"
)

func TestBackspaceTakesBackTheLastCharacterOfAFullField(t *testing.T) {
	const back = curses.KeyBackspace
	pin := form.Field{Cols: 4, NoAutoSkip: true}
	for name, c := range map[string]struct {
		field form.Field
		steps []any
		want  string
	}{
		"typed":         {pin, []any{"1234", back}, "123"},
		"twice":         {pin, []any{"1234", back, back}, "12"},
		"Ctrl-H":        {pin, []any{"1234", ctrl('h')}, "123"},
		"Ctrl-W":        {pin, []any{"1 34", ctrl('w')}, "1"},
		"pasted":        {pin, []any{paste("1234"), back}, "123"},
		"after End":     {pin, []any{"1234", curses.KeyHome, curses.KeyEnd, back}, "123"},
		"after Left":    {pin, []any{"1234", curses.KeyLeft, back}, "134"},
		"wide":          {pin, []any{"12日", back}, "12"},
		"with a mark":   {pin, []any{"123e\u0301", back}, "123"},
		"two lines":     {form.Field{Lines: 2, Cols: 2, NoAutoSkip: true}, []any{"1234", back}, "12\n3"},
		"at its Max":    {form.Field{Cols: 2, Grow: true, Max: 4, NoAutoSkip: true}, []any{"1234", back}, "123"},
		"after a skip":  {form.Field{Cols: 4}, []any{"1234", back, "5"}, "1235"},
		"C's request":   {pin, []any{"1234", form.ReqDelPrev}, "124"},
		"filled inside": {pin, []any{paste("124"), curses.KeyLeft, "3", back}, "124"},
	} {
		t.Run(name, func(t *testing.T) {
			post(t, &c.field, &form.Field{Y: 3, Cols: 4}).must(c.steps...)
			checkText(t, &c.field, c.want)
		})
	}
}

func TestDeniedKeyKeepsTheCursorPastTheEnd(t *testing.T) {
	for _, key := range []curses.Key{'5', curses.KeyRight} {
		pin := &form.Field{Cols: 4, NoAutoSkip: true}
		p := post(t, pin)
		check(t, p.play("1234", key), form.ErrDenied)
		p.must(curses.KeyBackspace)
		p.expect(0, 3, "123")
	}
}

func TestGrowingFieldTakesTextBeforeItsOwn(t *testing.T) {
	const sentence = "So a quick fox, 日本の狐, ran into an-overgrown-and-trackless forest. "
	asKeys := []any{}
	for _, r := range sentence {
		asKeys = append(asKeys, curses.Key(r))
	}
	unbroken := strings.NewReplacer(" ", "", "\n", "").Replace
	for cols := 2; cols <= 20; cols++ {
		for _, field := range []form.Field{{Lines: 1}, {Lines: 3}, {Lines: 3, Max: 999}, {Lines: 3, NoWrap: true}} {
			field.Cols = cols
			field.Grow = true
			p := post(t, &field)
			p.must(paste(sentence), form.ReqBegField, paste(sentence), form.ReqBegField)
			p.must(asKeys...)
			p.must(paste("!"))
			want := unbroken(sentence + "!" + sentence + sentence)
			if unbroken(field.Text()) != want {
				t.Fatalf("%d lines of %d columns hold %q", field.Lines, cols, field.Text())
			}
		}
	}
}

func TestPasteKeepsWordsAndTheLinesBelow(t *testing.T) {
	notes := filled(t, &form.Field{Lines: 6, Cols: 10, Grow: true, NoBlank: true}, "last words\n\nbelow")
	p := post(t, notes)
	p.must(paste("these come in front "))
	checkText(t, notes, "these\ncome in\nfront\nlast words\n\nbelow")
}
