// Package colors turns the attributes of a cell into the pen that draws it, and
// keeps track of which cells that has changed for. The rules of the curses calls
// are in the root package; this is their mechanics.
//
//	attributes ──► two colors ──► an index or RGB ──► within the depth ──► render.Pen
//	           pair table,      Palette            meaning.Rules        ncv
//	           pair 0
//
// A cell holds the number of its pair and not the colors, so a changed pair
// changes no cell, and comparing cells would find nothing to draw. It reaches the
// terminal in three steps:
//
//  1. The call tells [Pens.PairChanged], which notes the pair if it is on the screen.
//  2. Before output is sent, [Pens.MarkStale] has the renderer go over the cells
//     that the terminal shows, and mark those in a noted pair as stale.
//  3. A stale cell equals no other, so the renderer paints it. For that it asks
//     [Pens.Pen], which looks the pair up anew.
//
// Nothing here has a lock. The screen's lock guards it all.
package colors

// A Color is a curses.Color: [Default], a plain number of the terminal's, or one
// of the two tags with a value.
type Color int32

const (
	// Default stands for the color of pair 0, or in pair 0 for the terminal's own.
	Default Color = -1
	// MaxPlain is the highest plain number, and the mask of a value under a tag.
	MaxPlain = 1<<valueBits - 1
	// Invalid is a number that is no color on any terminal.
	Invalid Color = MaxPlain + 1

	// The tags lie far from any number that a program might arrive at by accident.
	RGBTag     Color = 'R' << valueBits // over 0xRRGGBB
	IndexedTag Color = 'I' << valueBits // over the number of one of the usual 256

	// Inherit is a side of an Attr that a window fills in as it draws. No cell has it.
	Inherit Color = 'H' << valueBits

	valueBits = 24
)

// IsRGB reports whether c has the RGBTag.
func (c Color) IsRGB() bool { return c&^MaxPlain == RGBTag }

// IsIndexed reports whether c has the IndexedTag.
func (c Color) IsIndexed() bool { return c&^0xff == IndexedTag }

// A Side is the foreground or the background.
type Side int

const (
	Foreground Side = iota
	Background
)
