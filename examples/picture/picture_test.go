package main

import (
	"bytes"
	"image"
	"image/color"
	"image/gif"
	"image/jpeg"
	"image/png"
	"io"
	"strings"
	"testing"

	"github.com/purecurses/curses"
	"github.com/purecurses/curses/cursestest"
)

// flag4 is orange over blue on the left, and on the right nothing over white.
func flag4() image.Image {
	picture := image.NewNRGBA(image.Rect(0, 0, 2, 2))
	picture.Set(0, 0, color.NRGBA{255, 135, 0, 255})
	picture.Set(0, 1, color.NRGBA{0, 0, 255, 255})
	picture.Set(1, 1, color.White)
	return picture
}

func TestStepsThroughTheDepths(t *testing.T) {
	term := cursestest.New(t, "xterm-256color", 2, 50, curses.WithEnv([]string{"COLORTERM=truecolor"}))
	term.Run(func(s *curses.Screen) error { return view(s, "a\x1b[2J.png", flag4()) })
	term.Expect(strings.Repeat(" ", 24)+"▀▄", " q quit   d depth: 24-bit color   2x2   a^[[2J.png")
	for _, want := range []cursestest.Cell{
		{Text: "▀", FG: curses.RGB(255, 135, 0), BG: curses.RGB(0, 0, 255)},
		{Text: "▀", FG: 208, BG: 21},
		{Text: "▀", FG: 9, BG: 4},
		{Text: "▀", FG: 1, BG: 4},
		{Text: "░", FG: curses.ColorDefault, BG: curses.ColorDefault},
		{Text: "▀", FG: curses.RGB(255, 135, 0), BG: curses.RGB(0, 0, 255)},
	} {
		if got := term.Cell(0, 24); got != want {
			t.Errorf("%s: got %+v, want %+v", term.Lines()[1], got, want)
		}
		term.Type("d")
	}
}

func TestRefitsOnResize(t *testing.T) {
	term := cursestest.New(t, "xterm-256color", 24, 80)
	term.Run(func(s *curses.Screen) error { return view(s, "flag", flag4()) })
	term.Resize(3, 8)
	term.Expect("  ▀▀", "  ▀▀▀▀", " q quit")
	term.Resize(1, 1)
	term.Type("q")
	if err := term.Wait(); err != nil {
		t.Error(err)
	}
}

func TestDecodes(t *testing.T) {
	for name, encode := range map[string]func(io.Writer, image.Image) error{
		"PNG":  png.Encode,
		"JPEG": func(w io.Writer, m image.Image) error { return jpeg.Encode(w, m, nil) },
		"GIF":  func(w io.Writer, m image.Image) error { return gif.Encode(w, m, nil) },
	} {
		var file bytes.Buffer
		if err := encode(&file, sunset()); err != nil {
			t.Fatal(err)
		}
		if _, err := decode(bytes.NewReader(file.Bytes()[:file.Len()/2])); err == nil || !strings.Contains(err.Error(), "damaged") {
			t.Errorf("half a %s: %v", name, err)
		}
		if picture, err := decode(&file); err != nil || picture.Bounds().Dx() != 640 {
			t.Errorf("%s: %v", name, err)
		}
	}
}

func TestRefusesBadFiles(t *testing.T) {
	for file, want := range map[string]string{
		"":                                   "not a PNG, JPEG or GIF",
		"some text":                          "not a PNG, JPEG or GIF",
		"GIF89a\xff\xff\xff\xff\x00\x00\x00": "65535×65535 pixels",
	} {
		if _, err := decode(strings.NewReader(file)); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%q: got %v, want %q", file, err, want)
		}
	}
}
