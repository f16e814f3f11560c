package window

import (
	"slices"
	"strconv"
	"strings"
	"unicode"

	"github.com/purecurses/curses/internal/cell"
	"github.com/purecurses/curses/internal/colors"
)

// A LabelFormat is the arrangement of the soft labels.
type LabelFormat struct {
	Groups  []int // how many labels each group has
	Width   int   // the columns of each label
	Indexed bool  // a line above them names the keys
}

// Lines returns how many lines the labels take.
func (f LabelFormat) Lines() int {
	if f.Indexed {
		return 2
	}
	return 1
}

// Labels are the labels of the function keys, drawn on a strip. They count from 0.
type Labels struct {
	Attr   colors.Attr // what labels are drawn with
	Hidden bool

	window *Window
	format LabelFormat
	labels []label
}

type label struct {
	text    string
	align   int // how many halves of the spare columns go before the text
	x       int
	changed bool // it has not been drawn on the window since
}

// Init makes l empty labels on the strip w.
func (l *Labels) Init(w *Window, format LabelFormat, attr colors.Attr) {
	*l = Labels{Attr: attr, window: w, format: format}
	for _, size := range format.Groups {
		l.labels = append(l.labels, make([]label, size)...)
	}
	l.spread()
	w.layout.labels = l
}

// Count returns how many labels there are.
func (l *Labels) Count() int { return len(l.labels) }

// Text returns the text of label i.
func (l *Labels) Text(i int) string { return l.labels[i].text }

// Set sets label i to what fits of text, from after its leading spaces up to its
// first control. align is 0 for the left, 1 for the center and 2 for the right.
func (l *Labels) Set(i int, text string, align int) {
	text = strings.TrimLeftFunc(text, unicode.IsSpace)
	if end := strings.IndexFunc(text, cell.IsControl); end >= 0 {
		text = text[:end]
	}
	label := &l.labels[i]
	label.text, _ = l.window.Measure().Clip(text, l.format.Width)
	label.align = align
	label.changed = true
}

// Touch has Draw draw all labels again.
func (l *Labels) Touch() {
	for i := range l.labels {
		l.labels[i].changed = true
	}
}

// Erase fills the labels' lines with the background of the main window.
func (l *Labels) Erase() {
	l.window.background = l.window.layout.main.background
	l.window.Erase()
}

// refit draws the labels anew on a window whose width may have changed.
func (l *Labels) refit() {
	l.Erase()
	l.spread()
	l.Draw()
}

// spread places the labels one column apart, with the spare columns between groups.
func (l *Labels) spread() {
	count, width, groups := len(l.labels), l.format.Width, l.format.Groups
	spare := l.window.view.Cols - count*width - (count - len(groups))
	gap := max(spare/(len(groups)-1), 1)
	n, x := 0, 0
	for _, size := range groups {
		for range size {
			l.labels[n].x = x
			n++
			x += width + 1
		}
		x += gap - 1
	}
	l.Touch()
}

// Draw draws the labels that have changed on their window.
func (l *Labels) Draw() {
	hasChanged := func(label label) bool { return label.changed }
	if l.Hidden || !slices.ContainsFunc(l.labels, hasChanged) {
		return
	}
	w := l.window
	if l.format.Indexed {
		w.SetAttr(w.layout.main.Attr())
		w.FillRect(0, 0, 1, w.view.Cols, Cell{Rune: '─'})
		for i, label := range l.labels {
			l.drawText(0, label.x, "F"+strconv.Itoa(i+1))
		}
	}
	w.SetAttr(l.Attr)
	for i := range l.labels {
		label := &l.labels[i]
		if !label.changed {
			continue
		}
		label.changed = false
		spare := l.format.Width - w.Measure().Width(label.text)
		before := spare * label.align / 2
		padded := strings.Repeat(" ", before) + label.text + strings.Repeat(" ", spare-before)
		l.drawText(w.view.Lines-1, label.x, padded)
	}
}

// drawText draws as much of text as a narrow terminal has room for.
func (l *Labels) drawText(y, x int, text string) {
	if x < l.window.view.Cols {
		l.window.SetCursor(y, x)
		_ = l.window.AddClipped(text, -1) // A cluster that is too long is drawn as far as it goes.
	}
}
