package colors

import "testing"

func TestLooksLight(t *testing.T) {
	gray := func(level uint16) Reported { return Reported{level << 8, level << 8, level << 8} }
	for _, c := range []struct {
		fg, bg uint16
		want   bool
	}{{0xff, 0, false}, {0, 0xff, true}, {0x10, 0x70, true}, {0xf0, 0x90, false}, {0, 0, false}, {0xff, 0xff, true}} {
		palette := NewPalette(&Support{})
		palette.LearnDefault(Foreground, gray(c.fg))
		palette.LearnDefault(Background, gray(c.bg))
		if palette.LooksLight() != c.want {
			t.Errorf("gray %d on %d looks light: %v, want %v", c.fg, c.bg, !c.want, c.want)
		}
	}
}
