package cursestest_test

import (
	"context"
	"errors"
	"os"
	"path/filepath"
	"testing"

	"github.com/purecurses/curses"
	"github.com/purecurses/curses/cursestest"
)

func TestLinksAndUnderlines(t *testing.T) {
	const url = "https://example.com"
	term := cursestest.New(t, "xterm-256color", 1, 8)
	s := term.Screen()
	w := s.Stdscr()
	w.AttrSet(curses.AttrUnderlineCurly)
	w.SetUnderlineColor(curses.ColorRed)
	err := errors.Join(s.StartColor(), s.UseDefaultColors(), w.SetLink(url), w.AddStr("typo"), w.Refresh())
	if err != nil {
		t.Fatal(err)
	}
	if term.Cell(0, 0).Attr != curses.AttrUnderline || term.UnderlineColor(0, 0) != curses.ColorDefault {
		t.Errorf("before Probe the underline is %v in %v", term.Cell(0, 0).Attr, term.UnderlineColor(0, 0))
	}

	if err := errors.Join(s.Probe(context.Background()), w.Refresh()); err != nil {
		t.Fatal(err)
	}
	if term.Cell(0, 3).Attr != curses.AttrUnderlineCurly || term.UnderlineColor(0, 3) != curses.ColorRed {
		t.Errorf("the underline is %v in %v", term.Cell(0, 3).Attr, term.UnderlineColor(0, 3))
	}
	if term.Link(0, 3) != url || term.Link(0, 4) != "" {
		t.Errorf("the links are %q and %q", term.Link(0, 3), term.Link(0, 4))
	}

	golden := filepath.Join(t.TempDir(), "golden")
	text := "|typo|\nline 0: 0-3 default/default underline curly underline-color=1 link=" + url + "\ncursor 0,4\n"
	if err := os.WriteFile(golden, []byte(text), 0o666); err != nil {
		t.Fatal(err)
	}
	term.ExpectGolden(golden)
}

func TestGoldenFileThatAnEditorHasTouched(t *testing.T) {
	term := cursestest.New(t, "xterm-256color", 1, 8)
	w := term.Screen().Stdscr()
	golden := filepath.Join(t.TempDir(), "golden")
	err := errors.Join(w.AddStr(" hi"), w.Refresh(), os.WriteFile(golden, []byte("\ufeff| hi| \r\ncursor 0,3\t\n  \n"), 0o666))
	if err != nil {
		t.Fatal(err)
	}
	t.Setenv("CURSESTEST_UPDATE", "")
	term.ExpectGolden(golden)
}
