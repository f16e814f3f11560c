package curses

import (
	"cmp"

	"github.com/purecurses/curses/internal/colors"
	"github.com/purecurses/curses/internal/window"
)

// A LabelFormat is the number and grouping of the soft labels. The values are
// those that slk_init takes.
type LabelFormat int

// The formats of soft labels.
const (
	Labels323      LabelFormat = iota // 8 labels of 8 columns, grouped 3, 2, 3
	Labels44                          // 8 labels of 8 columns, grouped 4, 4
	Labels444                         // 12 labels of 5 columns, grouped 4, 4, 4
	Labels444Index                    // the same, under a line that names the keys
)

func (f LabelFormat) arrangement() window.LabelFormat {
	switch f {
	case Labels323:
		return window.LabelFormat{Groups: []int{3, 2, 3}, Width: 8}
	case Labels44:
		return window.LabelFormat{Groups: []int{4, 4}, Width: 8}
	}
	return window.LabelFormat{Groups: []int{4, 4, 4}, Width: 5, Indexed: f == Labels444Index}
}

// An Alignment places a text within its soft label. The values are those that
// slk_set takes.
type Alignment int

// The alignments.
const (
	AlignLeft Alignment = iota
	AlignCenter
	AlignRight
)

// SoftLabels are the labels of the function keys, at the bottom of a screen. They
// are numbered from 1. Like a window, they show at their next Refresh.
type SoftLabels struct {
	window *Window
	core   window.Labels
}

func (s *Screen) addSoftLabels(format LabelFormat) error {
	if err := checkRange("soft label format", int(format), int(Labels323), int(Labels444Index)); err != nil {
		return err
	}
	arrangement := format.arrangement()
	w, err := s.newStrip(arrangement.Lines(), false)
	if err != nil {
		return err
	}
	attr := AttrStandout
	standoutLostInColor := s.entry.Number("ncv")&int(AttrStandout) != 0
	if standoutLostInColor {
		attr = AttrReverse
	}
	s.labels = &SoftLabels{window: w}
	s.labels.core.Init(&w.core, arrangement, colors.Attr(attr))
	return nil
}

// SoftLabels returns the screen's soft labels. Without [WithSoftLabels] it returns
// nil, whose methods fail.
func (s *Screen) SoftLabels() *SoftLabels {
	if s == nil {
		return nil
	}
	return s.labels
}

// lock locks the labels' screen, unless it fails.
func (l *SoftLabels) lock() error {
	if l == nil {
		return fail(ErrInvalid, "the screen has no soft labels; open it with WithSoftLabels")
	}
	if !l.window.lock() {
		return ErrClosed
	}
	return nil
}

// Set sets the text of label n (slk_set, slk_wset). It drops the spaces at the
// start, and keeps what fits in the label and comes before any control.
func (l *SoftLabels) Set(n int, text string, align Alignment) error {
	if err := l.lock(); err != nil {
		return err
	}
	defer l.window.unlock()
	err := cmp.Or(
		checkRange("soft label", n, 1, l.core.Count()),
		checkRange("alignment", int(align), int(AlignLeft), int(AlignRight)),
	)
	if err != nil {
		return err
	}
	l.core.Set(n-1, text, int(align))
	return nil
}

// Label returns the text of label n, or "" if there is no such label (slk_label).
func (l *SoftLabels) Label(n int) string {
	if err := l.lock(); err != nil {
		return ""
	}
	defer l.window.unlock()
	if n < 1 || n > l.core.Count() {
		return ""
	}
	return l.core.Text(n - 1)
}

// AttrSet sets the attributes and color that labels are drawn with, which are
// AttrStandout at first (slk_attrset, slk_attr_set, slk_color). A label that is
// already showing keeps its own until it is set again or touched.
func (l *SoftLabels) AttrSet(a Attr) {
	if err := l.lock(); err == nil {
		defer l.window.unlock()
		l.core.Attr = colors.Attr(a).Defined()
	}
}

// AttrGet returns the attributes and color that labels are drawn with (slk_attr).
func (l *SoftLabels) AttrGet() Attr {
	if err := l.lock(); err != nil {
		return AttrNormal
	}
	defer l.window.unlock()
	return Attr(l.core.Attr)
}

// Touch has the next refresh draw all labels again (slk_touch).
func (l *SoftLabels) Touch() {
	if err := l.lock(); err == nil {
		defer l.window.unlock()
		l.core.Touch()
	}
}

// Refresh shows the labels that have changed (slk_refresh). As with a window, the
// terminal's cursor goes there, so refresh the window that reads keys last.
func (l *SoftLabels) Refresh() error {
	if err := l.lock(); err != nil {
		return err
	}
	defer l.window.unlock()
	if l.core.Hidden {
		return nil
	}
	return l.refresh()
}

func (l *SoftLabels) refresh() error {
	l.core.Draw()
	l.window.noutRefresh()
	return l.window.screen.update()
}

// NoutRefresh is Refresh without the [Screen.Update] (slk_noutrefresh).
func (l *SoftLabels) NoutRefresh() {
	if err := l.lock(); err != nil {
		return
	}
	defer l.window.unlock()
	if !l.core.Hidden {
		l.core.Draw()
		l.window.noutRefresh()
	}
}

// Clear takes the labels off the terminal at once, and until Restore (slk_clear).
// Their lines get the background of Stdscr.
func (l *SoftLabels) Clear() error {
	if err := l.lock(); err != nil {
		return err
	}
	defer l.window.unlock()
	l.core.Hidden = true
	l.core.Erase()
	return l.refresh()
}

// Restore shows the labels again at once (slk_restore).
func (l *SoftLabels) Restore() error {
	if err := l.lock(); err != nil {
		return err
	}
	defer l.window.unlock()
	l.core.Hidden = false
	l.core.Touch()
	return l.refresh()
}
