package colors

import "testing"

func TestWhichColorsTint(t *testing.T) {
	s := newStage(t, supports["8 colors"], Depth8)
	for c, want := range map[Color]Color{0: rgbBlack, 255: RGBTag | 0xeeeeee} {
		tint, ok := NewTint(&s.pens, c, 1)
		wantEqual(t, "whether a color tints", ok, true)
		wantEqual(t, "what it covers", tint.Attr(bold|ColorAttr(1, 2)), bold|ColorAttr(want, want))
	}
	for _, c := range []Color{Default, 256, Invalid, Inherit} {
		_, ok := NewTint(&s.pens, c, 1)
		wantEqual(t, "whether what is no color tints", ok, false)
	}
}
