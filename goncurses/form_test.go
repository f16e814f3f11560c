package goncurses_test

import (
	"testing"

	"github.com/purecurses/curses"
	gc "github.com/purecurses/curses/goncurses"
)

// newForm returns a form with two fields of six columns, one above the other.
func newForm(t *testing.T) (form gc.Form, upper, lower *gc.Field) {
	t.Helper()
	upper, err := gc.NewField(1, 6, 0, 2, 0, 0)
	check(t, err)
	lower, err = upper.Duplicate(1, 2)
	check(t, err)
	form, err = gc.NewForm([]*gc.Field{upper, lower})
	check(t, err)
	return form, upper, lower
}

func fillIn(t *testing.T, form gc.Form, text string) {
	t.Helper()
	for _, b := range []byte(text) {
		check(t, form.Driver(gc.Key(b)))
	}
}

func TestFormTakesText(t *testing.T) {
	term, stdscr := start(t, 3, 12)
	form, upper, lower := newForm(t)
	check(t, upper.SetBackground(gc.A_UNDERLINE))
	check(t, lower.SetPad('_'))
	check(t, form.Post())
	fillIn(t, form, "Zoëx")
	check(t, form.Driver(gc.REQ_DEL_PREV))
	equal(t, "the buffer while typing", upper.Buffer(), "      ")
	check(t, form.Driver(gc.REQ_VALIDATION))
	equal(t, "the buffer after validation", upper.Buffer(), "Zoë   ")

	check(t, form.Driver(gc.REQ_NEXT_FIELD))
	fillIn(t, form, "42")
	stdscr.Refresh()
	term.Expect("  Zoë", "  42____")
	equal(t, "the upper field's look", term.Cell(0, 7).Attr, curses.AttrUnderline)
	equal(t, "the cursor", both(stdscr.CursorYX()), yx{1, 4})

	check(t, form.UnPost())
	stdscr.Refresh()
	term.Expect()
}

func TestFieldOptions(t *testing.T) {
	term, _ := start(t, 4, 12)
	form, upper, lower := newForm(t)
	sub := newWindow(t, 2, 9, 1, 1)
	check(t, form.SetSub(sub))
	equal(t, "Sub", form.Sub(), *sub)
	check(t, upper.SetOptionsOff(gc.FO_PUBLIC|gc.FO_AUTOSKIP))
	check(t, lower.SetJustification(3))
	check(t, lower.SetBuffer("ok"))
	check(t, form.Post())
	fillIn(t, form, "secret")
	expectError(t, upper.SetOptionsOn(gc.FO_PUBLIC), "Current")
	sub.Refresh()
	term.Expect("", "", "       ok")
	check(t, form.Driver(gc.REQ_VALIDATION))
	equal(t, "the hidden text", upper.Buffer(), "secret")
}

func TestFieldInfo(t *testing.T) {
	field, err := gc.NewField(1, 2, 0, 0, 5, 6)
	check(t, err)
	check(t, field.Move(3, 4))
	var got [6]int
	check(t, field.Info(&got[0], &got[1], &got[2], &got[3], &got[4], &got[5]))
	equal(t, "Info", got, [6]int{1, 2, 3, 4, 5, 6})
}

func TestFormRefusals(t *testing.T) {
	start(t, 3, 12)
	_, err := gc.NewField(0, 1, 0, 0, 0, 0)
	expectError(t, err, "Incorrect or out-of-range argument")
	form, upper, _ := newForm(t)
	expectError(t, form.Driver('a'), "Form has not been posted")
	expectError(t, upper.Free(), "Field is already connected to a form")

	check(t, form.SetSub(newWindow(t, 1, 4, 0, 0)))
	expectError(t, form.Post(), "No room")
	check(t, form.SetSub(nil))
	check(t, form.Post())
	expectError(t, form.Driver(gc.KEY_F1), "Unknown command")
	expectError(t, form.Free(), "Form has already been posted")

	check(t, form.UnPost())
	check(t, form.Free())
	check(t, upper.Free())
}

func TestChangeToAPostedFieldShowsAtOnce(t *testing.T) {
	term, stdscr := start(t, 3, 12)
	form, _, lower := newForm(t)
	check(t, lower.SetBuffer(" low"))
	check(t, form.Post())
	fillIn(t, form, "ab")
	check(t, lower.SetPad('_'))
	stdscr.Refresh()
	term.Expect("  ab", "  _low__")
	equal(t, "the cursor", both(stdscr.CursorYX()), yx{0, 4})
	equal(t, "the buffer", lower.Buffer(), " low  ")

	check(t, lower.SetOptionsOff(gc.FO_VISIBLE))
	stdscr.Refresh()
	term.Expect("  ab")
}
