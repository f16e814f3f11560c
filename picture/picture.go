// Package picture draws an image in a window, in block characters.
//
//	img, _, err := image.Decode(file)
//	if err != nil {
//		return err
//	}
//	if err := picture.Draw(w, img); err != nil {
//		return err
//	}
//	return w.Refresh()
//
// It needs nothing of the terminal but colors and a font with the characters
// from U+2580 on, so it also works through tmux and SSH.
package picture

import (
	"fmt"
	"image"
	"math"
	"reflect"

	"github.com/purecurses/curses"
)

// Draw draws img in the middle of w, as large as fits in its proportions. A cell
// is taken to be twice as high as it is wide. To draw in a part of a window, pass
// a window from [curses.Window.Derive]. The cursor stays where it is, and nothing
// shows until the next refresh.
//
// Each cell covers four parts of the image, but has only two colors. Draw averages
// the light in each part, and chooses the half or quadrant block that shows the
// four best. The colors are RGB, and the screen reduces them to what the terminal
// has. Where the terminal does not take UTF-8, and with [curses.WithAmbiguousWide],
// each cell shows as a blank of one color.
//
// Without colors the picture is in two tones, those of plain text and its
// background. That is also the case before [curses.Screen.StartColor]. Draw again
// after changing to or from [curses.DepthNone].
//
// A cell in which the image is wholly transparent keeps what it had. In any other,
// the cell's background shows through, and its text is lost. Blending with the
// terminal's own background needs [curses.Screen.QueryColors] or a known
// [curses.Screen.Theme]. Without those, a part on it is either opaque or left out.
//
// Draw returns [curses.ErrInvalid] if img is nil, and [curses.ErrClosed] if the
// window's screen is not open. An empty image draws nothing.
func Draw(w *curses.Window, img image.Image) error {
	if isNil(img) {
		return fmt.Errorf("%w: the image to draw is nil", curses.ErrInvalid)
	}
	cursorY, cursorX := w.Cursor()
	if err := w.Move(cursorY, cursorX); err != nil { // this tells whether w can be drawn on
		return err
	}
	if img.Bounds().Empty() {
		return nil
	}

	lines, cols := w.Size()
	area := place(img.Bounds(), lines, cols)
	scaled := newScaler(img, 2*area.Dx(), 2*area.Dy())
	p := newPainter(w)
	upper := make([]light, 2*area.Dx())
	lower := make([]light, 2*area.Dx())
	for y := range area.Dy() {
		scaled.row(2*y, upper)
		scaled.row(2*y+1, lower)
		for x := range area.Dx() {
			parts := quadrants{upper[2*x], upper[2*x+1], lower[2*x], lower[2*x+1]}
			if err := p.paint(area.Min.Y+y, area.Min.X+x, parts); err != nil {
				return err
			}
		}
	}
	return w.Move(cursorY, cursorX)
}

// isNil also knows a nil pointer, such as an *image.RGBA that was never set.
func isNil(img image.Image) bool {
	value := reflect.ValueOf(img)
	return img == nil || value.Kind() == reflect.Pointer && value.IsNil()
}

// place returns the cells that an image takes in a window of that size.
func place(bounds image.Rectangle, lines, cols int) image.Rectangle {
	const cellHeight = 2 // in the widths of a cell
	width, height := sizeOf(bounds)
	height /= cellHeight
	scale := min(float64(cols)/width, float64(lines)/height)
	size := image.Point{
		X: max(int(math.Round(scale*width)), 1),
		Y: max(int(math.Round(scale*height)), 1),
	}
	corner := image.Pt(cols, lines).Sub(size).Div(2)
	return image.Rectangle{Min: corner, Max: corner.Add(size)}
}

// sizeOf does not overflow, as Dx and Dy may.
func sizeOf(r image.Rectangle) (width, height float64) {
	return float64(r.Max.X) - float64(r.Min.X), float64(r.Max.Y) - float64(r.Min.Y)
}
