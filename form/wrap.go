package form

import "slices"

// This file finds room for one character, by growing the field or by wrapping
// words. A function that reports false has changed neither the text nor the
// cursor, though the field may have grown.

// putText is put for a character that the user enters.
func (f *Form) putText(char string) bool {
	width := f.current.measure(char)
	if width == 0 || len(char) > maxCharBytes {
		return false
	}
	return f.put(character(char, width), f.overlay)
}

// putAnyhow is putText, and if that fails in a field of several lines, inserts the
// character by breaking lines anew. C refuses a character in a line that is full,
// however much room there is below.
func (f *Form) putAnyhow(char string) bool {
	if f.putText(char) {
		return true
	}
	b := f.current.buffer
	width := f.current.measure(char)
	isCharacter := width > 0 && width <= b.width && len(char) <= maxCharBytes
	if !isCharacter || b.oneLine || f.overlay {
		return false
	}
	return f.spill(slices.Clone(f.line()).insert(f.x, character(char, width)))
}

// spill puts l in place of the cursor's line. What does not fit goes before the next
// line, and so on. The cursor stays on its cell of l.
func (f *Form) spill(l line) bool {
	b := f.current.buffer
	var filled []line
	y, x := f.y, f.x
	for at := f.y; l.end() > b.width; at++ {
		if !f.needLineBelow(at) {
			return false
		}
		cut := l.wordStart(b.width)
		inWord := cut == 0 || f.current.NoWrap
		if inWord {
			cut = l.charStart(b.width)
		}
		if y == at && x >= cut {
			y, x = y+1, x-cut
		}
		filled = append(filled, l[:cut:cut])
		rest := slices.Clone(l[cut:l.end()])
		wordGoesOn := inWord && b.isFull(at)
		if !wordGoesOn {
			rest = append(rest, space)
		}
		l = append(rest, b.lines[at+1]...)
	}
	copy(b.lines[f.y:], append(filled, l.before(b.width)))
	f.y, f.x = y, x
	return true
}

// put inserts the cells of one character at the cursor, or with overlay writes
// them over what is there. The cursor ends up on that character.
func (f *Form) put(char line, overlay bool) bool {
	if f.current.buffer.oneLine {
		return f.putInOneLine(char, overlay)
	}
	b := f.current.buffer
	y, x := f.y, f.x
	if x+len(char) > b.width {
		// A wide character does not start in the last column.
		if len(char) > b.width || !f.needLineBelow(y) {
			return false
		}
		if !overlay && f.line().end() > x { // What is there has to follow it.
			return f.spill(slices.Clone(f.line()).insert(x, char))
		}
		y, x = y+1, 0
	}

	height := len(b.lines)
	l := slices.Clone(b.lines[y])
	switch {
	case overlay:
		l = l.overwrite(x, char)
	case l.end() == b.width:
		return false
	default:
		l = l.insert(x, char)
	}

	// The last word moves down once it touches the end of the line.
	end := l.end()
	keep := end
	if end >= b.width && !f.current.NoWrap && f.needLineBelow(y) {
		if start := l.wordStart(end); start > 0 {
			keep = start
		}
	}
	if keep > b.width {
		return false
	}
	wraps := keep < end
	if wraps && !f.pushDown(y+1, l[keep:end]) {
		return false
	}
	if len(b.lines) > height {
		l = l.tidy() // as growing has done to the other lines
	}
	if wraps {
		l = l[:keep]
	}
	b.lines[y] = l.before(b.width)
	if wraps && x >= keep {
		y, x = y+1, x-keep
	}
	f.y, f.x = y, x
	return true
}

func (f *Form) putInOneLine(char line, overlay bool) bool {
	b := f.current.buffer
	needed := f.x + len(char)
	if !overlay {
		needed = max(f.x, f.line().end()) + len(char)
	}
	for needed > b.width {
		if !f.grow() {
			return false
		}
	}
	if overlay {
		f.setLine(f.line().overwrite(f.x, char))
	} else {
		f.setLine(f.line().insert(f.x, char).before(b.width))
	}
	return true
}

// pushDown puts words and a space at the start of line y. The words that this
// pushes off the line's end move down in their turn.
func (f *Form) pushDown(y int, words line) bool {
	b := f.current.buffer
	if len(words) > b.width {
		return false
	}
	room := max(b.width-len(words)-1, 0) // for what the line has now
	if b.lines[y].end() > room {
		if !f.needLineBelow(y) {
			return false
		}
		l := b.lines[y]
		keep := l.wordStart(l.skipBlanks(room))
		if !f.pushDown(y+1, l[keep:l.end()]) {
			return false
		}
		b.lines[y] = b.lines[y].before(keep)
	}
	moved := append(slices.Clone(words).tidy(), space)
	b.lines[y] = append(moved, b.lines[y]...).before(b.width)
	return true
}
