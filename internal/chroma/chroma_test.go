package chroma

import (
	"math"
	"slices"
	"strconv"
	"testing"
)

func paletteOf(size int, color func(uint8) RGB) (palette []RGB) {
	for n := range size {
		palette = append(palette, color(uint8(n)))
	}
	return palette
}

func TestLabOfKnownColors(t *testing.T) {
	for c, want := range map[RGB]Lab{
		0x000000: {}, 0xffffff: {1, 0, 0}, 0xff0000: {0.627955, 0.224863, 0.125846}, 0x0000ff: {0.452014, -0.032457, -0.311528},
	} {
		if got := c.Lab(); got.squaredDistance(want) > 1e-11 {
			t.Errorf("%06x is %v, want %v", c, got, want)
		}
	}
}

func TestLabRoundTrips(t *testing.T) {
	for c := RGB(0); c < 1<<24; c += 255 {
		if got := c.Lab().RGB(); got != c {
			t.Fatalf("%06x comes back as %06x", c, got)
		}
	}
}

func TestColorsOutsideSRGBAreClipped(t *testing.T) {
	for c, want := range map[Lab]RGB{{L: 1.5}: 0xffffff, {L: -1}: 0} {
		if got := c.RGB(); got != want {
			t.Errorf("%v is %06x, want %06x", c, got, want)
		}
	}
}

func TestCubeRoot(t *testing.T) {
	for x := 1e-6; x < 1.1; x *= 1.001 {
		got := cubeRoot(x)
		want := math.Cbrt(x)
		if math.Abs(got-want) > 1e-13*want {
			t.Fatalf("the cube root of %v is %v, want %v", x, got, want)
		}
	}
}

// The extremes lie on the faces of the sRGB cube.
func TestEveryColorLiesInABox(t *testing.T) {
	for i := range RGB(1 << 16) {
		a := uint8(i >> 8)
		b := uint8(i)
		for _, c := range []RGB{Pack(0, a, b), Pack(a, 0, b), Pack(a, b, 0), Pack(255, a, b), Pack(a, 255, b), Pack(a, b, 255)} {
			const span = float64(boxesAB) / boxesPerUnit
			lab := c.Lab()
			below := min(lab.L, lab.A-lowestA, lab.B-lowestB) < 0
			above := lab.L*boxesPerUnit >= boxesL || max(lab.A-lowestA, lab.B-lowestB) >= span
			if below || above {
				t.Fatalf("%06x is %v", c, lab)
			}
		}
	}
}

func TestNearestIsExactOnLargePalettes(t *testing.T) {
	edited := paletteOf(256, func(n uint8) RGB { return RGB(n) * 0x9e3779 & 0xffffff })
	twoColors := paletteOf(256, func(n uint8) RGB { return RGB(n%2) * 0x808080 }) // its lists run out of room
	for _, palette := range [][]RGB{paletteOf(256, Xterm), paletteOf(88, Xterm88), edited, twoColors} {
		r := NewReducer(palette)
		for c := RGB(0); c < 1<<24; c += 211 {
			lab := c.Lab()
			least := math.Inf(1)
			for _, e := range r.entries[themeColors:len(palette)] {
				least = min(least, lab.squaredDistance(e))
			}
			n := r.Nearest(c.Lab())
			if n < themeColors || lab.squaredDistance(palette[n].Lab()) != least {
				t.Fatalf("%06x becomes color %d of %d, which is not the nearest", c, n, len(palette))
			}
		}
	}
}

func TestSmallPalettesKeepTheKind(t *testing.T) {
	for _, size := range []int{8, 16} {
		r := NewReducer(paletteOf(size, Xterm))
		for level := range RGB(256) {
			n := r.Nearest((level * 0x010101).Lab())
			if !slices.Contains([]uint8{0, 7, 8, 15}, n) {
				t.Errorf("gray %d becomes color %d of %d", level, n, size)
			}
		}
		for c, want := range map[RGB]uint8{
			0x800000: 1, 0xff6060: 1, 0x006400: 2, 0x90ee90: 2, 0xffd700: 3, 0x000080: 4, 0x6495ed: 4, 0x800080: 5, 0x008b8b: 6,
		} {
			n := r.Nearest(c.Lab())
			if n%8 != want {
				t.Errorf("%06x becomes color %d of %d, want the hue of %d", c, n, size, want)
			}
		}
	}
}

// The sectors and boxes only spare work.
func TestSmallPalettesGiveWhatAScanGives(t *testing.T) {
	for _, size := range []int{8, 16} {
		r := NewReducer(paletteOf(size, Xterm))
		const noColor = 1 << 24
		for c := RGB(0); c < 1<<24; c += 97 {
			got, want := r.Nearest(c.Lab()), r.NearestBut(c.Lab(), noColor)
			if got != want {
				t.Fatalf("%06x becomes color %d of %d, want %d", c, got, size, want)
			}
		}
	}
}

func TestTheUsualPalettesFitTheirRoom(t *testing.T) {
	for _, palette := range [][]RGB{paletteOf(256, Xterm), paletteOf(88, Xterm88), paletteOf(16, Xterm)} {
		r := NewReducer(palette)
		blocks, lists := cap(r.boxes.blocks), cap(r.boxes.lists)
		for c := RGB(0); c < 1<<24; c += 37 {
			r.Nearest(c.Lab())
		}
		if len(r.boxes.blocks) > blocks || len(r.boxes.lists) > lists {
			t.Errorf("%d colors take %d blocks and %d bytes of lists", len(palette), len(r.boxes.blocks), len(r.boxes.lists))
		}
	}
}

func TestHLS(t *testing.T) {
	for rgb, want := range map[[3]int][3]int{
		{0, 0, 1000}: {0, 50, 100}, {1000, 0, 0}: {120, 50, 100}, {0, 500, 0}: {240, 25, 100}, {500, 500, 500}: {0, 50, 0},
	} {
		h, l, s := HLS(rgb[0], rgb[1], rgb[2])
		if [3]int{h, l, s} != want {
			t.Errorf("%v is %d %d %d, want %v", rgb, h, l, s, want)
		}
	}
}

func BenchmarkNearest(b *testing.B) {
	for _, size := range []int{16, 256} {
		b.Run(strconv.Itoa(size), func(b *testing.B) {
			r := NewReducer(paletteOf(size, Xterm))
			var c RGB
			for b.Loop() {
				c = (c + 0x9e3779) & 0xffffff
				r.Nearest(c.Lab())
			}
		})
	}
}
