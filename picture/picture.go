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
	"cmp"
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
// Draw returns [curses.ErrInvalid] if img is nil or cannot be read, as when a part
// of it is nil or too short for its bounds. It returns [curses.ErrClosed] if the
// window's screen is not open. An empty image draws nothing.
func Draw(w *curses.Window, img image.Image) error {
	if isNil(img) {
		return fmt.Errorf("%w: the image to draw is nil", curses.ErrInvalid)
	}
	cursorY, cursorX := w.Cursor()
	if err := w.Move(cursorY, cursorX); err != nil { // this tells whether w can be drawn on
		return err
	}
	var bounds image.Rectangle
	if err := readImage(func() { bounds = img.Bounds() }); err != nil {
		return err
	}
	if bounds.Empty() {
		return nil
	}

	lines, cols := w.Size()
	err := drawIn(w, place(bounds, lines, cols), img)
	return cmp.Or(err, w.Move(cursorY, cursorX))
}

// drawIn draws img in those cells of w.
func drawIn(w *curses.Window, area image.Rectangle, img image.Image) error {
	scaled := newScaler(img, 2*area.Dx(), 2*area.Dy())
	p := newPainter(w)
	upper := make([]light, 2*area.Dx())
	lower := make([]light, 2*area.Dx())
	// An image that is too short fails at its end, so that is tried before a cell changes.
	if err := readImage(func() { scaled.row(2*area.Dy()-1, lower) }); err != nil {
		return err
	}
	for y := range area.Dy() {
		err := readImage(func() {
			scaled.row(2*y, upper)
			scaled.row(2*y+1, lower)
		})
		if err != nil {
			return err
		}
		for x := range area.Dx() {
			parts := quadrants{upper[2*x], upper[2*x+1], lower[2*x], lower[2*x+1]}
			if err := p.paint(area.Min.Y+y, area.Min.X+x, parts); err != nil {
				return err
			}
		}
	}
	return nil
}

// readImage calls read, and returns its panic as an error. An image has no other way
// to tell that it is malformed, and its type may be any, so it cannot be checked first.
func readImage(read func()) (err error) {
	defer func() {
		if cause := recover(); cause != nil {
			err = fmt.Errorf("%w: the image cannot be read: %v", curses.ErrInvalid, cause)
		}
	}()
	read()
	return nil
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
