package curses

import (
	"cmp"
	"context"
	"errors"
	"strings"
	"time"
	"unicode/utf8"

	"github.com/purecurses/curses/internal/colors"
	"github.com/purecurses/curses/internal/input"
	"github.com/purecurses/curses/internal/lineedit"
	"github.com/purecurses/curses/internal/render"
)

// GetCh refreshes the window if it has changed, and returns the next key
// (wgetch, wget_wch). As in C, Ctrl-A is 1, and Alt-x is [KeyEscape] and then 'x'.
// [Screen.LastEvent] has the details. Other goroutines can draw while it waits.
func (w *Window) GetCh() (Key, error) {
	w.Screen().heedResizes()
	e, err := w.nextKey(keyForms)
	return Key(e.Curses), err
}

// GetCode is GetCh with the results of C's wgetch, for a program that is written in
// terms of those. A key of the terminal's entry, or of [Screen.DefineKey], gives
// ncurses' number for it: Up is 259 and Shift-Left is 393. All other input comes one
// byte at a time, as the terminal sent it. With an error it returns -1.
func (w *Window) GetCode() (int, error) {
	e, err := w.nextKey(codeForms)
	if err != nil {
		return -1, err
	}
	isBeyondASCII := e.Curses >= utf8.RuneSelf && utf8.ValidRune(e.Curses)
	code := input.Code(e.Curses)
	switch {
	case !isBeyondASCII, e.Bytes == "" && code >= 0:
		return code, nil
	case e.Bytes == "":
		e.Bytes = string(e.Curses)
	}
	if len(e.Bytes) > 1 {
		// Half a character is no letter, should GetCh read it.
		rest := input.Typed(utf8.RuneError)
		rest.Bytes = e.Bytes[1:]
		w.screen.queue.Unread(rest)
	}
	return int(e.Bytes[0]), nil
}

// readForms says in which form a call wants its input.
type readForms struct {
	keypadOn, keypadOff input.Form
}

var (
	eventForms = readForms{keypadOn: input.Events, keypadOff: input.Events}
	keyForms   = readForms{keypadOn: input.Keys, keypadOff: input.Characters}
	codeForms  = readForms{keypadOn: input.Codes, keypadOff: input.Bytes}
)

// nextKey reads until the input modes let a key through.
func (w *Window) nextKey(forms readForms) (input.Event, error) {
	for {
		e, err := w.nextEvent(forms)
		if err != nil {
			return input.Event{}, err
		}
		isReady := w.applyInputModes(&e)
		if isReady {
			return e, nil
		}
	}
}

// applyInputModes cooks, echoes and translates e. It reports whether the program
// gets it now.
func (w *Window) applyInputModes(e *input.Event) bool {
	if !w.lockState() {
		return false // the next read reports it
	}
	defer w.unlock()
	s := w.screen
	switch {
	case e.Pushed, input.IsReport(e.Key):
		return true
	case s.isCooked():
		w.cook(*e)
		return false
	case s.input.echo:
		w.echo(Key(e.Curses))
	}
	e.Curses = s.translateReturn(e.Curses)
	return true
}

func (s *Screen) translateReturn(key rune) rune {
	if key == '\r' && !s.input.keepsCR {
		return '\n'
	}
	return key
}

// echo shows a key as ncurses does: Enter only returns to the first column, and
// Backspace only moves left.
func (w *Window) echo(k Key) {
	if k == KeyBackspace {
		k = '\b'
	}
	if w.core.IsPad() || !utf8.ValidRune(rune(k)) {
		return
	}
	// The key must not be lost to a full window or a failed write, which the next update reports.
	_ = w.core.AddRune(rune(k), colors.Normal)
	_ = w.refreshForInput()
}

// nextEvent refreshes the window, and reads within its timeout.
func (w *Window) nextEvent(forms readForms) (input.Event, error) {
	ctx := context.Background()
	mode, err := w.prepareToRead()
	if errors.Is(err, ErrClosed) {
		return input.Event{}, err
	}
	if err != nil { // if the terminal has hung up, say that too
		return input.Event{}, errors.Join(err, inputError(ctx, w.screen.queue.Err()))
	}
	form := forms.keypadOff
	if mode.keypad {
		form = forms.keypadOn
	}
	return w.screen.nextEvent(ctx, mode.timeout, form)
}

func (w *Window) prepareToRead() (windowInput, error) {
	if !w.lockState() {
		return windowInput{}, ErrClosed
	}
	defer w.unlock()
	if !w.screen.isCooked() {
		w.screen.releaseLine()
	}
	err := w.refreshForInput()
	return w.input, err
}

// refreshForInput shows the window if it has changed, and gives the terminal the
// window's keypad mode.
func (w *Window) refreshForInput() error {
	s := w.screen
	keypadChanges := w.input.keypad != (s.output.modes&render.Keypad != 0)
	s.setMode(render.Keypad, w.input.keypad)
	switch {
	case w.core.NeedsRefresh():
		w.noutRefresh()
		s.output.pending.update = true
	case !keypadChanges && !s.output.pending.beep:
		return nil
	}
	return s.sendWithoutStalling(context.Background())
}

// ReadEvent waits for the next event, or until ctx is done. It reads the same
// queue as [Window.GetCh], but refreshes no window, and is not subject to echo,
// cooked mode or Keypad. Check Mod as well as Key, since Ctrl-Q and Alt-Q have the
// Key 'q' too.
func (s *Screen) ReadEvent(ctx context.Context) (Event, error) {
	if s == nil || s.queue == nil {
		return Event{}, ErrClosed
	}
	if ctx == nil {
		return Event{}, fail(ErrInvalid, "nil context")
	}
	s.heedResizes()
	e, err := s.nextEvent(ctx, -1, input.Events)
	return eventOf(e), err
}

// nextEvent reads, and acts on what concerns the screen itself.
func (s *Screen) nextEvent(ctx context.Context, timeout time.Duration, form input.Form) (input.Event, error) {
	e, err := s.queue.Next(ctx, timeout, form)
	if !s.lock() {
		return input.Event{}, ErrClosed
	}
	defer s.mu.Unlock()
	s.learnColors(s.queue.LateColors())
	if err != nil {
		return input.Event{}, inputError(ctx, err)
	}

	if e.Key == input.Mouse && !e.Pushed {
		e.Y = s.placeMouse(ctx, e.Y)
	}
	isCtrlJ := e.Key == input.Enter && strings.HasSuffix(e.Bytes, "\n")
	if isCtrlJ && s.input.keepsCR {
		e.Key = 'j'
		e.Mod |= input.Ctrl
	}
	s.input.lastEvent = eventOf(e)
	s.input.lastKey = Key(e.Curses)
	if !e.Pushed {
		s.input.lastKey = Key(s.translateReturn(cmp.Or(e.Listed, e.Curses)))
	}

	switch Key(e.Key) {
	case KeyTheme:
		if e.Dark != e.Light {
			s.setTheme(e.Dark)
		}
	case KeyResize:
		s.followSize()
		s.output.pending.update = true
		_ = s.sendWithoutStalling(ctx) // the event must not be lost; the next update tries again and reports
	}
	return e, nil
}

// LastEvent returns all of the event that was read last, such as the position
// that goes with a [KeyMouse] from GetCh (getmouse).
func (s *Screen) LastEvent() Event {
	if !s.lock() {
		return Event{}
	}
	defer s.mu.Unlock()
	return s.input.lastEvent
}

// Wake makes a read give [KeyWake]: the one that is waiting, or else the next. It is how
// another goroutine tells the program's loop that there is something new to draw.
//
// KeyWake comes after the input that has arrived, so frequent wakes hold up no key.
// Calls that come before it is read merge into one. Wake never waits, works while
// the screen is suspended, and does nothing once it is closed.
func (s *Screen) Wake() {
	if s != nil && s.queue != nil {
		s.queue.Wake()
	}
}

// UngetCh makes k the next key that is read (ungetch), even by a read that is waiting.
// It goes ahead of what the user has typed, so to signal from a goroutine use [Screen.Wake].
func (s *Screen) UngetCh(k Key) error { return s.unget(input.Typed(rune(k))) }

func (s *Screen) unget(e input.Event) error {
	if !s.lock() {
		return ErrClosed
	}
	defer s.mu.Unlock()
	if !s.queue.Unread(e) {
		return fail(ErrTooLarge, "the input queue is at its limit of %d keys", input.MaxQueued)
	}
	return nil
}

// FlushInput drops what has been typed but not read (flushinp).
func (s *Screen) FlushInput() {
	if !s.lock() {
		return
	}
	s.input.line = lineedit.Line{}
	s.mu.Unlock()
	s.queue.Flush()
}

// UngetMouse makes a [KeyMouse] with these details the next event (ungetmouse).
func (s *Screen) UngetMouse(m Mouse, mod Mod) error {
	e := input.Typed(input.Mouse)
	e.Mod = uint8(mod)
	e.Y, e.X = m.Y, m.X
	e.Button = uint8(m.Button)
	e.Action = uint8(m.Action)
	return s.unget(e)
}

// LastKey returns the key that was read last, as the terminal's entry lists it and as
// wget_wch would give it. Where GetCh gives [KeyLeft] for Shift-Left, LastKey gives
// the key named KEY_SLEFT. A key that the entry does not list is as GetCh gives it.
func (s *Screen) LastKey() Key {
	if !s.lock() {
		return 0
	}
	defer s.mu.Unlock()
	return s.input.lastKey
}

// GetStr reads a line of at most limit runes, or 4096 if limit is negative, and
// returns it at Enter. It echoes at the cursor, scrolling sideways within the line,
// and then moves to the start of the next line.
//
// Despite its name it is not C's getstr: it shows what is typed whatever
// [Screen.SetEcho] says, so it would show a password. For that, and for a port, use
// [Window.GetLine].
//
// The user edits with the arrow keys, Home, End, Backspace, Delete, Ctrl-A,
// Ctrl-E, Ctrl-K, Ctrl-U and Ctrl-W. With an error, such as the window's timeout,
// it returns the text so far. Escape does nothing, and a resize or a wake on
// the way is read afterwards; [Window.EditStr] returns at those.
func (w *Window) GetStr(limit int) (string, error) {
	field, err := w.newField("", limit)
	if err != nil {
		return "", err
	}
	var held heldEvents
	defer held.requeue(w)
	for {
		e, err := w.editField(field)
		if err != nil {
			return field.Text(), err
		}
		held.note(e.Key)
		isCtrlJ := e == Event{Key: 'j', Mod: ModCtrl}
		if e.Key == KeyEnter || isCtrlJ {
			return field.Text(), w.finishField(field)
		}
	}
}

// heldEvents are what a call that reads a whole line keeps for the next read.
type heldEvents struct{ resize, wake bool }

func (h *heldEvents) note(k Key) {
	h.resize = h.resize || k == KeyResize
	h.wake = h.wake || k == KeyWake
}

func (h *heldEvents) requeue(w *Window) {
	if h.resize {
		w.screen.queue.Resized()
	}
	if h.wake {
		w.screen.queue.Wake()
	}
}

// EditStr is GetStr for a field in a dialog. It starts with text, and returns at
// the first event that is no editing, such as Enter, Escape, Tab or a resize,
// together with that event. To go on, move back to the field and call it again.
//
// The cursor starts at the end of text. But after a [KeyWake] it stays where it was,
// if the next call has the same place, text and limit. So a program can draw at each
// wake while the user edits.
//
// A control in text, such as a tab, stays in the result and shows as ^I and the like.
func (w *Window) EditStr(text string, limit int) (string, Event, error) {
	field, err := w.newField(text, limit)
	if err != nil {
		return text, Event{}, err
	}
	e, err := w.editField(field)
	text = field.Text()
	if e.Key == KeyWake && w.lock() {
		w.screen.input.woken = field
		w.unlock()
	}
	return text, e, err
}

func (w *Window) newField(text string, limit int) (*lineedit.Field, error) {
	if !w.lock() {
		return nil, ErrClosed
	}
	defer w.unlock()
	if limit < 0 {
		limit = lineedit.DefaultLimit
	}
	woken := w.screen.input.woken
	w.screen.input.woken = nil
	if woken != nil && woken.Matches(&w.core, text, limit) {
		return woken, nil
	}
	return lineedit.NewField(&w.core, text, limit), nil
}

// editField edits until an event comes that is no editing, and returns that.
func (w *Window) editField(field *lineedit.Field) (Event, error) {
	for w.lock() {
		field.Draw(&w.core)
		kill := w.screen.input.kill
		w.unlock()
		e, err := w.nextEvent(eventForms)
		if err != nil {
			return Event{}, err
		}
		if Key(e.Curses) == kill {
			field.Kill()
			continue
		}
		edited := field.Edit(e)
		if !edited {
			return eventOf(e), nil
		}
	}
	return Event{}, ErrClosed
}

func (w *Window) finishField(field *lineedit.Field) error {
	if !w.lock() {
		return ErrClosed
	}
	defer w.unlock()
	field.Finish(&w.core)
	return w.refreshForInput()
}

// GetLine reads a line of at most limit runes, or 4096 if limit is negative, with
// C's editing keys (wgetnstr). Unlike [Window.GetStr] it shows the text only after
// [Screen.SetEcho], so it also reads passwords, and the text wraps.
//
// Enter or Down ends the line. The erase character, Backspace and Left erase a
// character, and the kill character erases all. Other special keys beep. With an
// error it returns the text so far. A resize or a wake on the way is read afterwards.
// That is unlike C, where a resize ends the line.
func (w *Window) GetLine(limit int) (string, error) {
	if limit < 0 {
		limit = lineedit.DefaultLimit
	}
	var line lineedit.Line
	var held heldEvents
	defer held.requeue(w)
	for {
		e, err := w.nextEvent(keyForms)
		if err != nil {
			return line.Text(), err
		}
		held.note(Key(e.Key))
		if !w.lock() {
			return line.Text(), ErrClosed
		}
		ended := w.editLine(&line, e, limit)
		w.unlock()
		if ended {
			_, err := w.prepareToRead()
			return line.Text(), err
		}
	}
}

// editLine acts on one key, and reports whether that ends the line.
func (w *Window) editLine(line *lineedit.Line, e input.Event, limit int) (ended bool) {
	state := &w.screen.input
	settings := lineedit.Settings{Limit: limit, Echo: state.echo, Erase: rune(state.erase), Kill: rune(state.kill)}
	outcome := line.Edit(&w.core, e, settings)
	if outcome == lineedit.Refused {
		w.screen.output.pending.beep = true
	}
	return outcome == lineedit.Ended
}

func (s *Screen) isCooked() bool { return s.input.cooked && !s.life.raw }

// cook adds a key to the screen's line, and queues the line when it ends. The tty
// stays in cbreak mode, so this works the same on any reader.
func (w *Window) cook(e input.Event) {
	s := w.screen
	w.core.CatchUp() // A read holds only lockState, but editing may echo or erase.
	ended := w.editLine(&s.input.line, e, lineedit.DefaultLimit)
	if ended {
		events := append(s.input.line.Take(), input.Typed('\n'))
		s.queue.Unread(events...) // a full queue drops input, here as elsewhere
	}
}

// releaseLine makes what has been typed in cooked mode the next keys to be read.
func (s *Screen) releaseLine() {
	events := s.input.line.Take()
	if len(events) > 0 {
		s.queue.Unread(events...)
	}
}
