package curses

import (
	"fmt"
	"io"
	"strings"
	"sync"
	"unicode/utf8"

	"github.com/purecurses/curses/internal/ansi"
	"github.com/purecurses/curses/internal/cell"
	"github.com/purecurses/curses/internal/colors"
	"github.com/purecurses/curses/internal/quickfmt"
	"github.com/purecurses/curses/internal/window"
)

// Cursor returns the position of the window's cursor (getyx).
func (w *Window) Cursor() (y, x int) {
	if !w.lockState() {
		return 0, 0
	}
	defer w.unlock()
	return w.core.Cursor()
}

// Move moves the window's cursor (wmove).
func (w *Window) Move(y, x int) error {
	if !w.lockState() {
		return ErrClosed
	}
	defer w.unlock()
	return w.move(y, x)
}

func (w *Window) move(y, x int) error {
	if !w.core.TryMove(y, x) {
		return w.checkPosition(y, x)
	}
	return nil
}

// moveAndDraw moves the cursor and draws, under one lock.
func (w *Window) moveAndDraw(y, x int, draw func() error) error {
	if !w.lock() {
		return ErrClosed
	}
	defer w.unlockAfterDrawing()
	if err := w.move(y, x); err != nil {
		return err
	}
	return draw()
}

// StringWidth returns the columns that s takes on one line, by the rule that
// drawing uses (wcswidth). Every control counts two, as [Window.AddNStr] shows it.
// A program that uses [WithAmbiguousWide] needs [Window.StringWidth].
func StringWidth(s string) int { return cell.Measure{}.Width(s) }

// StringWidth is like the function [StringWidth], and follows the screen's
// [WithAmbiguousWide].
func (w *Window) StringWidth(s string) int {
	if w == nil || w.screen == nil {
		return StringWidth(s)
	}
	return w.core.Measure().Width(s) // The measure never changes, so it needs no lock.
}

// AddCh draws r at the cursor, with a on top of the window's attributes, and
// moves the cursor on (waddch, wadd_wch). See AddStr for the rules.
func (w *Window) AddCh(r rune, a Attr) error {
	if !w.lock() {
		return ErrClosed
	}
	defer w.unlockAfterDrawing()
	return textError(w.core.AddRune(r, colors.Attr(a)))
}

// MvAddCh is Move and AddCh (mvwaddch).
func (w *Window) MvAddCh(y, x int, r rune, a Attr) error {
	if !w.lock() {
		return ErrClosed
	}
	defer w.unlockAfterDrawing()
	if !w.core.TryMove(y, x) {
		return w.checkPosition(y, x)
	}
	return textError(w.core.AddRune(r, colors.Attr(a)))
}

// AddStr draws s at the cursor and moves the cursor on (waddstr). Text wraps, unless
// [Window.SetWrap] has turned that off. At the bottom it scrolls the window, or ends
// with [ErrWindowFull].
//
// A cell holds a character with its marks of no width, or an emoji sequence.
// Newline clears the rest of the line and starts the next; return, backspace and
// tab move as usual. Other controls show as ^[ and the like, and invalid UTF-8 as
// U+FFFD, so no text can act on the terminal.
func (w *Window) AddStr(s string) error {
	if !w.lock() {
		return ErrClosed
	}
	defer w.unlockAfterDrawing()
	return textError(w.core.AddString(s))
}

// MvAddStr is Move and AddStr (mvwaddstr).
func (w *Window) MvAddStr(y, x int, s string) error {
	if !w.lock() {
		return ErrClosed
	}
	defer w.unlockAfterDrawing()
	if !w.core.TryMove(y, x) {
		return w.checkPosition(y, x)
	}
	return textError(w.core.AddString(s))
}

// SetWrap sets whether text that reaches the right edge goes on in the next line, as
// it does at first. C has no such call. With wrapping off, the rest of the line is
// dropped with no error, until a newline, a carriage return or a move of the cursor.
// That holds for AddCh, AddStr, Printf, Write and [NewANSIWriter] alike.
func (w *Window) SetWrap(on bool) {
	if w.lockState() {
		defer w.unlock()
		w.core.Clips = !on
	}
}

// AddNStr draws as much of s as fits in n columns, and in the line, and never
// wraps. A negative n stands for the rest of the line. All controls are shown,
// newline too.
//
// Despite its name it is not C's waddnstr, which counts bytes and wraps. A port
// needs [Window.AddStrPrefix] for that.
func (w *Window) AddNStr(s string, n int) error {
	if !w.lock() {
		return ErrClosed
	}
	defer w.unlockAfterDrawing()
	return textError(w.core.AddClipped(s, n))
}

// MvAddNStr is Move and AddNStr.
func (w *Window) MvAddNStr(y, x int, s string, n int) error {
	return w.moveAndDraw(y, x, func() error { return textError(w.core.AddClipped(s, n)) })
}

// AddStrPrefix is AddStr of the first n bytes of s, or of all of it if n is
// negative (waddnstr). As in C, a NUL ends the text. A character that n cuts is
// drawn if the next call brings the rest of it, and is otherwise dropped.
func (w *Window) AddStrPrefix(s string, n int) error {
	if !w.lock() {
		return ErrClosed
	}
	defer w.unlockAfterDrawing()
	return textError(w.core.AddPrefix(s, n))
}

// shortText is the longest text that Printf formats on the stack.
const shortText = 128

// maxKeptBuffer is the largest buffer that Printf keeps for its next call.
const maxKeptBuffer = 64 << 10

// formatBuffers holds *[]byte. Printf formats before it takes the screen's lock,
// since a String method may be slow or draw too, so a window cannot own the buffer.
var formatBuffers = sync.Pool{New: func() any { return new([]byte) }}

// Printf is AddStr of [fmt.Sprintf] (wprintw). It allocates nothing of its own.
func (w *Window) Printf(format string, args ...any) error {
	var room [shortText]byte
	if text, ok := quickfmt.Append(room[:0], format, args); ok {
		return w.AddStr(window.Borrow(text))
	}
	buf := formatBuffers.Get().(*[]byte)
	defer releaseBuffer(buf)
	*buf = fmt.Appendf((*buf)[:0], format, args...)
	return w.AddStr(window.Borrow(*buf))
}

// MvPrintf is Move and Printf (mvwprintw).
func (w *Window) MvPrintf(y, x int, format string, args ...any) error {
	var room [shortText]byte
	if text, ok := quickfmt.Append(room[:0], format, args); ok {
		return w.MvAddStr(y, x, window.Borrow(text))
	}
	buf := formatBuffers.Get().(*[]byte)
	defer releaseBuffer(buf)
	*buf = fmt.Appendf((*buf)[:0], format, args...)
	return w.MvAddStr(y, x, window.Borrow(*buf))
}

func releaseBuffer(buf *[]byte) {
	if cap(*buf) <= maxKeptBuffer {
		formatBuffers.Put(buf)
	}
}

// Write makes a window an [io.Writer] that draws as AddStr does, except that CR LF
// is a newline and does not erase its line. A character or a CR LF that is split
// between two writes arrives whole.
func (w *Window) Write(p []byte) (n int, err error) {
	if !w.lock() {
		return 0, ErrClosed
	}
	defer w.unlockAfterDrawing()
	n, err = w.core.Write(p)
	return n, textError(err)
}

// NewANSIWriter returns a writer that draws the output of a program such as git,
// ls, grep or a compiler at the cursor of w, as a terminal would show it. There
// is no C call for this.
//
// It follows colors and styles in all their forms, links, line-drawing characters,
// and the sequences that move, repeat or erase relative to the cursor. So spinners
// and progress bars of several lines update in place. Overstriking, as in a manual
// page, shows as bold and underline. All other sequences and controls are swallowed,
// so no text can act on the terminal or draw outside w. The input may be split at
// any byte.
//
// Styles go on top of the window's attributes, and the default colors are the
// window's. Other colors need [Screen.StartColor] and no pairs. Write changes
// neither the window's attributes nor its link, and refreshes nothing.
//
// Unlike in [Window.AddStr], newline and tab erase nothing, and a full line wraps
// only when more text comes. At the bottom of a window that does not scroll,
// Write drops text and returns [ErrWindowFull] until the cursor is moved, by the
// caller or by the text.
func NewANSIWriter(w *Window) io.Writer { return &ansiWriter{window: w} }

type ansiWriter struct {
	window *Window
	core   ansi.Writer // the screen's lock guards it
}

func (a *ansiWriter) Write(p []byte) (n int, err error) {
	if !a.window.lock() {
		return 0, ErrClosed
	}
	defer a.window.unlockAfterDrawing()
	return len(p), textError(a.core.Draw(&a.window.core, p))
}

// AddCells stores a row of cells from the cursor on, which stays where it is
// (waddchnstr, wadd_wchnstr). It is the fastest way to draw a picture.
//
// The window's attributes and background play no part. That is as in waddchnstr, but
// unlike wadd_wchnstr, which adds them. What does not fit in the line is left out. A
// Rune of 0 is a space, and another control is shown by its sign, such as ␛. A Cell of
// no width joins the one before it.
func (w *Window) AddCells(cells []Cell) error {
	if !w.lock() {
		return ErrClosed
	}
	defer w.unlockAfterDrawing()
	return textError(window.PutCells(&w.core, cells))
}

// MvAddCells is Move and AddCells (mvwaddchnstr).
func (w *Window) MvAddCells(y, x int, cells []Cell) error {
	return w.moveAndDraw(y, x, func() error { return textError(window.PutCells(&w.core, cells)) })
}

// AttrSet sets the attributes and color that the window draws with (wattrset).
func (w *Window) AttrSet(a Attr) {
	if w != nil { // Programs call this before every word, and the lock would double its cost.
		w.core.SetAttr(colors.Attr(a))
	}
}

// AttrOn adds attributes (wattron). A color or an underline style in a replaces
// the window's, except for a side that is [ColorInherit].
func (w *Window) AttrOn(a Attr) {
	switch {
	case w == nil:
	case !colors.Attr(a).Inherits():
		w.core.AttrOn(colors.Attr(a))
	case w.lockState():
		w.core.AttrOnInheriting(colors.Attr(a))
		w.unlock()
	}
}

// AttrOff removes attributes (wattroff). Any color in a removes the window's
// color, and any underline the window's underline.
func (w *Window) AttrOff(a Attr) {
	if w != nil {
		w.core.AttrOff(colors.Attr(a))
	}
}

// AttrGet returns the attributes and color that the window draws with (wattr_get).
func (w *Window) AttrGet() Attr {
	if w == nil {
		return AttrNormal
	}
	return Attr(w.core.Attr())
}

// ColorSet sets the pair that the window draws with, and keeps its attributes
// (wcolor_set).
func (w *Window) ColorSet(p Pair) error {
	if !w.lockState() {
		return ErrClosed
	}
	defer w.unlock()
	if err := w.screen.color.checkPair(p, 0); err != nil {
		return err
	}
	w.core.SetPair(int32(p))
	return nil
}

// SetUnderlineColor gives the underlines that the window draws next a color of
// their own, until it is called with [ColorDefault]. C has no such call. It takes
// the colors that [ColorAttr] takes, and does not turn underlining on. Like a link,
// the color belongs to the cells. A terminal without it uses the text's color.
func (w *Window) SetUnderlineColor(c Color) {
	if w.lockState() {
		defer w.unlock()
		w.core.SetUnderlineColor(colors.Color(c))
	}
}

// SetLink makes what the window draws next a hyperlink to url, until it is called
// with "". C has no such call. The link belongs to the cells, so it scrolls and is
// copied with them. A terminal without links shows only the text. Characters beyond
// ASCII reach the terminal percent-encoded.
//
// It refuses a url that has a control character, is not UTF-8, or is longer than
// 2 KiB, and then keeps the link that it had.
func (w *Window) SetLink(url string) error {
	if !w.lockState() {
		return ErrClosed
	}
	defer w.unlock()
	if err := checkLink(url); err != nil {
		return err
	}
	w.core.SetLink(url)
	return nil
}

func checkLink(url string) error {
	if len(url) > window.MaxLink {
		return fail(ErrTooLarge, "a link of %d bytes is past the limit of %d", len(url), window.MaxLink)
	}
	if !utf8.ValidString(url) {
		return fail(ErrInvalid, "link %q is not UTF-8", url)
	}
	if i := strings.IndexFunc(url, cell.IsControl); i >= 0 {
		return fail(ErrInvalid, "link %q has a control character at byte %d", url, i)
	}
	return nil
}
