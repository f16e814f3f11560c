package main

import (
	"errors"
	"fmt"
	"image"
	"math"
	"path/filepath"
	"slices"

	"github.com/lucasb-eyer/go-colorful"

	"github.com/purecurses/curses"
	"github.com/purecurses/curses/internal/chroma"
	"github.com/purecurses/curses/internal/vt"
)

var depths = []curses.Depth{curses.DepthRGB, curses.Depth256, curses.Depth16, curses.Depth8, curses.DepthNone}

// chafaSettings are its defaults, and those for its best quality in each of its color spaces.
var chafaSettings = [][]string{{}, {"--work=9"}, {"--work=9", "--color-space=din99d"}}

// A miss is the mean distance between a quadrant and that part of the image, by two
// measures. This library reduces colors in OKLab, and neither program in CIEDE2000.
// Both are scaled so that black is 100 from white.
type miss struct{ ciede2000, okLab float64 }

// printErrors prints the miss of each program, with chafa's least in parentheses.
func printErrors(files []string) error {
	fmt.Println("| Picture | Depth | CIEDE2000 | chafa (its best) | OKLab | chafa (its best) |")
	fmt.Println("| --- | --- | ---: | ---: | ---: | ---: |")
	for _, path := range files {
		img, err := load(path)
		if err != nil {
			return err
		}
		wanted := shrink(img, fit(img))
		for _, depth := range depths {
			ours, err := wanted.missOfOurs(img, depth)
			if err != nil {
				return err
			}
			usual, least, err := wanted.missOfChafa(path, depth)
			if err != nil {
				return err
			}
			fmt.Printf("| %s | %v | %.2f | %.2f (%.2f) | %.2f | %.2f (%.2f) |\n", filepath.Base(path), depth,
				ours.ciede2000, usual.ciede2000, least.ciede2000, ours.okLab, usual.okLab, least.okLab)
		}
	}
	return nil
}

// fit returns the most cells that img can fill in its proportions.
func fit(img image.Image) image.Point {
	size := img.Bounds().Size()
	width, height := float64(size.X), float64(size.Y)/2
	scale := min(cols/width, lines/height)
	return image.Pt(max(int(math.Round(scale*width)), 1), max(int(math.Round(scale*height)), 1))
}

// A target has the color that each quadrant should have, in rows.
type target struct {
	cells  image.Point
	colors [][]colorful.Color
}

// shrink averages the light of evenly spread points. It shares no code with package picture.
func shrink(img image.Image, cells image.Point) target {
	const across = 24 // points along each side of a quadrant
	bounds := img.Bounds()
	pixel := func(quadrant, point, quadrants, pixels int) int {
		return (2*(quadrant*across+point) + 1) * pixels / (2 * quadrants * across)
	}
	t := target{cells: cells, colors: make([][]colorful.Color, 2*cells.Y)}
	for y := range 2 * cells.Y {
		for x := range 2 * cells.X {
			var red, green, blue float64
			for i := range across * across {
				at := image.Pt(pixel(x, i%across, 2*cells.X, bounds.Dx()), pixel(y, i/across, 2*cells.Y, bounds.Dy())).Add(bounds.Min)
				c, _ := colorful.MakeColor(img.At(at.X, at.Y))
				r, g, b := c.LinearRgb()
				red += r / (across * across)
				green += g / (across * across)
				blue += b / (across * across)
			}
			t.colors[y] = append(t.colors[y], colorful.LinearRgb(red, green, blue))
		}
	}
	return t
}

func (t target) newTerminal() *vt.Terminal {
	return vt.New(t.cells.Y, t.cells.X, vt.Options{BCE: true})
}

func (t target) missOfOurs(img image.Image, depth curses.Depth) (m miss, err error) {
	terminal := t.newTerminal()
	err = drawOurs(terminal, img, t.cells, depth, func() { m = t.missOf(terminal) })
	return m, errors.Join(err, terminal.Err())
}

// missOfChafa returns that with its defaults, and the least with any of its settings.
func (t target) missOfChafa(path string, depth curses.Depth) (usual, least miss, err error) {
	for i, options := range chafaSettings {
		text, err := output(chafa(path, t.cells, depth, append(options, "--stretch")...))
		if err != nil {
			return usual, least, err
		}
		terminal := t.newTerminal()
		terminal.Write(text)
		if err := terminal.Err(); err != nil {
			return usual, least, err
		}
		m := t.missOf(terminal)
		if i == 0 {
			usual, least = m, m
		}
		least = miss{ciede2000: min(least.ciede2000, m.ciede2000), okLab: min(least.okLab, m.okLab)}
	}
	return usual, least, nil
}

// blocks has at index n the character that covers the quadrants of n's bits.
var blocks = []string{" ", "▘", "▝", "▀", "▖", "▌", "▞", "▛", "▗", "▚", "▐", "▜", "▄", "▙", "▟", "█"}

// missOf measures what a terminal shows. It has xterm's palette, and is white on black.
func (t target) missOf(terminal *vt.Terminal) miss {
	var m miss
	weight := 100 / float64(4*t.cells.X*t.cells.Y) // colorful's lightness runs to 1
	for y, row := range t.colors {
		for x, wanted := range row {
			c := terminal.Rows[y/2][x/2]
			covered := slices.Index(blocks, c.Text)
			if covered < 0 {
				return miss{ciede2000: math.Inf(1), okLab: math.Inf(1)}
			}
			isInk := covered>>(y%2*2+x%2)&1 == 1
			shown := valueOf(c.BG, 0x000000)
			if isInk != (c.Style&vt.Reverse != 0) {
				shown = valueOf(c.FG, 0xffffff)
			}
			m.ciede2000 += weight * wanted.DistanceCIEDE2000(shown)
			m.okLab += weight * distanceInOKLab(wanted, shown)
		}
	}
	return m
}

func distanceInOKLab(c, d colorful.Color) float64 {
	cL, cA, cB := c.OkLab()
	dL, dA, dB := d.OkLab()
	return math.Hypot(cL-dL, math.Hypot(cA-dA, cB-dB))
}

func valueOf(c vt.Color, byDefault chroma.RGB) colorful.Color {
	value := byDefault
	switch {
	case c >= vt.RGB:
		value = chroma.RGB(c &^ vt.RGB)
	case c != vt.Default:
		value = chroma.Xterm(uint8(c))
	}
	r, g, b := value.Bytes()
	return colorful.Color{R: float64(r) / 255, G: float64(g) / 255, B: float64(b) / 255}
}
