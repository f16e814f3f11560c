package form

import (
	"slices"
	"strings"

	"github.com/clipperhouse/uax29/v2/graphemes"
)

const (
	maxSide      = 1<<15 - 1 // lines or columns of a field, grown or not
	maxCells     = 1 << 22   // lines times columns of a field
	maxCharBytes = 256       // bytes of a character with its marks
	tabSize      = 8
)

// A buffer holds all the text of a field, shown or not. Linked fields share one.
type buffer struct {
	lines []line
	width int

	// oneLine tells that the buffer grows and scrolls sideways. Other buffers
	// do so downward.
	oneLine bool

	// widens is that of the field when the text was laid out.
	widens bool

	// linked tells that several fields have the buffer.
	linked bool

	// version counts the changes that every field of the buffer must show.
	version int
}

// length returns the buffer's size in the direction in which it grows.
func (b *buffer) length() int {
	if b.oneLine {
		return b.width
	}
	return len(b.lines)
}

// extend adds blank columns or lines, up to the given length.
func (b *buffer) extend(length int) {
	if b.oneLine {
		b.width = length
		return
	}
	b.lines = append(b.lines, make([]line, length-len(b.lines))...)
}

func (b *buffer) lastLine() int { return len(b.lines) - 1 }

// isFull reports whether line y has no room for the first character of the next.
func (b *buffer) isFull(y int) bool {
	return b.lines[y].end()+b.lines[y+1].charEnd(0) > b.width
}

// used returns the number of lines up to the last one that has text.
func (b *buffer) used() int {
	n := len(b.lines)
	for n > 0 && b.lines[n-1].end() == 0 {
		n--
	}
	return n
}

func (b *buffer) tidy() {
	for y, l := range b.lines {
		b.lines[y] = l.tidy()
	}
}

// clone returns a buffer that shares no memory with b.
func (b *buffer) clone() *buffer {
	c := *b
	c.lines = make([]line, len(b.lines))
	for y, l := range b.lines {
		c.lines[y] = slices.Clone(l)
	}
	return &c
}

// text returns the lines with newlines between them, and no trailing blanks.
func (b *buffer) text() string {
	var text strings.Builder
	for y, l := range b.lines[:b.used()] {
		if y > 0 {
			text.WriteByte('\n')
		}
		l.trimmed().writeTo(&text)
	}
	return text.String()
}

// paddedText returns all cells, one line after the other.
func (b *buffer) paddedText() string {
	var text strings.Builder
	for _, l := range b.lines {
		l.writeTo(&text)
		text.WriteString(strings.Repeat(" ", b.width-len(l)))
	}
	return text.String()
}

// blankAt reports whether a cell is blank. The offset counts cells from the
// start of the first line, through the ends of lines.
func (b *buffer) blankAt(offset int) bool {
	return b.lines[offset/b.width].at(offset % b.width).blank()
}

// skipForward returns the first offset from the given one on where a run of
// blanks, or of other cells, is over. It reports false if the run never ends.
func (b *buffer) skipForward(offset int, blanks bool) (int, bool) {
	for next := offset; next < len(b.lines)*b.width; next++ {
		if b.blankAt(next) != blanks {
			return next, true
		}
	}
	return offset, false
}

// skipBack returns where the run of blanks, or of other cells, that ends at the
// offset starts.
func (b *buffer) skipBack(offset int, blanks bool) int {
	for offset > 0 && b.blankAt(offset-1) == blanks {
		offset--
	}
	return offset
}

// layOut breaks text into at most height lines of width columns. A line ends at
// a newline, and where it is full. The result is false if more than blanks was
// left out.
func layOut(text string, height, width int, measure func(string) int) ([]line, bool) {
	text = strings.ToValidUTF8(text, "\uFFFD")
	lines := []line{nil}
	chars := graphemes.FromString(text)
	for chars.Next() {
		char := chars.Value()
		last := lines[len(lines)-1]
		newline := char == "\n" || char == "\r\n"

		var cells line
		switch {
		case newline:
		case char == "\t":
			stop := min(len(last)+tabSize-len(last)%tabSize, width)
			cells = slices.Repeat(line{space}, stop-len(last))
		case len(char) > maxCharBytes:
			return lines, false
		case measure(char) == 0:
			lines[len(lines)-1] = attach(last, char)
		default:
			cells = character(char, measure(char))
		}

		if newline || len(last)+len(cells) > width {
			if len(lines) == height || len(cells) > width {
				return lines, strings.Trim(text[chars.Start():], " \t\r\n") == ""
			}
			lines = append(lines, nil)
		}
		lines[len(lines)-1] = append(lines[len(lines)-1], cells...)
	}
	return lines, true
}

// attach adds text of no width to the last character of a line. At the start of
// a line it goes on a space.
func attach(l line, text string) line {
	if len(l) == 0 {
		l = line{space}
	}
	x := l.charStart(len(l) - 1)
	if len(l[x])+len(text) <= maxCharBytes {
		l[x] += cell(text)
	}
	return l
}
