package render

import (
	"fmt"
	"strings"

	"github.com/purecurses/curses/internal/quirks"
)

// askAttributes ends every query. All terminals answer it, and they answer in order,
// so its answer tells that no other will come.
const askAttributes = "\x1b[c"

// CanAsk reports whether the terminal passes over the queries that it does not know.
func (r *Renderer) CanAsk() bool {
	// A terminal with this palette command takes ESC ] for the start of one.
	return !r.traits.Has(quirks.NoQueries) && !strings.HasPrefix(r.entry.Raw("initc"), "\x1b]P")
}

// AskColors asks for the default colors and those slots. The questions end in
// BEL, because urxvt breaks off its answer to one that ends in ST.
func (r *Renderer) AskColors(slots []int) {
	r.send("\x1b]10;?\a\x1b]11;?\a")
	if r.traits.Has(quirks.HoldsAnswers) {
		slots = nil
	}
	for _, slot := range slots {
		r.buf = fmt.Appendf(r.buf, "\x1b]4;%d;?\a", slot)
	}
	r.send(askAttributes)
}

// AskCursor asks where the cursor is.
func (r *Renderer) AskCursor() { r.send("\x1b[6n" + askAttributes) }

// AskFeatures asks for all that quirks.Proved goes by. A terminal may show a question
// that it does not know as text, so the next update repaints everything.
func (r *Renderer) AskFeatures(withRGB bool) {
	r.leaveUnfinishedLine()
	questions := "\r" // from the first column, such text does not wrap
	for _, mode := range [...]int{quirks.MarginMode, quirks.SyncMode, quirks.GraphemeMode} {
		questions += fmt.Sprintf("\x1b[?%d$p", mode)
	}
	questions += "\x1b[>0q" // XTVERSION
	questions += "\x1b[>c"  // DA2
	if !r.traits.Has(quirks.ShowsDCS) {
		questions += questionsByDCS(withRGB)
	}
	questions += "\x1b[?u" // the flags of kitty's keyboard; some restore the cursor at it
	r.sendGuarded(questions)
	r.send("\x1b[m" + askAttributes)
	r.Invalidate()
}

func questionsByDCS(withRGB bool) (questions string) {
	const askPen = "\x1bP$qm\x1b\\"
	// xterm stops at the first name that it does not know, so each has a string of its own.
	for _, name := range [...]string{"RGB", "Tc", "Smulx", "Su"} {
		questions += fmt.Sprintf("\x1bP+q%X\x1b\\", name)
	}
	questions += "\x1b[m\x1b[" + quirks.SampleUnderline + "m"
	if withRGB {
		questions += "\x1b[" + quirks.SampleRGB + "m"
	}
	return questions + askPen
}
