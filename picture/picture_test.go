package picture_test

import (
	"errors"
	"fmt"
	"image"
	"image/color"
	"image/draw"
	"io"
	"math"
	"slices"
	"testing"

	"github.com/purecurses/curses"
	"github.com/purecurses/curses/cursestest"
	"github.com/purecurses/curses/picture"
)

var (
	red   = curses.RGB(255, 0, 0)
	blue  = curses.RGB(0, 0, 255)
	white = curses.RGB(255, 255, 255)
	black = curses.RGB(0, 0, 0)
)

// imageOf makes a pixel of each letter: red, blue, white, black, half-transparent
// white, and for a dot nothing. Its corner is not at the origin.
func imageOf(rows ...string) image.Image {
	colors := map[rune]color.NRGBA{
		'r': {255, 0, 0, 255}, 'b': {0, 0, 255, 255}, 'w': {255, 255, 255, 255}, 'k': {0, 0, 0, 255},
		'h': {255, 255, 255, 128},
	}
	corner := image.Pt(-3, 7)
	img := image.NewNRGBA(image.Rect(0, 0, len(rows[0]), len(rows)).Add(corner))
	for y, row := range rows {
		for x, letter := range row {
			img.SetNRGBA(corner.X+x, corner.Y+y, colors[letter])
		}
	}
	return img
}

// cellsOf is imageOf with a letter for each quadrant, which is two pixels high.
func cellsOf(upper, lower string) image.Image { return imageOf(upper, upper, lower, lower) }

func newTerminal(t *testing.T, lines, cols int, opts ...curses.Option) *cursestest.Terminal {
	opts = append([]curses.Option{curses.WithDepth(curses.DepthRGB)}, opts...)
	term := cursestest.New(t, "xterm-256color", lines, cols, opts...)
	if err := errors.Join(term.Screen().StartColor(), term.Screen().UseDefaultColors()); err != nil {
		t.Fatal(err)
	}
	return term
}

func show(t *testing.T, term *cursestest.Terminal, img image.Image) {
	t.Helper()
	w := term.Screen().Stdscr()
	if err := errors.Join(picture.Draw(w, img), w.Refresh()); err != nil {
		t.Fatal(err)
	}
}

func expectCell(t *testing.T, term *cursestest.Terminal, x int, text string, fg, bg curses.Color) {
	t.Helper()
	want := cursestest.Cell{Text: text, FG: fg, BG: bg}
	if got := term.Cell(0, x); got != want {
		t.Errorf("column %d is %+v, want %+v", x, got, want)
	}
}

func TestEveryPatternOfTwoColorsIsExact(t *testing.T) {
	blocks := []rune(" ▘▝▀▖▌▞▛▗▚▐▜▄▙▟█")
	for pattern := range 16 {
		var letters string
		for quadrant := range 4 {
			letters += string("br"[pattern>>quadrant&1])
		}
		term := newTerminal(t, 1, 1)
		show(t, term, cellsOf(letters[:2], letters[2:]))

		got := term.Cell(0, 0)
		covered := slices.Index(blocks, []rune(got.Text)[0])
		for quadrant := range 4 {
			shown := []curses.Color{got.BG, got.FG}[covered>>quadrant&1]
			want := []curses.Color{blue, red}[pattern>>quadrant&1]
			if covered < 1 || shown != want {
				t.Errorf("%s is drawn as %+v", letters, got)
			}
		}
	}
}

func TestFitsInProportionInTheMiddle(t *testing.T) {
	for _, c := range []struct {
		width, height int
		want          []string
	}{
		{100, 100, []string{"  ▀▀▀▀▀▀", "  ▀▀▀▀▀▀", "  ▀▀▀▀▀▀"}},
		{1, 1, []string{"  ▀▀▀▀▀▀", "  ▀▀▀▀▀▀", "  ▀▀▀▀▀▀"}},
		{50, 10, []string{"", "▀▀▀▀▀▀▀▀▀▀"}},
		{5000, 1, []string{"", "▀▀▀▀▀▀▀▀▀▀"}},
		{1, 5000, []string{"    ▀", "    ▀", "    ▀"}},
		{0, 5, nil},
	} {
		term := newTerminal(t, 3, 10)
		show(t, term, image.NewGray(image.Rect(0, 0, c.width, c.height)))
		term.Expect(c.want...)
	}
}

func TestAveragesLightAndNotBytes(t *testing.T) {
	term := newTerminal(t, 1, 1)
	show(t, term, imageOf(slices.Repeat([]string{"wkwk", "kwkw"}, 4)...))
	gray := curses.RGB(188, 188, 188)
	expectCell(t, term, 0, "▀", gray, gray)
}

func TestAPixelCountsByTheAreaThatItCovers(t *testing.T) {
	term := newTerminal(t, 1, 1)
	show(t, term, imageOf(slices.Repeat([]string{"kww"}, 6)...))
	expectCell(t, term, 0, "▌", curses.RGB(156, 156, 156), white) // a third of full light

	show(t, term, imageOf("k", "w", "w"))
	expectCell(t, term, 0, "▀", curses.RGB(156, 156, 156), white)
}

func TestEveryFlatColorStaysExact(t *testing.T) {
	term := newTerminal(t, 1, 1)
	for v := range 256 {
		img := image.NewRGBA(image.Rect(0, 0, 7, 13))
		c := color.RGBA{uint8(v), uint8(255 - v), uint8(v / 2), 255}
		draw.Draw(img, img.Rect, image.NewUniform(c), image.Point{}, draw.Src)
		show(t, term, img)
		expectCell(t, term, 0, "▀", curses.ColorOf(c), curses.ColorOf(c))
	}
}

// plainImage hides the type of an image, so that only At can read it.
type plainImage struct{ image.Image }

// endless has the widest bounds that there are.
type endless struct{ *image.Uniform }

func (endless) Bounds() image.Rectangle {
	return image.Rect(math.MinInt, math.MinInt, math.MaxInt, math.MaxInt)
}

func TestTakesEveryKindOfImage(t *testing.T) {
	bounds := image.Rect(3, 5, 9, 17)
	gray := color.Gray{Y: 100}
	ycbcr := image.NewYCbCr(bounds, image.YCbCrSubsampleRatio420)
	copy(ycbcr.Y, slices.Repeat([]byte{100}, len(ycbcr.Y)))
	copy(ycbcr.Cb, slices.Repeat([]byte{128}, len(ycbcr.Cb)))
	copy(ycbcr.Cr, ycbcr.Cb)
	images := []image.Image{ycbcr, plainImage{ycbcr}, image.NewUniform(gray), endless{image.NewUniform(gray)}}
	for _, img := range []draw.Image{
		image.NewRGBA64(bounds), image.NewNRGBA64(bounds), image.NewGray16(bounds), image.NewCMYK(bounds),
		image.NewPaletted(bounds, color.Palette{color.Black, gray}),
	} {
		draw.Draw(img, bounds, image.NewUniform(gray), image.Point{}, draw.Src)
		images = append(images, img)
	}
	for _, img := range images {
		t.Run(fmt.Sprintf("%T", img), func(t *testing.T) {
			term := newTerminal(t, 1, 1)
			show(t, term, img)
			expectCell(t, term, 0, "▀", curses.ColorOf(gray), curses.ColorOf(gray))
		})
	}
}

func TestTransparentPartsKeepWhatTheWindowHad(t *testing.T) {
	term := newTerminal(t, 1, 6)
	w := term.Screen().Stdscr()
	term.Screen().InitPair(1, curses.ColorRed, curses.ColorGreen)
	w.AddCells([]curses.Cell{
		{Rune: 'a', Attr: curses.ColorPair(1)},
		{Rune: 'b'},
		{Rune: 'c', Attr: curses.ColorPair(1)},
		{Rune: 'd', Attr: curses.ColorAttr(red, blue)},
		{Rune: 'e', Attr: curses.ColorAttr(red, blue) | curses.AttrReverse},
		{Rune: '█', Attr: curses.ColorAttr(red, blue)},
	})
	show(t, term, cellsOf("..r.rrhh.w..", "..r..rhh..ww"))
	expectCell(t, term, 0, "a", curses.ColorRed, curses.ColorGreen)
	expectCell(t, term, 1, "▌", red, curses.ColorDefault)
	expectCell(t, term, 2, "▜", red, curses.ColorGreen)
	expectCell(t, term, 3, "▀", curses.RGB(188, 188, 255), curses.RGB(188, 188, 255))
	expectCell(t, term, 4, "▝", white, red)
	expectCell(t, term, 5, "▄", white, red)
}

func TestBlendsWithTheTerminalOnlyIfItsColorIsKnown(t *testing.T) {
	for theme, want := range map[curses.Theme]curses.Color{
		curses.ThemeUnknown: red,
		curses.ThemeDark:    curses.RGB(225, 0, 0),
		curses.ThemeLight:   curses.RGB(255, 137, 137),
	} {
		term := newTerminal(t, 1, 1)
		if theme != curses.ThemeUnknown {
			term.Screen().SetTheme(theme)
		}
		show(t, term, imageOf(slices.Repeat([]string{"rrr.rrr."}, 16)...))
		if got := term.Cell(0, 0); got.FG != want {
			t.Errorf("on %v, three quarters of red give %+v, want %v", theme, got, want)
		}
	}
}

func TestWithoutColorsItHasTwoTones(t *testing.T) {
	for theme, want := range map[curses.Theme]string{curses.ThemeDark: "█▛", curses.ThemeLight: " ▗█"} {
		term := newTerminal(t, 1, 3, curses.WithDepth(curses.DepthNone))
		term.Screen().SetTheme(theme)
		show(t, term, cellsOf("wwwwkk", "wwwkbk"))
		term.Expect(want)
	}

	vt100 := cursestest.New(t, "vt100", 1, 3)
	show(t, vt100, cellsOf("wwwwkk", "wwwkbk"))
	vt100.Expect("█▛")
}

func TestWithoutColorsItLeavesALightPagePlain(t *testing.T) {
	term := newTerminal(t, 1, 4, curses.WithDepth(curses.DepthNone))
	term.Screen().Stdscr().Bkgd(' ', curses.ColorAttr(black, curses.RGB(250, 250, 250)))
	show(t, term, cellsOf("wwkkkk", "wwkkkk"))
	for x := range 4 {
		if term.Cell(0, x).Attr != curses.AttrNormal {
			t.Errorf("cell %d is %v", x, term.Cell(0, x))
		}
	}
}

func TestUsesBlanksWhereThereAreNoBlocks(t *testing.T) {
	for name, option := range map[string]curses.Option{
		"ASCII":          curses.WithEnv([]string{"LANG=C"}),
		"Latin-1":        curses.WithEnv([]string{"LANG=de_DE.ISO-8859-1"}),
		"ambiguous wide": curses.WithAmbiguousWide(),
	} {
		t.Run(name, func(t *testing.T) {
			term := newTerminal(t, 1, 3, option)
			show(t, term, cellsOf("rrbbkk", "rrbbkk"))
			for x, want := range []curses.Color{red, blue, black} {
				expectCell(t, term, x, " ", curses.ColorDefault, want)
			}
		})
	}
}

func TestLeavesTheCursorAndIgnoresTheAttributes(t *testing.T) {
	term := newTerminal(t, 1, 3)
	w := term.Screen().Stdscr()
	w.ScrollOK(true)
	w.AttrSet(curses.AttrReverse)
	w.Move(0, 1)
	show(t, term, cellsOf("rrrrrr", "bbbbbb"))
	expectCell(t, term, 2, "▀", red, blue)
	if _, x := w.Cursor(); x != 1 || w.AttrGet() != curses.AttrReverse {
		t.Errorf("the cursor is in column %d, with the attributes %v", x, w.AttrGet())
	}
}

func TestRefusesWhatItCannotDraw(t *testing.T) {
	screen := newTerminal(t, 1, 1).Screen()
	w := screen.Stdscr()
	for _, img := range []image.Image{nil, (*image.RGBA)(nil)} {
		if err := picture.Draw(w, img); !errors.Is(err, curses.ErrInvalid) {
			t.Errorf("a nil %T gives %v", img, err)
		}
	}
	screen.Close()
	for _, w := range []*curses.Window{w, nil, {}} {
		if err := picture.Draw(w, imageOf("r")); !errors.Is(err, curses.ErrClosed) {
			t.Errorf("a window that is not open gives %v", err)
		}
	}
}

func TestRefusesAMalformedImage(t *testing.T) {
	bounds := image.Rect(0, 0, 8, 8)
	short := image.NewGray(bounds)
	short.Pix = slices.Clip(short.Pix[:63])
	noChroma := image.NewYCbCr(bounds, image.YCbCrSubsampleRatio420)
	noChroma.Cr = nil
	pastPalette := image.NewPaletted(bounds, color.Palette{color.White})
	pastPalette.Pix[0] = 1
	for name, img := range map[string]image.Image{
		"no color":         &image.Uniform{},
		"no pixels":        &image.RGBA{Rect: bounds, Stride: 32},
		"a pixel short":    short,
		"no chroma":        noChroma,
		"nil in palette":   image.NewPaletted(bounds, color.Palette{nil}),
		"past the palette": pastPalette,
		"wraps nil":        plainImage{},
	} {
		t.Run(name, func(t *testing.T) {
			term := newTerminal(t, 2, 4)
			w := term.Screen().Stdscr()
			w.AddStr("old")
			if err := picture.Draw(w, img); !errors.Is(err, curses.ErrInvalid) {
				t.Errorf("Draw gives %v", err)
			}
			w.Refresh()
			term.Expect("old")
		})
	}
}

func TestWithoutColorsOrBlocksItUsesReversedBlanks(t *testing.T) {
	for name, setUp := range map[string]func(*curses.Screen){
		"before StartColor": func(*curses.Screen) {},
		"after StartColor":  func(s *curses.Screen) { s.StartColor() },
		"light pair 0": func(s *curses.Screen) {
			s.StartColor()
			s.AssumeDefaultColors(curses.ColorBlack, curses.ColorWhite)
		},
		"light pair": func(s *curses.Screen) {
			s.StartColor()
			s.InitPair(1, curses.ColorBlack, curses.ColorWhite)
			s.Stdscr().Bkgd(' ', curses.ColorPair(1))
		},
		"light ColorAttr": func(s *curses.Screen) {
			s.StartColor()
			s.Stdscr().Bkgd(' ', curses.ColorAttr(black, white))
		},
	} {
		for _, entry := range []string{"xterm-256color", "tmux-256color", "vt100"} {
			t.Run(name+"/"+entry, func(t *testing.T) {
				term := cursestest.New(t, entry, 1, 4, curses.WithEnv([]string{"LANG=C", "NO_COLOR=1"}))
				setUp(term.Screen())
				show(t, term, cellsOf("wwwwwkkk", "wwwkkkkk"))
				for x, want := range []curses.Attr{curses.AttrReverse, curses.AttrReverse, curses.AttrNormal, curses.AttrNormal} {
					if got := term.Cell(0, x); got.Text != " " || got.Attr != want {
						t.Errorf("column %d is %+v, want a blank in %v", x, got, want)
					}
				}
			})
		}
	}
}

func BenchmarkTwelveMegapixels(b *testing.B) {
	screen, err := curses.NewScreen(nil, io.Discard, curses.WithTerm("xterm-direct"), curses.WithSize(50, 200))
	if err != nil {
		b.Fatal(err)
	}
	defer screen.Close()
	screen.StartColor()
	photo := image.NewYCbCr(image.Rect(0, 0, 4000, 3000), image.YCbCrSubsampleRatio420)
	for i := range photo.Y {
		photo.Y[i] = uint8(i / 7)
	}
	for b.Loop() {
		picture.Draw(screen.Stdscr(), photo)
	}
}
