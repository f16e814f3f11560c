package render

import (
	"image"
	"regexp"
	"testing"

	"github.com/purecurses/curses/internal/cell"
	"github.com/purecurses/curses/internal/quirks"
	"github.com/purecurses/curses/internal/vt"
)

// pixels stands in the emulator for a cell of an image.
var pixels = vt.Cell{Text: "▒", Pen: vt.Plain}

// drawImage puts an image on the terminal behind the renderer's back.
func (r *rig) drawImage(rect cell.Rect) {
	for y := rect.Top; y < rect.Top+rect.Lines; y++ {
		for x := rect.Left; x < rect.Left+rect.Cols; x++ {
			r.terminal.Rows[y][x] = pixels
		}
	}
}

func TestLockedCellsAreLeftAlone(t *testing.T) {
	scrollsOrClears := regexp.MustCompile(`\x1b\[\d*[JLMST]`)
	for _, term := range []string{"xterm-256color", "tmux-256color", "linux", "ansi", "vt100"} {
		for seed := range seeds() {
			s := newScribbler(t, term, seed, seed%5 == 4)
			s.update()
			locked := map[image.Point]bool{}
			for frame := range 60 {
				if frame%6 == 0 {
					s.changeLocks(locked)
				}
				for range s.random.IntN(4) {
					s.change()
				}
				if frame%10 == 9 {
					s.Invalidate()
				}
				sent := s.update()
				if len(locked) > 0 && scrollsOrClears.MatchString(sent) {
					t.Fatalf("%s, seed %d, frame %d: sent %q", term, seed, frame, sent)
				}
				for y := range s.lines {
					for x := range s.cols {
						got, want := s.terminal.Rows[y][x].Visible(), s.expectedAround(locked, y, x)
						if got != want && !(s.omitsCorner && x >= s.cols-2) {
							t.Fatalf("%s, seed %d, frame %d: cell %d,%d is %v, want %v, after %q", term, seed, frame, y, x, got, want, sent)
						}
					}
				}
			}
		}
	}
}

// changeLocks locks or unlocks a rectangle, and draws an image in all locked cells.
func (s *scribbler) changeLocks(locked map[image.Point]bool) {
	rect := cell.Rect{Top: s.random.IntN(s.lines), Left: s.random.IntN(s.cols), Lines: 4, Cols: 1 + s.random.IntN(12)}
	on := s.random.IntN(2) == 0
	if !on && s.random.IntN(2) == 0 {
		rect = s.wanted.Bounds()
	}
	rect = rect.Intersect(s.wanted.Bounds())
	s.Lock(rect, on)
	for i := range rect.Lines * rect.Cols {
		at := image.Pt(rect.Left+i%rect.Cols, rect.Top+i/rect.Cols)
		delete(locked, at)
		if on {
			locked[at] = true
		}
	}
	for at := range locked {
		s.drawImage(cell.Rect{Top: at.Y, Left: at.X, Lines: 1, Cols: 1})
	}
	// The image has broken the wide characters at its sides, as it does in a terminal.
	for at := range locked {
		row := s.terminal.Rows[at.Y]
		if at.X+1 < s.cols && row[at.X+1].Text == "" {
			row[at.X+1].Text = "?"
		}
	}
}

// expectedAround is expected for a screen with an image in those cells.
func (r *rig) expectedAround(locked map[image.Point]bool, y, x int) vt.Cell {
	if locked[image.Pt(x, y)] {
		return pixels
	}
	want := r.expected(y, x)
	headX, head := r.wanted.Head(y, x)
	if head.Text.Width() == 2 && (locked[image.Pt(headX, y)] || locked[image.Pt(headX+1, y)]) {
		want.Text = " "
		want.Link = ""
		want.UnderlineColor = vt.Default
	}
	return want.Visible()
}

func TestImageSentBeforeTheFirstFrameStays(t *testing.T) {
	r := newXtermRig(t, 2, 8, 0)
	r.flush()
	rect := cell.Rect{Top: 1, Left: 2, Lines: 1, Cols: 3}
	r.Lock(rect, true)
	r.drawImage(rect)
	r.show("abcdefgh", "abcdefgh")
	r.wantLines("abcdefgh", "ab▒▒▒fgh")
}

func TestResizeAndLeaveUnlock(t *testing.T) {
	for name, event := range map[string]func(*rig){
		"Resize": func(r *rig) { r.Resize(1, 8) },
		"Leave":  func(r *rig) { r.Leave(); r.SetModes(Drawing) },
	} {
		t.Run(name, func(t *testing.T) {
			r := newXtermRig(t, 1, 8, 0)
			r.Lock(cell.Rect{Left: 2, Lines: 1, Cols: 3}, true)
			r.show("abcdefgh")
			r.wantLines("ab   fgh")
			event(r)
			r.update()
			r.wantLines("abcdefgh")
		})
	}
}

func TestScrollingIsBackAfterUnlocking(t *testing.T) {
	r := newXtermRig(t, 3, 60, quirks.Margins)
	r.Lock(cell.Rect{Lines: 1, Cols: 1}, true)
	r.update()
	r.Lock(cell.Rect{Lines: 1, Cols: 1}, false)
	r.show(prose(1, 60), prose(2, 60), prose(3, 60))
	wantContains(t, r.show(prose(2, 60), prose(3, 60), prose(4, 60)), prose(2, 20), false)
}

func TestFramesAroundALockDoNotAllocate(t *testing.T) {
	r := newXtermRig(t, 3, 60, 0)
	r.Lock(cell.Rect{Top: 1, Left: 5, Lines: 2, Cols: 9}, true)
	r.update()
	letter := byte('a')
	allocations := testing.AllocsPerRun(20, func() {
		letter++
		r.wanted.FillLines(0, r.lines, cell.Cell{Text: cell.ASCII(letter)})
		r.Update(&r.wanted, 0, 0)
		r.Take()
	})
	if allocations > 0 {
		t.Errorf("a frame allocates %v times", allocations)
	}
}
