// Package quirks holds, in one table, what tells terminals apart beyond their
// terminfo entries. A workaround that is safe on all of them stands beside its code.
//
// TERM is only a claim: mosh, GNU screen, Konsole, PuTTY and urxvt all borrow the
// name xterm, and lack parts of its entry. So a sequence that spoils the picture
// when it is ignored needs proof, which is a name that nobody borrows or the
// terminal's own answer. A variable is no proof, since other terminals inherit it.
package quirks

import (
	"slices"
	"strings"
)

// Traits is a set of things that are known of a terminal.
type Traits uint32

const (
	// RGB means that it draws 24-bit color.
	RGB Traits = 1 << iota
	// Sync means that it takes synchronized output, mode 2026.
	Sync
	// Repeat means that the rep of its entry works.
	Repeat
	// Margins means that it has left and right margins, mode 69. Only an answer proves them.
	Margins
	// Graphemes means that mode 2027, in which it measures whole clusters, is off and can be turned on.
	Graphemes
	// KnowsGraphemes means that it has mode 2027, on or off. That makes up for WideEmoji.
	KnowsGraphemes
	// StyledUnderlines means that it takes SGR 4:n and 58.
	StyledUnderlines
	// KittyKeys means that it has the keyboard protocol of kitty.
	KittyKeys
	// Extensions means that it carries out, or else passes over, the sequences
	// that xterm added for titles, cursor shapes, focus and modified keys.
	Extensions
	// Links means that it carries out, or else passes over, OSC 8 of any length.
	Links
	// Clipboard means the same of OSC 52.
	Clipboard

	// FixedPalette means that it ignores a change of its palette, or cannot undo one.
	FixedPalette
	// ShowsDCS means that a DCS string ends up on the screen, as text or as an image.
	ShowsDCS
	// ShowsShiftIn means that the control character SI ends up on the screen.
	ShowsShiftIn
	// AnswersLate means that it hands questions about colors to the terminal outside,
	// whose answers then come after its own.
	AnswersLate
	// HoldsAnswers means that a question about the palette may hold up all later answers for seconds.
	HoldsAnswers
	// NoQueries means that a question would show as text or act as a command.
	NoQueries
	// DropsRGB means that it passes COLORTERM on from the terminal outside, but not the colors.
	DropsRGB
	// PlainTitles means that it garbles a title that is long, or is not ASCII.
	PlainTitles
	// EditKeys means that, while its keypad is numeric, keys such as Delete send the
	// commands that edit a screen.
	EditKeys
	// BadColorErase means that erasing in a color misses cells, whatever its entry says.
	BadColorErase
	// WideMarks means that it may give a column to a mark of no width, such as an accent.
	WideMarks
	// WideEmoji means that it draws an emoji sequence as wide as its runes together,
	// over the text that is placed after it.
	WideEmoji
	// Multiplexer means that the variables in its windows describe the terminal outside.
	Multiplexer
)

// Emulator is what a terminal emulator in the manner of xterm can be sent without harm.
const Emulator = Extensions | Links | Clipboard

// needProof holds the traits that a variable may take away and never give.
const needProof = Repeat | Margins | Graphemes | StyledUnderlines | KittyKeys

// Has reports whether all of want is in the set.
func (t Traits) Has(want Traits) bool { return t&want == want }

// Of returns the traits of the terminal that has that name and environment. It
// starts from claimed, which is what the terminal's entry says.
func Of(name string, claimed Traits, getenv func(string) string) Traits {
	if inFamily(name, "screen") && getenv("TMUX") != "" {
		name = "tmux"
	}
	traits := claimed
	if t := byName(name); t != nil {
		traits = (traits | t.has) &^ t.lacks
	}
	if namesRGB(name) {
		traits |= RGB
	}
	var given, taken Traits
	for i := range terminals {
		t := &terminals[i]
		isOutside := traits.Has(Multiplexer) && !t.keepsName
		if !isOutside && t.isHintedAt(getenv) {
			given |= t.has
			taken |= t.lacks
		}
	}
	// The name alone says whether colors and strings may be sent at all.
	given &^= needProof | RGB | Emulator
	return (traits | given) &^ taken
}

// Canceled returns the capabilities to leave out of the entry of a terminal that
// has that name and environment. A multiplexer's own entries are left whole.
func Canceled(name string, getenv func(string) string) []string {
	named := byName(name)
	if named != nil && named.has.Has(Multiplexer) {
		return nil
	}
	var canceled []string
	for i := range terminals {
		if t := &terminals[i]; t == named || t.isHintedAt(getenv) {
			canceled = append(canceled, t.cancels...)
		}
	}
	return canceled
}

// isHintedAt reports whether one of the terminal's variables is set.
func (t *terminal) isHintedAt(getenv func(string) string) bool {
	return slices.ContainsFunc(t.variables, func(variable string) bool {
		key, part, _ := strings.Cut(variable, "=")
		value := getenv(key)
		return value != "" && strings.Contains(value, part)
	})
}

// StandIn names the built-in entry that can serve a terminal that has none, or
// returns "".
func StandIn(name string) string {
	standIn := ""
	manyColors := strings.Contains(name, "256color") || namesRGB(name)
	if t := byName(name); t != nil {
		standIn = t.standIn
		manyColors = manyColors || t.has.Has(RGB)
	}
	switch {
	case !manyColors:
		return standIn
	case standIn == "screen", standIn == "tmux":
		return standIn + "-256color"
	}
	return "xterm-256color"
}

// byName returns the first row for that name, or nil.
func byName(name string) *terminal {
	for i := range terminals {
		for _, family := range terminals[i].names {
			if inFamily(name, family) {
				return &terminals[i]
			}
		}
	}
	return nil
}

// inFamily reports whether name is family, or a variant of it such as foot-extra
// or screen.linux.
func inFamily(name, family string) bool {
	rest, ok := strings.CutPrefix(name, family)
	return ok && (rest == "" || rest[0] == '-' || rest[0] == '.')
}

// namesRGB reports whether the name ends as those of 24-bit variants do.
func namesRGB(name string) bool {
	return strings.HasSuffix(name, "-direct") || strings.HasSuffix(name, "-truecolor") || strings.HasSuffix(name, "-24bit")
}
