package render

import (
	"unicode/utf8"

	"github.com/purecurses/curses/internal/cell"
	"github.com/purecurses/curses/internal/quirks"
	"github.com/purecurses/curses/internal/terminfo"
)

// A charset spells text for a terminal that does not take UTF-8.
type charset struct {
	encoding quirks.Charset
	signs    map[rune]glyph // the signs of curses, which acsc may have
	noTilde  bool           // a Hazeltine takes ~ as the start of a command
}

// A glyph is the byte that draws a character.
type glyph struct {
	char  byte
	style Style // altCharset, Reverse or none; it toggles that of the cell
}

func newCharset(e *terminfo.Entry, encoding quirks.Charset) *charset {
	// Each sign, its key in acsc, and the ASCII that stands in for it.
	const (
		signs     = "→←↑↓█◆▒°±░☃┘┐┌└┼⎺⎻─⎼⎽├┤┴┬│≤≥π≠£·"
		keys      = "+,-.0`afghijklmnopqrstuvwxyz{|}~"
		fallbacks = "><^v#+:'###+++++~---_++++|<>*!fo"
	)
	var drawn [256]byte
	if e.Number("xmc") == 0 { // Otherwise changing the set takes up columns.
		acsc := e.Raw("acsc")
		for i := 0; i+1 < len(acsc); i += 2 {
			drawn[acsc[i]] = acsc[i+1]
		}
	}
	c := &charset{encoding: encoding, signs: map[rune]glyph{}, noTilde: e.Flag("hz")}
	for i, sign := range []rune(signs) {
		c.signs[sign] = glyph{char: fallbacks[i]}
		if char := drawn[keys[i]]; char != 0 {
			c.signs[sign] = glyph{char: char, style: altCharset}
		}
	}
	if c.noTilde {
		c.signs['⎺'] = glyph{char: '-'}
	}
	return c
}

// glyphOf returns the glyph for a cluster, which is ? if the terminal has none.
func (c *charset) glyphOf(spelling []byte) glyph {
	r, size := utf8.DecodeRune(spelling)
	if size < len(spelling) {
		return glyph{char: '?'}
	}
	if r == '~' && c.noTilde {
		return glyph{char: '`'}
	}
	r = nearestLine(r)
	if char, ok := c.encoding.Encode(r); ok {
		return glyph{char: char}
	}
	if g, ok := c.signs[r]; ok {
		return g
	}
	return glyph{char: '?'}
}

// lightLines has for each character from U+2500 to U+257F the nearest that curses
// or ASCII has, 16 on a line. It never changes.
var lightLines = []rune("" +
	`──││──││──││┌┌┌┌` +
	`┐┐┐┐└└└└┘┘┘┘├├├├` +
	`├├├├┤┤┤┤┤┤┤┤┬┬┬┬` +
	`┬┬┬┬┴┴┴┴┴┴┴┴┼┼┼┼` +
	`┼┼┼┼┼┼┼┼┼┼┼┼──││` +
	`─│┌┌┌┐┐┐└└└┘┘┘├├` +
	`├┤┤┤┬┬┬┴┴┴┼┼┼┌┐┘` +
	`└/\X─│─│─│─│─│─│`)

// nearestLine returns the light form of a heavy, double, dashed or rounded line,
// and any other character as it is.
func nearestLine(r rune) rune {
	if i := int(r - '─'); i >= 0 && i < len(lightLines) {
		return lightLines[i]
	}
	return r
}

// pictureGlyph returns a blank for a block of a picture, in the color that covers most of the cell.
func pictureGlyph(spelling []byte) glyph {
	switch string(spelling) {
	case "▀", "▄", "▌", "▐", "▖", "▗", "▘", "▝", "▚", "▞":
		return glyph{char: ' '}
	case "▙", "▛", "▜", "▟", "█":
		return glyph{char: ' ', style: Reverse}
	}
	return glyph{char: '?'}
}

// printGlyph prints a cell in the terminal's charset.
func (r *Renderer) printGlyph(c cell.Cell) {
	var room [cell.MaxCluster + 8]byte
	spelling := r.source.Append(room[:0], c.Text)
	g := r.charset.glyphOf(spelling)
	mayBePicture := g.char == '?' || string(spelling) == "█"
	if mayBePicture && r.pens.source.HasOwnColors(c.Attr) {
		g = pictureGlyph(spelling)
	}
	pen := r.pens.of(c.PenKey())
	pen.Style ^= g.style
	if !r.pen.drawsAs(pen, c.Text) {
		r.setPen(pen)
	}
	r.decorate(c.Text)
	for range c.Text.Width() {
		r.buf = append(r.buf, g.char)
	}
}
