package form_test

import (
	"errors"
	"testing"

	"github.com/purecurses/curses"
	"github.com/purecurses/curses/cursestest"
	"github.com/purecurses/curses/form"
)

// A posted is a form on the whole of an emulated terminal of 6 by 20.
type posted struct {
	*form.Form
	t      testing.TB
	term   *cursestest.Terminal
	window *curses.Window
}

func post(t testing.TB, fields ...*form.Field) posted {
	t.Helper()
	term := cursestest.New(t, "xterm-256color", 6, 20)
	f, err := form.New(fields...)
	check(t, err, nil)
	check(t, f.Post(term.Screen().Stdscr()), nil)
	return posted{Form: f, t: t, term: term, window: term.Screen().Stdscr()}
}

// filled returns the field with text in it.
func filled(t *testing.T, field *form.Field, text string) *form.Field {
	t.Helper()
	check(t, field.SetText(text), nil)
	return field
}

func check(t testing.TB, got, want error) {
	t.Helper()
	if !errors.Is(got, want) {
		t.Fatalf("error is %v, want %v", got, want)
	}
}

func checkText(t *testing.T, field *form.Field, want string) {
	t.Helper()
	if got := field.Text(); got != want {
		t.Errorf("text is %q, want %q", got, want)
	}
}

// play carries out steps, each of which is text to type, a request, a key or an
// event. All but the last must succeed, and it returns the error of that.
func (p posted) play(steps ...any) error {
	p.t.Helper()
	var err error
	for _, step := range steps {
		check(p.t, err, nil)
		switch step := step.(type) {
		case string:
			for _, r := range step {
				check(p.t, err, nil)
				err = p.Type(r)
			}
		case form.Request:
			err = p.Do(step)
		case curses.Key:
			err = p.Handle(curses.Event{Key: step})
		case curses.Event:
			err = p.Handle(step)
		default:
			p.t.Fatalf("%v is no step", step)
		}
	}
	return err
}

// must is play for steps that all succeed.
func (p posted) must(steps ...any) {
	p.t.Helper()
	check(p.t, p.play(steps...), nil)
}

// expect checks the cursor and the lines that the terminal shows.
func (p posted) expect(y, x int, lines ...string) {
	p.t.Helper()
	check(p.t, p.window.Refresh(), nil)
	p.term.Expect(lines...)
	if gotY, gotX, _ := p.term.Cursor(); gotY != y || gotX != x {
		p.t.Errorf("cursor is at %d, %d, want %d, %d", gotY, gotX, y, x)
	}
}

func (p posted) expectCurrent(want *form.Field) {
	p.t.Helper()
	if got := p.Current(); got != want {
		p.t.Errorf("current field is %+v, want %+v", got, want)
	}
}

func ctrl(key curses.Key) curses.Event { return curses.Event{Key: key, Mod: curses.ModCtrl} }

func paste(text string) curses.Event { return curses.Event{Key: curses.KeyPaste, Text: text} }

func press(button curses.Button, y, x int) curses.Event {
	mouse := curses.Mouse{Y: y, X: x, Button: button, Action: curses.MousePress}
	return curses.Event{Key: curses.KeyMouse, Mouse: mouse}
}
