package curses

import (
	"context"
	"math"
	"time"

	"github.com/purecurses/curses/internal/colors"
	"github.com/purecurses/curses/internal/input"
	"github.com/purecurses/curses/internal/quirks"
)

// Probe asks the terminal, in one round trip, what its entry and environment do
// not say: whether it has 24-bit color, synchronized output, left and right margins,
// grapheme widths, the kitty keyboard and styled underlines. The screen uses what
// is confirmed from the next refresh on, which repaints everything. So call it once,
// right after opening. NO_COLOR, [WithDepth] and [Screen.SetDepth] still win.
//
// It matters most over SSH, which drops COLORTERM and is slow enough for margins to
// count. It waits and fails as [Screen.QueryColors] does, and after an error the
// screen works as before.
func (s *Screen) Probe(ctx context.Context) error {
	if !s.lock() {
		return ErrClosed
	}
	defer s.mu.Unlock()
	asksForRGB := !s.color.depthIsChosen
	answers, err := s.ask(ctx, input.Question{}, func() { s.renderer.AskFeatures(asksForRGB) })
	if err != nil {
		return err
	}
	s.traits |= quirks.Proved(quirks.Replies{
		Modes:         answers.Modes,
		Settings:      answers.Settings,
		Capabilities:  answers.Capabilities,
		Version:       answers.Version,
		Identity:      quirks.Identity{Model: answers.Model, Release: answers.Release},
		KittyKeyboard: answers.KittyKeyboard,
	})
	s.renderer.SetTraits(s.traits)
	s.renderer.Invalidate() // a frame may have been drawn during the wait
	if s.traits.Has(quirks.RGB) && !s.color.depthIsChosen {
		s.color.pens.SetDepth(colors.DepthRGB)
	}
	return nil
}

// How long a background color is waited for after the answer that ends a query.
const (
	shortLinger = 50 * time.Millisecond
	longLinger  = 400 * time.Millisecond // for one that has to come from a terminal further out
)

// QueryColors asks the terminal for its real colors, and returns its foreground
// and background, or [ColorDefault] for one that it does not tell.
//
// Afterwards ColorContent gives the real palette, colors are reduced to that,
// Theme is known, and leaving puts back the exact values that InitColor changed.
//
// A terminal that ignores the question ends the wait soon all the same; give ctx a
// deadline for one that answers nothing at all. Keys that are typed meanwhile stay in
// the queue. An answer that comes late is never a key, and the next read takes it in.
func (s *Screen) QueryColors(ctx context.Context) (fg, bg Color, err error) {
	if !s.lock() {
		return ColorDefault, ColorDefault, ErrClosed
	}
	defer s.mu.Unlock()
	question := input.Question{Background: true, Linger: shortLinger}
	if s.traits.Has(quirks.AnswersLate) {
		question.Linger = longLinger
	}
	answers, err := s.ask(ctx, question, func() { s.renderer.AskColors(s.color.palette.UnchangedSlots()) })
	s.learnColors(answers.Colors)
	return reportedColor(answers, input.Foreground), reportedColor(answers, input.Background), err
}

func reportedColor(answers input.Answers, slot int) Color {
	value, ok := answers.Colors[slot]
	if !ok {
		return ColorDefault
	}
	return RGB(colors.FromReport(value).Bytes())
}

// learnColors takes in colors that the terminal has reported, by slot.
func (s *Screen) learnColors(reported map[int][3]uint16) {
	dropUnreadableColors(reported)
	if len(reported) == 0 {
		return
	}
	palette := &s.color.palette
	for slot, value := range reported {
		switch slot {
		case input.Foreground:
			palette.LearnDefault(colors.Foreground, value)
		case input.Background:
			palette.LearnDefault(colors.Background, value)
		default:
			palette.LearnSlot(slot, value)
		}
	}
	s.color.pens.PaletteLearned()
	if _, ok := reported[input.Background]; ok {
		s.setTheme(!palette.LooksLight())
	}
}

// dropUnreadableColors drops a foreground and background that are equal. They are no
// real colors: zellij answers black for both if it has not learned them.
func dropUnreadableColors(reported map[int][3]uint16) {
	fg, hasFG := reported[input.Foreground]
	bg, hasBG := reported[input.Background]
	if hasFG && hasBG && fg == bg {
		delete(reported, input.Foreground)
		delete(reported, input.Background)
	}
}

// inlineTopWait is how long a mouse event waits for the terminal to tell where the screen is.
const inlineTopWait = 500 * time.Millisecond

// placeMouse turns a line of the terminal into one of the screen. For the first mouse
// event since an inline screen was placed, it asks the terminal where that is, and
// releases the lock meanwhile.
func (s *Screen) placeMouse(ctx context.Context, y int) int {
	if !s.isInline() {
		return y
	}
	if !s.inline.knowsTop {
		s.findInlineTop(ctx)
	}
	return y - s.inline.top
}

// findInlineTop keeps the last known top if the terminal does not answer.
func (s *Screen) findInlineTop(ctx context.Context) {
	ctx, cancel := context.WithTimeout(ctx, inlineTopWait)
	defer cancel()
	s.inline.knowsTop = true // one wait is enough
	var cursorLine int
	answers, _ := s.ask(ctx, input.Question{Cursor: true}, func() {
		cursorLine = s.renderer.CursorLine()
		s.renderer.AskCursor()
	})
	if len(answers.Cursors) > 0 {
		s.inline.top = answers.Cursors[0].Y - cursorLine
	}
}

// An answer is how the wait for a query's replies has ended.
type answer struct {
	input.Answers
	err error
}

// ask sends the questions that write puts in the renderer's buffer, and waits for
// the answers. With an error it returns those so far. The caller holds the lock,
// which is released meanwhile.
func (s *Screen) ask(ctx context.Context, question input.Question, write func()) (input.Answers, error) {
	done := s.queue.Asking()
	defer done()
	if err := s.checkAskable(ctx); err != nil {
		return input.Answers{}, err
	}
	answered := make(chan answer, 1)
	send := func() error {
		if err := s.checkAskable(ctx); err != nil { // the wait for the output may have been long
			return err
		}
		// The replies are read meanwhile, since a terminal may not read on until they are.
		query := s.queue.Expect(question)
		go func() {
			answers, err := query.Wait(ctx)
			answered <- answer{Answers: answers, err: err}
		}()
		write()
		err := s.flush()
		if err != nil {
			query.Cancel()
		}
		return err
	}

	sendCtx, stop := notBefore(ctx, stallTime)
	defer stop()
	sent, err := s.output.gate.Detach(sendCtx, math.MaxInt64, func() error { return s.output.gate.Do(send) })
	if !sent {
		return input.Answers{}, ctx.Err()
	}
	if err != nil {
		return input.Answers{}, err
	}

	s.mu.Unlock()
	result := <-answered
	s.mu.Lock()
	if !s.open {
		return input.Answers{}, ErrClosed
	}
	return result.Answers, inputError(ctx, result.err)
}

func (s *Screen) checkAskable(ctx context.Context) error {
	if ctx == nil {
		return fail(ErrInvalid, "nil context")
	}
	if err := ctx.Err(); err != nil {
		return err
	}
	if err := s.queue.Err(); err != nil { // nobody would read the answers
		return inputError(ctx, err)
	}
	if !s.renderer.CanAsk() {
		return fail(ErrUnsupported, "terminal %q cannot be asked questions", s.name)
	}
	if s.away() {
		return fail(ErrInvalid, "cannot ask the terminal while suspended")
	}
	return nil
}

// notBefore returns a context that is done once ctx is, but no sooner than after
// delay. It lets a write that is merely under way end before its call returns.
func notBefore(ctx context.Context, delay time.Duration) (context.Context, context.CancelFunc) {
	later, cancel := context.WithCancel(context.Background())
	timer := time.AfterFunc(delay, func() {
		select {
		case <-ctx.Done():
			cancel()
		case <-later.Done():
		}
	})
	stop := func() {
		timer.Stop()
		cancel()
	}
	return later, stop
}
