package main

import (
	"errors"
	"fmt"
	"io"
	"slices"
	"strings"
	"testing"
	"testing/iotest"

	"github.com/purecurses/curses"
	"github.com/purecurses/curses/cursestest"
)

const commits = "\x1b[33mc3\x1b[m Fix the café\n\x1b[33mb2\x1b[m Add a menu\n\x1b[33ma1\x1b[m fix a line that is too long\n"

// start runs the picker on 3 lines of 24 columns. The function waits for its result.
func start(t *testing.T, input *source) (*cursestest.Terminal, func() (string, error)) {
	term := cursestest.New(t, "xterm-256color", 3, 24)
	var choice string
	term.Run(func(s *curses.Screen) (err error) {
		choice, err = choose(s, input)
		return err
	})
	return term, func() (string, error) {
		err := term.Wait()
		return choice, err
	}
}

func TestSearchAndChoose(t *testing.T) {
	term, result := start(t, readAll(t, strings.NewReader(commits)))
	term.Expect(">                    3/3", "> c3 Fix the café", "  b2 Add a menu")
	if got := term.Cell(2, 2).FG; got != curses.ColorYellow {
		t.Errorf("the hash is %v, want yellow", got)
	}
	term.Press(curses.KeyEnd)
	term.Expect(">                    3/3", "  b2 Add a menu", "> a1 fix a line that is")

	term.Type("FIX É")
	term.Expect("> FIX É              1/3", "> c3 Fix the café")
	term.Type("33")
	term.Press(curses.KeyEnter) // with no match there is nothing to choose
	term.Expect("> FIX É33            0/3")
	term.Press(curses.KeyBackspace, curses.KeyBackspace, curses.KeyBackspace, curses.KeyDown, curses.KeyDown, curses.KeyEnter)
	choice, err := result()
	if choice != "a1 fix a line that is too long" || err != nil {
		t.Errorf("the choice is %q, with the error %v", choice, err)
	}
}

func TestEscapeCancels(t *testing.T) {
	term, result := start(t, readAll(t, strings.NewReader(commits)))
	term.Press(curses.KeyEscape)
	_, err := result()
	if !errors.Is(err, errCanceled) {
		t.Errorf("got %v", err)
	}
}

func TestLinesShowAsTheyArrive(t *testing.T) {
	in, out := io.Pipe()
	term, result := start(t, startReading(in))
	fmt.Fprintln(out, "a")
	term.WaitFor("> a")
	term.Expect(">                   1/1+", "> a")
	fmt.Fprintln(out, "b")
	term.WaitFor("  b")
	term.Expect(">                   2/2+", "> a", "  b")

	broken := errors.New("broken pipe")
	out.CloseWithError(broken)
	_, err := result()
	if !errors.Is(err, broken) {
		t.Errorf("got %v", err)
	}
}

func TestTinyTerminals(t *testing.T) {
	term, result := start(t, readAll(t, strings.NewReader(commits)))
	term.Resize(2, 2)
	term.Expect(">", ">")
	term.Resize(1, 1)
	term.Expect(">")
	term.Press(curses.KeyPageDown, curses.KeyEnter)
	choice, err := result()
	if choice != "b2 Add a menu" || err != nil {
		t.Errorf("the choice is %q, with the error %v", choice, err)
	}
}

func TestEmptyInputNeedsNoTerminal(t *testing.T) {
	for _, input := range []string{"", "\ufeff", "\r\n \n\x1b[m\n"} {
		err := run(strings.NewReader(input), io.Discard, 5)
		if !errors.Is(err, errNoInput) {
			t.Errorf("%q: got %v", input, err)
		}
	}
}

// readAll returns a source that has reached its end.
func readAll(t *testing.T, in io.Reader) *source {
	s := newSource()
	s.read(in)
	if s.err != nil {
		t.Fatal(s.err)
	}
	return s
}

func TestFormsOfInput(t *testing.T) {
	for input, want := range map[string][]string{
		"a\r\nb\rc\n\nd":                               {"a", "b", "c", "d"},
		"\ufeffa\tb\n":                                 {"a\tb"},
		"caf\xe9\x1b[m\n":                              {"caf\xe9"},
		"\ufeffa\n\ufeffb\ufeffc\n":                    {"a", "bc"},
		"\x1b[1ma\tb \ufffd \x1b[m\n":                  {"a\tb \ufffd "},
		"\x1b[1me\u0301 日本 👩\u200d💻\n":                 {"e\u0301 日本 👩\u200d💻"},
		"N\bNA\bA _\bé\n日\b\b日\n":                      {"NA é", "日"},
		"./a\x00./b\nc\x00./d\re\x00":                  {"./a", "./b\nc", "./d\re"},
		"a\x00b\nc\n":                                  {"a", "b", "c"},
		"a\nb\x00c\nd\x00":                             {"a", "b", "c", "d"},
		"\xff\xfea\x00\n\x00\xff\xfeb\x00":             {"a", "b"},
		"\xef\xbb":                                     {"\xef\xbb"},
		"a\a\u009bb\n":                                 {"ab"},
		"a\x1b(Bb\x1b7c\x1b":                           {"abc"},
		"\xff\xfe\xe9\x00\r\x00\n\x00\x3d\xd8\x00\xde": {"é", "😀"},
		"\xfe\xff\x00a\x00\n":                          {"a"},
		"\x1b]8;;file:///a\x1b\\\x1b[01;34ma\x1b]8;;\ab\x1b]0;open\n": {"ab"},
	} {
		var got []string
		for _, l := range readAll(t, iotest.OneByteReader(strings.NewReader(input))).lines {
			got = append(got, l.text)
		}
		if !slices.Equal(got, want) {
			t.Errorf("%q has the lines %q, want %q", input, got, want)
		}
	}
}

func TestLongColoredLinesStayWhole(t *testing.T) {
	long := strings.Repeat("é日", 50_000)
	lines := readAll(t, strings.NewReader("\x1b[1m"+long+"\n\x1b[1mshort")).lines
	if len(lines) != 2 || lines[0].text != long || lines[1].text != "short" {
		t.Errorf("got %d lines: %.40v", len(lines), lines)
	}
}

func TestAccentsMatchInEitherSpelling(t *testing.T) {
	var l list
	l.extend(readAll(t, strings.NewReader("cafe\ncafe\u0301\nCAF\u00c9\n\u1112\u1161\u11ab\n")).lines)
	for _, step := range []struct {
		query string
		want  []int
	}{
		{"caf\u00e9", []int{1, 2}},
		{"cafe", []int{0}},
		{"cafe\u0301", []int{1, 2}}, // longer than the last, and yet no part of its matches
		{"한", []int{3}},
	} {
		l.setQuery(step.query)
		if !slices.Equal(l.matches, step.want) {
			t.Errorf("%+q matches %v, want %v", step.query, l.matches, step.want)
		}
	}
}

func TestANameWithANewlineIsOneChoice(t *testing.T) {
	term, result := start(t, readAll(t, strings.NewReader("a\x00b\nc\x00")))
	term.Expect(">                    2/2", "> a", "  b^Jc")
	term.Press(curses.KeyDown, curses.KeyEnter)
	choice, err := result()
	if choice != "b\nc" || err != nil {
		t.Errorf("the choice is %q, with the error %v", choice, err)
	}
}

func TestEndlessLineIsRefused(t *testing.T) {
	err := run(strings.NewReader(strings.Repeat("a", maxLine+1)), io.Discard, 5)
	if err == nil || !strings.Contains(err.Error(), "16 MiB") {
		t.Errorf("got %v", err)
	}
}

func TestAMillionLines(t *testing.T) {
	if testing.Short() {
		t.Skip("it reads 20 MB")
	}
	var input strings.Builder
	for n := range 1_000_000 {
		fmt.Fprintf(&input, "\x1b[33m%d\x1b[m line\n", n)
	}
	var l list
	l.extend(readAll(t, strings.NewReader(input.String())).lines)
	l.setQuery("99999")
	l.move(100)
	got := l.visible(2)
	if want := []int{999_998, 999_999}; len(l.matches) != 19 || !slices.Equal(got, want) {
		t.Errorf("%d matches end in %v, want 19 that end in %v", len(l.matches), got, want)
	}
}
