package form_test

import (
	"fmt"
	"math"
	"slices"
	"testing"

	"github.com/purecurses/curses"
	"github.com/purecurses/curses/form"
)

func TestOrderOfFields(t *testing.T) {
	// On the screen:  b . a
	//                 . d .
	//                 c . e
	fields := map[rune]*form.Field{
		'a': {Y: 0, X: 8, Cols: 2},
		'b': {Y: 0, X: 0, Cols: 2},
		'c': {Y: 2, X: 0, Cols: 2},
		'd': {Y: 1, X: 4, Cols: 2},
		'e': {Y: 2, X: 8, Cols: 2},
	}
	hidden := &form.Field{Y: 1, Cols: 2, Hidden: true}
	p := post(t, form.Label(3, 0, "x"), fields['a'], fields['b'], hidden, fields['c'], fields['d'], fields['e'])

	// Each string tells where the request goes from a, b, c, d and e.
	for request, targets := range map[form.Request]string{
		form.ReqNextField:        "bcdea",
		form.ReqPrevField:        "eabcd",
		form.ReqFirstField:       "aaaaa",
		form.ReqLastField:        "eeeee",
		form.ReqSortedNextField:  "daecb",
		form.ReqSortedPrevField:  "bedac",
		form.ReqSortedFirstField: "bbbbb",
		form.ReqSortedLastField:  "eeeee",
		form.ReqLeftField:        "baedc",
		form.ReqRightField:       "baedc",
		form.ReqUpField:          "ecdbd",
		form.ReqDownField:        "ddbea",
	} {
		for i, target := range targets {
			from := rune('a' + i)
			check(t, p.SetCurrent(fields[from]), nil)
			p.must(request)
			if p.Current() != fields[target] {
				t.Errorf("%v from %c does not go to %c", request, from, target)
			}
		}
	}
	check(t, p.SetCurrent(hidden), form.ErrDenied)
}

func TestPageOfLabels(t *testing.T) {
	label := form.Label(1, 1, "日本\nabc")
	p := post(t, &form.Field{Cols: 1, Hidden: true}, label)
	for request := form.ReqNextPage; request <= form.ReqDownField; request++ {
		p.must(request)
		p.expectCurrent(label)
	}
	p.expect(1, 1, "", " 日本", " abc")
}

func TestSkipping(t *testing.T) {
	first, second := &form.Field{Cols: 2}, &form.Field{Y: 1, Cols: 4}
	p := post(t, first, second)
	p.must("ab\u0301c")
	p.expect(1, 1, "ab\u0301", "c")
	p.must(form.ReqDelPrev, form.ReqDelPrev)
	p.expectCurrent(first)
	p.must(form.ReqNewLine)
	p.expectCurrent(second)

	p.NoNewLineSkip = true
	p.NoBackspaceSkip = true
	check(t, p.Do(form.ReqNewLine), form.ErrDenied)
	check(t, p.Do(form.ReqDelPrev), form.ErrDenied)
	p.must(curses.KeyUp, paste("xy"))
	p.expectCurrent(first)
	p.must(curses.KeyTab, curses.KeyBackTab, curses.KeyDown)
	p.expectCurrent(second)
}

func TestPagesAndHooks(t *testing.T) {
	fields := []*form.Field{
		filled(t, &form.Field{Cols: 4}, "one"),
		filled(t, &form.Field{Y: 1, Cols: 4}, "two"),
		filled(t, &form.Field{Y: 2, Cols: 5, NewPage: true}, "three"),
	}
	p := post(t, fields...)
	check(t, p.Unpost(), nil)
	log := ""
	hook := func(name string) func(*form.Form) {
		return func(f *form.Form) {
			log += fmt.Sprint(name, slices.Index(fields, f.Current()), " ")
			check(t, f.Do(form.ReqNextField), form.ErrInHook)
			check(t, f.Unpost(), form.ErrInHook)
		}
	}
	p.OnEnterField, p.OnLeaveField = hook("F"), hook("f")
	p.OnEnterPage, p.OnLeavePage = hook("P"), hook("p")

	check(t, p.Post(p.window), nil)
	p.must(form.ReqNextField)
	p.expect(1, 0, "one", "two")
	p.must(curses.KeyPageDown)
	p.expect(2, 0, "", "", "three")
	check(t, p.SetPage(2), curses.ErrRange)
	check(t, p.SetCurrent(fields[1]), nil)
	if p.Page() != 0 {
		t.Errorf("page is %d, want 0", p.Page())
	}
	check(t, p.Unpost(), nil)
	if want := "P0 F0 f0 F1 f1 p1 P2 F2 f2 p2 P1 F1 f1 p1 "; log != want {
		t.Errorf("hooks ran as %q, want %q", log, want)
	}
}

func TestHookShowsField(t *testing.T) {
	extra := &form.Field{Y: 1, Cols: 3, Pad: '.', Hidden: true}
	p := post(t, &form.Field{Cols: 3}, extra, &form.Field{Y: 2, Cols: 3})
	p.OnLeaveField = func(*form.Form) { extra.Hidden = false }
	p.must(form.ReqNextField)
	p.expect(1, 0, "", "...")
}

func TestUnfocus(t *testing.T) {
	field := &form.Field{Cols: 4, Justify: form.JustifyRight}
	p := post(t, field)
	p.must("a")
	check(t, p.SetCurrent(nil), nil)
	p.expectCurrent(nil)
	check(t, p.play("b"), form.ErrDenied)
	check(t, p.Do(form.ReqNextField), form.ErrDenied)
	p.expect(0, 1, "   a")
	check(t, p.SetCurrent(field), nil)
	p.expect(0, 0, "a")
}

func TestUnpostKeepsText(t *testing.T) {
	field := &form.Field{Cols: 4}
	p := post(t, field)
	p.must("ab")
	other, err := form.New(field)
	check(t, err, nil)
	check(t, other.Post(p.window), form.ErrPosted)
	check(t, p.Post(p.window), form.ErrPosted)

	check(t, p.Unpost(), nil)
	p.expect(0, 0)
	check(t, p.Do(form.ReqNextChar), form.ErrNotPosted)
	check(t, other.Post(p.window), nil)
	p.expect(0, 0, "ab")
}

func TestBadFields(t *testing.T) {
	for _, field := range []form.Field{
		{},
		{Cols: 1, Y: -1},
		{Cols: 1, X: math.MaxInt},
		{Cols: 1, Lines: -1},
		{Cols: 1, Lines: math.MaxInt, Offscreen: math.MaxInt},
		{Cols: 1, Offscreen: -1},
		{Cols: 1, Max: -1},
		{Cols: 1, Justify: 4},
		{Cols: 30000, Lines: 30000},
	} {
		_, err := form.New(&field)
		check(t, err, curses.ErrRange)
		check(t, field.SetText("a"), curses.ErrRange)
		_, err = field.Dup(0, 0)
		check(t, err, curses.ErrRange)
		if field.Buffer() != "" {
			t.Errorf("%+v has text", field)
		}
	}
	good := &form.Field{Cols: 1}
	for _, fields := range [][]*form.Field{nil, {nil}, {good, good}, {{Cols: 1, Pad: '日'}}, {{Cols: 1, Pad: -1}}} {
		_, err := form.New(fields...)
		check(t, err, curses.ErrInvalid)
	}
}

func TestRefusalsChangeNothing(t *testing.T) {
	field := filled(t, &form.Field{Cols: 4}, "abc")
	p := post(t, field)
	check(t, p.Do(-1), form.ErrUnknown)
	check(t, p.Do(form.ReqPrevChoice+1), form.ErrUnknown)
	check(t, p.SetCurrent(&form.Field{Cols: 1}), curses.ErrInvalid)

	large, err := form.New(&form.Field{X: 1, Cols: 20})
	check(t, err, nil)
	check(t, large.Post(p.window), curses.ErrRange)
	check(t, large.Post(nil), curses.ErrInvalid)

	field.X = 17
	check(t, p.Redraw(), curses.ErrRange)
	field.X = 0
	field.Cols = 2
	check(t, p.Do(form.ReqClrField), curses.ErrRange)
	checkText(t, field, "abc")
	p.expect(0, 0, "abc")
}

func TestNilAndZero(t *testing.T) {
	window := post(t, &form.Field{Cols: 1}).window
	for _, f := range []*form.Form{nil, {}} {
		for i, err := range []error{
			f.Post(window), f.Unpost(), f.Do(form.ReqNextField), f.Type('a'), f.Handle(curses.Event{}),
			f.SetCurrent(nil), f.SetCurrent(&form.Field{}), f.SetPage(0), f.Validate(), f.Redraw(), f.PlaceCursor(),
		} {
			if err == nil {
				t.Errorf("call %d succeeds", i)
			}
		}
		lines, cols := f.Size()
		if lines+cols+f.Page()+len(f.Fields()) != 0 || f.Current() != nil || f.DataAhead() || f.DataBehind() {
			t.Error("the form is not empty")
		}
	}

	var field *form.Field
	check(t, field.SetText("a"), curses.ErrInvalid)
	_, err := field.Link(0, 0)
	check(t, err, curses.ErrInvalid)
	if lines, _ := field.Size(); lines != 0 || field.Text()+field.Buffer() != "" {
		t.Error("a nil field is not empty")
	}
}

func TestClosedScreen(t *testing.T) {
	field := &form.Field{Cols: 4}
	p := post(t, field)
	p.must("a")
	check(t, p.term.Screen().Close(), nil)
	check(t, p.Type('b'), curses.ErrClosed)
	check(t, p.Do(form.ReqClrField), curses.ErrClosed)
	check(t, p.Validate(), curses.ErrClosed)
	check(t, p.Redraw(), curses.ErrClosed)
	check(t, p.PlaceCursor(), curses.ErrClosed)
	check(t, p.Unpost(), nil)
	check(t, p.Post(p.window), curses.ErrClosed)
	checkText(t, field, "a")
}

func TestFieldIsCheckedWhenItsPageShows(t *testing.T) {
	first := &form.Field{Cols: 4}
	second := filled(t, &form.Field{Cols: 4, NewPage: true}, "b")
	p := post(t, first, second)
	second.X = 19
	p.must("a")
	check(t, p.Do(form.ReqNextPage), curses.ErrRange)
	check(t, p.SetCurrent(second), curses.ErrRange)
	check(t, p.Validate(), curses.ErrRange)
	p.expect(0, 1, "a")

	second.X = 3
	check(t, second.SetText("c"), nil)
	p.expect(0, 1, "a")
	p.must(form.ReqNextPage)
	p.expect(0, 3, "   c")
}

func TestParseRequest(t *testing.T) {
	for want := form.ReqNextPage; want <= form.ReqPrevChoice; want++ {
		if got, err := form.ParseRequest(want.String()); got != want || err != nil {
			t.Errorf("%v is parsed as %v, %v", want, got, err)
		}
	}
	if got, _ := form.ParseRequest("scr_hfline"); got != form.ReqScrollPageRight {
		t.Errorf("scr_hfline is parsed as %v", got)
	}
	_, err := form.ParseRequest("nothing")
	check(t, err, curses.ErrInvalid)
}
