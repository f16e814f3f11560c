package colors

import (
	"os"
	"path/filepath"
	"testing"

	"github.com/purecurses/curses/internal/cell"
	"github.com/purecurses/curses/internal/pairtable"
	"github.com/purecurses/curses/internal/render"
	"github.com/purecurses/curses/internal/terminfo"
)

const rgbBlack = RGBTag

// A stage has started pens and all that they work with, on a screen of 24 by 80 cells.
type stage struct {
	support  Support
	pairs    pairtable.Table
	palette  Palette
	screen   cell.View
	pens     Pens
	renderer *render.Renderer
}

func newStage(t *testing.T, support Support, depth Depth) *stage {
	t.Helper()
	s := &stage{support: support, screen: cell.NewView(24, 80)}
	s.palette = NewPalette(&s.support)
	s.pens = NewPens(&s.support, &s.pairs, &s.palette, &s.screen, depth)
	s.pens.Start()
	s.renderer = newRenderer(t, "xterm-256color", &s.pens)
	s.renderer.Resize(s.screen.Lines, s.screen.Cols)
	s.fill(s.screen.Bounds(), ' ', Normal)
	return s
}

func newRenderer(t *testing.T, term string, pens render.PenSource) *render.Renderer {
	t.Helper()
	compiled, err := os.ReadFile(filepath.Join("..", "..", "testdata", "terminfo", term+".ti"))
	if err != nil {
		t.Fatal(err)
	}
	entry, err := terminfo.Decode(compiled)
	if err != nil {
		t.Fatal(err)
	}
	return render.New(entry, pens, render.Options{})
}

func (s *stage) pen(a Attr) render.Pen { return s.pens.Pen(uint64(a)) }

func (s *stage) picturePen(a Attr) render.Pen {
	halfBlock := cell.Cell{Text: cell.Narrow('▀'), Attr: uint64(a)}
	return s.pens.Pen(halfBlock.PenKey())
}

func (s *stage) fill(area cell.Rect, r rune, a Attr) {
	for y := area.Top; y < area.Top+area.Lines; y++ {
		for x := area.Left; x < area.Left+area.Cols; x++ {
			s.screen.Set(y, x, cell.Cell{Text: cell.Narrow(r), Attr: uint64(a)})
		}
	}
}

// update draws a frame as a screen does, and returns what that sends.
func (s *stage) update(background Attr) string {
	s.pens.FollowPage(s.renderer, background)
	s.pens.MarkStale(s.renderer, AtUpdate)
	s.renderer.Update(&s.screen, 0, 0)
	return s.takeOutput()
}

// repaint returns what is sent with no update.
func (s *stage) repaint() string {
	s.pens.MarkStale(s.renderer, AtOnce)
	s.renderer.Repaint()
	return s.takeOutput()
}

func (s *stage) takeOutput() string { return takeOutput(s.renderer) }

func takeOutput(r *render.Renderer) string {
	sent := string(r.Take())
	r.Written(true)
	return sent
}

func wantEqual[T comparable](t *testing.T, what string, got, want T) {
	t.Helper()
	if got != want {
		t.Errorf("%s = %#v, want %#v", what, got, want)
	}
}
