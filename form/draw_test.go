package form_test

import (
	"testing"

	"github.com/purecurses/curses"
	"github.com/purecurses/curses/cursestest"
	"github.com/purecurses/curses/form"
)

func TestJustification(t *testing.T) {
	p := post(t,
		filled(t, &form.Field{Y: 0, Cols: 7, Pad: '.', Justify: form.JustifyRight}, " 日a"),
		filled(t, &form.Field{Y: 1, Cols: 7, Pad: '.', Justify: form.JustifyCenter}, "ab"),
		filled(t, &form.Field{Y: 2, Cols: 7, Pad: '.', Justify: form.JustifyLeft}, "  ab"),
		filled(t, &form.Field{Y: 3, Cols: 7, Pad: '.', Justify: form.JustifyLeft, KeepIndent: true}, "  ab"),
		filled(t, &form.Field{Y: 4, Cols: 7, Pad: '.', Justify: form.JustifyRight, Grow: true}, "ab"),
		filled(t, &form.Field{Y: 5, Cols: 7, Pad: '.', Justify: form.JustifyRight, Grow: true, JustifyGrowing: true}, "ab"),
	)
	p.expect(0, 0, "日a....", "..ab...", "ab.....", "..ab...", "ab.....", ".....ab")
	p.must(form.ReqNextField)
	p.expect(1, 0, "....日a", "ab.....", "ab.....", "..ab...", "ab.....", ".....ab")
}

func TestSecret(t *testing.T) {
	field := &form.Field{Cols: 4, Pad: '_', Secret: true}
	p := post(t, field)
	p.must("ab")
	p.expect(0, 2, "____")
	field.Secret = false
	check(t, p.Redraw(), nil)
	p.expect(0, 2, "ab__")
}

func TestAttributes(t *testing.T) {
	p := post(t, &form.Field{Cols: 3, Fore: curses.AttrBold, Back: curses.AttrUnderline})
	p.window.BkgdSet('~', curses.AttrDim)
	p.window.AttrSet(curses.AttrItalic)
	p.must("a")
	p.expect(0, 1, "a")
	for x, want := range []curses.Attr{curses.AttrBold | curses.AttrUnderline, curses.AttrUnderline, curses.AttrUnderline, 0} {
		if got := p.term.Cell(0, x).Attr; got != want {
			t.Errorf("column %d is %v, want %v", x, got, want)
		}
	}
	if r, a := p.window.Background(); r != '~' || a != curses.AttrDim || p.window.AttrGet() != curses.AttrItalic {
		t.Errorf("the window is left with %q, %v and %v", r, a, p.window.AttrGet())
	}
}

func TestScrollingSideways(t *testing.T) {
	p := post(t, filled(t, &form.Field{Cols: 4, Grow: true, Pad: '.'}, "a日本語bc"))
	p.expect(0, 0, "a日.")
	if !p.DataAhead() || p.DataBehind() {
		t.Error("at the start, there is text ahead and none behind")
	}
	p.must(form.ReqScrollHalfRight)
	p.expect(0, 1, ".本.")
	p.must(form.ReqEndField)
	p.expect(0, 3, ".bc.")
	if p.DataAhead() || !p.DataBehind() {
		t.Error("at the end, there is text behind and none ahead")
	}
	p.must(form.ReqScrollPageLeft, form.ReqScrollPageLeft)
	check(t, p.Do(form.ReqScrollCharLeft), form.ErrDenied)
	check(t, p.Do(form.ReqScrollLineDown), form.ErrDenied)
}

func TestStayAtEdge(t *testing.T) {
	p := post(t, &form.Field{Cols: 3, Grow: true, StayAtEdge: true})
	p.must("abc")
	p.expect(0, 3, "abc")
	p.must("d")
	p.expect(0, 2, "cd")
}

func TestScrollingDown(t *testing.T) {
	p := post(t, filled(t, &form.Field{Lines: 2, Cols: 2, Offscreen: 3}, "a\nb\nc\nd\ne"))
	p.must(form.ReqScrollLineDown)
	p.expect(0, 0, "b", "c")
	p.must(curses.KeyPageDown)
	p.expect(0, 0, "d", "e")
	check(t, p.Do(form.ReqScrollHalfDown), form.ErrDenied)
	p.must(curses.KeyPageUp, form.ReqScrollHalfUp)
	p.expect(0, 0, "a", "b")
	p.must(form.ReqEndField, form.ReqNextField)
	p.expect(0, 0, "a", "b")
}

func TestChangesWhilePosted(t *testing.T) {
	first := filled(t, &form.Field{Cols: 4, Pad: '.'}, "ab")
	second := filled(t, &form.Field{Y: 1, Cols: 4}, "cd")
	p := post(t, first, second)
	check(t, second.SetText("ef"), nil)
	p.expect(0, 0, "ab..", "ef")

	first.Y, second.Y = second.Y, first.Y
	first.Cols = 6
	check(t, p.Redraw(), nil)
	p.expect(1, 0, "ef", "ab....")

	second.Hidden = true
	p.must(form.ReqEndField)
	p.expect(1, 2, "", "ab....")

	p.window.Erase()
	check(t, p.Redraw(), nil)
	p.expect(1, 2, "", "ab....")
}

func TestDerivedWindow(t *testing.T) {
	term := cursestest.New(t, "xterm-256color", 4, 10)
	frame := term.Screen().Stdscr()
	inner, err := frame.Derive(1, 5, 1, 2)
	check(t, err, nil)
	check(t, frame.Refresh(), nil)
	f, err := form.New(&form.Field{Cols: 5})
	check(t, err, nil)
	check(t, f.Post(inner), nil)

	p := posted{Form: f, t: t, term: term, window: frame}
	p.must("ab")
	p.expect(1, 4, "", "  ab")
	check(t, p.Unpost(), nil)
	p.expect(1, 4)
}

func TestAmbiguousWide(t *testing.T) {
	w := cursestest.New(t, "xterm-256color", 2, 20, curses.WithAmbiguousWide()).Screen().Stdscr()
	field := filled(t, &form.Field{Y: 1, Cols: 3}, "αβ")
	f, err := form.New(form.Label(0, 0, "γδ"), field)
	check(t, err, nil)
	check(t, f.Post(w), curses.ErrRange)

	field.Cols = 8
	check(t, f.Post(w), nil)
	check(t, f.Do(form.ReqEndField), nil)
	check(t, f.Type('ε'), nil)
	if _, x := w.Cursor(); x != 6 {
		t.Errorf("the cursor is in column %d, want 6", x)
	}
	check(t, w.Move(0, 0), nil)
	if got := w.InStr(4); got != "γδ" {
		t.Errorf("the label shows %q", got)
	}
}

func TestShrunkWindow(t *testing.T) {
	field := &form.Field{X: 2, Cols: 10}
	p := post(t, field)
	p.term.Resize(6, 5)
	p.must("abcdef")
	p.expect(0, 4, "  abc")
	p.term.Resize(6, 20)
	check(t, p.Redraw(), nil)
	p.expect(0, 8, "  abcdef")
}

func TestPlaceCursorLeavesCoveringWindow(t *testing.T) {
	p := post(t, filled(t, &form.Field{Cols: 6}, "abcdef"))
	check(t, p.Unpost(), nil)
	inner, err := p.window.Derive(1, 6, 0, 0)
	check(t, err, nil)
	check(t, p.Post(inner), nil)
	p.expect(0, 0, "abcdef")

	cover, err := p.term.Screen().NewWindow(1, 3, 0, 2)
	check(t, err, nil)
	check(t, cover.AddStr("XX"), nil)
	check(t, cover.Refresh(), nil)
	check(t, p.PlaceCursor(), nil)
	p.expect(0, 0, "abXX f")
}

func TestMask(t *testing.T) {
	password := &form.Field{Cols: 6, Grow: true, Mask: '•', Justify: form.JustifyRight, JustifyGrowing: true}
	p := post(t, password, &form.Field{Y: 1, Cols: 4})
	p.must("a 日 ")
	p.expect(0, 5, "•••••")
	p.must(curses.KeyBackspace, curses.KeyBackspace)
	p.expect(0, 2, "••")
	p.must("scrolls")
	p.expect(0, 5, "•••••")
	checkText(t, password, "a scrolls")

	check(t, password.SetText("abc"), nil)
	p.must(form.ReqNextField)
	password.Mask = '*'
	p.must("x")
	p.expect(1, 1, "***", "x")

	password.Mask = '日'
	check(t, p.Redraw(), curses.ErrInvalid)
}

func TestMaskOfAmbiguousWidth(t *testing.T) {
	term := cursestest.New(t, "xterm-256color", 1, 20, curses.WithAmbiguousWide())
	f, err := form.New(filled(t, &form.Field{Cols: 6, Mask: '•'}, "abc"))
	check(t, err, nil)
	check(t, f.Post(term.Screen().Stdscr()), nil)
	check(t, term.Screen().Stdscr().Refresh(), nil)
	term.Expect("***")
}
