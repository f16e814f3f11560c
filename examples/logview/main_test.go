package main

import (
	"errors"
	"io"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"
	"testing/iotest"

	"github.com/purecurses/curses"
	"github.com/purecurses/curses/cursestest"
)

func TestFilter(t *testing.T) {
	term := cursestest.New(t, "xterm-direct", 4, 40)
	term.Run(func(screen *curses.Screen) error {
		return view(screen, "app.log", strings.NewReader("INFO up\nERROR disk full\nINFO down\n"))
	})
	term.WaitFor("3/3")

	term.Type("/disk\n")
	term.Expect(
		">2  ERROR disk full",
		"",
		"",
		` app.log  1/1 with "disk", following`,
	)
	level := term.Cell(0, 4)
	if level.FG != dark.failure || level.BG != dark.selection() {
		t.Errorf("the level is %v on %v", level.FG, level.BG)
	}
}

// start runs the viewer on a log, and waits until it shows the given status.
func start(term *cursestest.Terminal, input io.Reader, status string) {
	term.Run(func(screen *curses.Screen) error { return view(screen, "log", input) })
	term.WaitFor(status)
}

func TestFollowsUntilTheUserMoves(t *testing.T) {
	input, output := io.Pipe()
	defer output.Close()
	term := cursestest.New(t, "xterm-256color", 3, 24)
	start(term, input, "0/0")
	term.Press(curses.KeyEnter, curses.KeyUp)

	io.WriteString(output, "one\ntwo\nthree is too long for the screen\n")
	term.WaitFor("3/3")
	term.Expect(" 2  two", ">3  three is too long fo", " log  3/3, following")

	term.Press(curses.KeyHome)
	io.WriteString(output, "four\n")
	term.WaitFor("1/4")
	term.Expect(">1  one", " 2  two", " log  1/4")

	term.Press(curses.KeyEnd)
	term.Resize(4, 22)
	term.Expect(" 2  two", " 3  three is too long", ">4  four", " log  4/4, following")
}

func TestLinesComeWhileTheUserEdits(t *testing.T) {
	input, output := io.Pipe()
	defer output.Close()
	term := cursestest.New(t, "xterm", 2, 24)
	start(term, input, "0/0")
	term.Type("/ac")
	term.Press(curses.KeyLeft)

	io.WriteString(output, "news\n")
	term.WaitFor("news")
	term.Type("b")
	term.Expect(">1  news", " Filter  abc")
}

func TestDialogDimsTheRest(t *testing.T) {
	term := cursestest.New(t, "xterm-direct", 8, 32)
	start(term, strings.NewReader("WARN a line that needs two rows\n"), "1/1")
	before := term.Cell(0, 4)

	term.Press(curses.KeyEnter)
	term.Expect(
		">1  WARN a line that needs two r",
		"    ┌─ Line 1 ─────────────┐",
		"    │                      │",
		"    │ WARN a line that     │",
		"    │ needs two rows       │",
		"    │                      │",
		"    └──────────────────────┘",
		" log  1/1",
	)
	dimmed := dark.warning.Blend(curses.RGB(0, 0, 0), 0.35)
	if got := term.Cell(0, 4).FG; got != dimmed {
		t.Errorf("behind the dialog the level is %v, want %v", got, dimmed)
	}
	if got := term.Cell(3, 6); got.FG != dark.warning || got.BG != dark.raised {
		t.Errorf("in the dialog the level is %+v", got)
	}

	term.Press(curses.KeyEscape)
	if got := term.Cell(0, 4); got != before {
		t.Errorf("after the dialog the level is %+v, want %+v", got, before)
	}
}

func TestThemeFollowsTheTerminal(t *testing.T) {
	term := cursestest.New(t, "xterm-direct", 4, 30)
	term.SetTheme(curses.ThemeLight)
	start(term, strings.NewReader("one\n"), "1/1")
	for _, want := range []theme{light, dark, light} {
		if got := term.Cell(1, 0).BG; got != want.page {
			t.Errorf("the page is %v, want %v", got, want.page)
		}
		term.Type("t")
	}
}

func TestSurvivesAnySize(t *testing.T) {
	term := cursestest.New(t, "xterm", 5, 30)
	start(term, strings.NewReader("日本語のログ\n"), "1/1")
	for _, keys := range []string{"\n", "/本"} {
		term.Type(keys)
		for _, size := range [][2]int{{1, 1}, {2, 3}, {5, 5}, {9, 4}, {3, 30}} {
			term.Resize(size[0], size[1])
		}
	}
	term.Type("\n")
	term.Expect(">1  日本語のログ", "", ` log  1/1 with "本", following`)
}

func TestReportsReadError(t *testing.T) {
	broken := errors.New("broken disk")
	term := cursestest.New(t, "xterm", 5, 30)
	term.Run(func(screen *curses.Screen) error { return view(screen, "log", iotest.ErrReader(broken)) })
	if err := term.Wait(); !errors.Is(err, broken) {
		t.Errorf("got %v, want %v", err, broken)
	}
}

func TestReadLines(t *testing.T) {
	want := []string{"é", "", "b"}
	for name, text := range map[string]string{
		"LF":              "é\n\nb\n",
		"no last newline": "é\n\nb",
		"CR LF":           "é\r\n\r\nb\r\n",
		"CR CR LF":        "é\r\r\n\r\r\nb\r\r\n",
		"CR":              "é\r\rb\r",
		"byte-order mark": "\ufeffé\n\nb\n",
		"UTF-16LE":        "\xff\xfe\xe9\x00\n\x00\n\x00b\x00",
		"UTF-16BE":        "\xfe\xff\x00\xe9\x00\n\x00\n\x00b",
		"Windows-1252":    "\xe9\n\nb\n",
		"colors":          "\x1b[1;31mé\x1b[m\x1b[K\n\nb\n",
	} {
		var got []string
		err := readLines(strings.NewReader(text), func(line string) { got = append(got, line) })
		if err != nil || !slices.Equal(got, want) {
			t.Errorf("%s: got %q, %v", name, got, err)
		}
	}
}

func TestSplitAtLevel(t *testing.T) {
	for line, want := range map[string]string{
		"09:00 WARNING no ERROR yet":  "WARNING",
		"time=9 level=warn msg=x":     "warn",
		`{"level":"error","msg":"x"}`: "error",
		"2026/01/02 [error] 7#7":      "error",
		"panic: oh":                   "panic",
		"more info on ERRORS":         "",
	} {
		prefix, level, message := splitAtLevel(line)
		if level != want || prefix+level+message != line {
			t.Errorf("%q is cut into %q, %q, %q", line, prefix, level, message)
		}
	}
}

func TestTutorialShowsThisCode(t *testing.T) {
	read := func(path string) string {
		text, err := os.ReadFile(path)
		if err != nil {
			t.Fatal(err)
		}
		return strings.ReplaceAll(string(text), "\r\n", "\n")
	}
	paths, _ := filepath.Glob("*.go")
	var code string
	for _, path := range append(paths, "first/main.go") {
		code += read(path)
	}

	blocks := regexp.MustCompile("(?s)```go\n(.*?)```").FindAllStringSubmatch(read("../../docs/tutorial.md"), -1)
	if len(blocks) == 0 {
		t.Fatal("the tutorial has no code")
	}
	for _, block := range blocks {
		for declaration := range strings.SplitAfterSeq(block[1], "\n}\n") {
			declaration = strings.TrimPrefix(declaration, "\n")
			if !strings.Contains(code, declaration) {
				t.Errorf("the tutorial has code that the example lacks:\n%s", declaration)
			}
		}
	}
}
