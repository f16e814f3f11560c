package picture

import (
	"image"
	"image/color"
	"image/draw"
	"math"
)

// A scaler scales an image by area: each pixel that it returns is the mean light
// of the rectangle that it covers. It reads one row of the image at a time, so its
// memory does not grow with the image's height.
type scaler struct {
	source        image.Image
	columns, rows []span
	pixels        *image.RGBA // the row of source that was read last
	narrowed      []light     // that row, scaled to the new width
	narrowedY     int         // its number, from 0
}

// A span is the stretch of an image's pixels that becomes one pixel. It may cover
// its first and last only in part:
//
//	|  first  |         |  last   |
//	|-----[=================]-----|
//	before                   after
type span struct {
	first, last   int
	before, after float64 // the shares of those pixels that are left out
	length        float64
}

// divide cuts a side of that many pixels into equal spans.
func divide(pixels, count int) []span {
	spans := make([]span, count)
	for i := range spans {
		from := float64(i) * float64(pixels) / float64(count)
		to := float64(i+1) * float64(pixels) / float64(count)
		spans[i] = span{
			first:  int(from),
			last:   int(math.Ceil(to)) - 1,
			before: from - math.Floor(from),
			after:  math.Ceil(to) - to,
			length: to - from,
		}
	}
	return spans
}

// weight returns how much pixel n counts in the mean.
func (s span) weight(n int) float64 {
	covered := 1.0
	if n == s.first {
		covered -= s.before
	}
	if n == s.last {
		covered -= s.after
	}
	return covered / s.length
}

func newScaler(source image.Image, width, height int) *scaler {
	source = thinIfHuge(source)
	size := source.Bounds().Size()
	return &scaler{
		source:    source,
		columns:   divide(size.X, width),
		rows:      divide(size.Y, height),
		pixels:    image.NewRGBA(image.Rect(0, 0, size.X, 1)),
		narrowed:  make([]light, width),
		narrowedY: -1,
	}
}

// row fills out with row y of the scaled image.
func (s *scaler) row(y int, out []light) {
	clear(out)
	covered := s.rows[y]
	for sourceY := covered.first; sourceY <= covered.last; sourceY++ {
		weight := covered.weight(sourceY)
		for x, l := range s.narrow(sourceY) {
			out[x] = out[x].plus(l.times(weight))
		}
	}
}

// narrow returns row y of the source, scaled to the new width.
func (s *scaler) narrow(y int) []light {
	if y == s.narrowedY {
		return s.narrowed
	}
	// Package draw has a fast path for each of the usual kinds of image.
	draw.Draw(s.pixels, s.pixels.Rect, s.source, s.source.Bounds().Min.Add(image.Pt(0, y)), draw.Src)
	for x, covered := range s.columns {
		pix := s.pixels.Pix[4*covered.first : 4*covered.last+4]
		total := sum(pix)
		total = total.plus(sum(pix[:4]).times(-covered.before))
		total = total.plus(sum(pix[len(pix)-4:]).times(-covered.after))
		s.narrowed[x] = total.times(1 / covered.length)
	}
	s.narrowedY = y
	return s.narrowed
}

// sum adds up the light of pixels of an [image.RGBA].
func sum(pix []uint8) light {
	var total light
	for ; len(pix) >= 4; pix = pix[4:] {
		if pix[3] == 255 {
			total = total.plus(light{linear[pix[0]], linear[pix[1]], linear[pix[2]], 1})
		} else {
			total = total.plus(lightOfPixel(pix[0], pix[1], pix[2], pix[3]))
		}
	}
	return total
}

// A thinned image has evenly spread pixels of a larger one.
type thinned struct {
	image.Image
	size image.Point
}

// thinIfHuge bounds the work on an image that is computed and not stored. An
// [image.Uniform] claims four billion billion pixels.
func thinIfHuge(img image.Image) image.Image {
	const mostPixels, longestSide, thinnedSide = 1 << 27, 1 << 16, 1 << 11
	width, height := sizeOf(img.Bounds())
	if width*height <= mostPixels && max(width, height) <= longestSide {
		return img
	}
	return thinned{Image: img, size: image.Pt(int(min(width, thinnedSide)), int(min(height, thinnedSide)))}
}

func (t thinned) Bounds() image.Rectangle { return image.Rectangle{Max: t.size} }

func (t thinned) At(x, y int) color.Color {
	whole := t.Image.Bounds()
	width, height := sizeOf(whole)
	wholeX := float64(whole.Min.X) + (float64(x)+0.5)*width/float64(t.size.X)
	wholeY := float64(whole.Min.Y) + (float64(y)+0.5)*height/float64(t.size.Y)
	return t.Image.At(int(math.Floor(wholeX)), int(math.Floor(wholeY)))
}
