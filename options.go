package curses

import (
	"os"
	"slices"
	"strconv"
	"strings"
	"time"
)

// An Option sets up a screen in [Init] or [NewScreen].
type Option func(*config)

// A config is what the options have set. A nil pointer stands for an option that was not given.
type config struct {
	term        *string
	terminfo    *[]byte
	env         *[]string
	depth       *Depth
	input       inputConfig
	layout      layoutConfig
	lines, cols int
	inlineLines *int
	softPalette bool
	ownSignals  bool
}

// inputConfig holds the options that concern input.
type inputConfig struct {
	escapeDelay *time.Duration
}

// layoutConfig holds the options that concern windows.
type layoutConfig struct {
	ambiguousWide bool
	stretches     bool
	strips        []stripConfig
}

// A stripConfig asks for a strip: a ripped-off line, or the soft labels.
type stripConfig struct {
	atTop  bool
	labels *LabelFormat // nil for a ripped-off line
}

// WithTerm names the terminal, in place of TERM. The name may come from a stranger.
func WithTerm(name string) Option { return func(c *config) { c.term = &name } }

// WithTerminfo supplies the terminal's compiled entry, so that none is looked for.
func WithTerminfo(compiled []byte) Option { return func(c *config) { c.terminfo = &compiled } }

// WithEnv gives the screen its environment, as "KEY=value" strings, in place of
// the process's.
//
// TERMINFO, TERMINFO_DIRS and HOME in it choose files to read. So a server must
// not pass on all that a client sends, only such variables as LANG, COLORTERM
// and NO_COLOR.
func WithEnv(env []string) Option { return func(c *config) { c.env = &env } }

// WithSize sets the size that the screen starts with, in place of LINES, COLUMNS
// and the terminal's. A zero leaves that dimension to them.
func WithSize(lines, cols int) Option { return func(c *config) { c.lines, c.cols = lines, cols } }

// WithInline makes a screen of that many lines under the shell's prompt, in place of
// one that covers the terminal. What is above it stays, and scrolls up as far as
// needed. If the cursor stands after text, it starts on the next line. On a terminal
// with fewer lines it takes them all. [Screen.SetInlineLines] changes its height.
//
// Leaving erases the screen, unless [Screen.KeepLastFrame] is on. Mouse positions
// count from its first line, so those above it are negative.
//
// It is not quite C's filter, whose line stays on the terminal at every endwin.
func WithInline(lines int) Option { return func(c *config) { c.inlineLines = &lines } }

// WithSoftPalette makes [Screen.InitColor] draw a color as its new RGB value
// instead of changing the terminal's palette. That works on every color
// terminal, and leaves nothing behind even after kill -9. Use it if users may come
// through mosh, which ignores palette changes and cannot be told from xterm.
func WithSoftPalette() Option { return func(c *config) { c.softPalette = true } }

// WithDepth overrides the depth that the terminal's entry, COLORTERM and
// NO_COLOR call for. See [Screen.SetDepth].
func WithDepth(d Depth) Option { return func(c *config) { c.depth = &d } }

// WithEscapeDelay sets how long an ESC waits for the rest of a sequence before it
// counts as the Escape key (set_escdelay). It overrides ESCDELAY, which is in
// milliseconds, and the default of 50 ms.
func WithEscapeDelay(d time.Duration) Option { return func(c *config) { c.input.escapeDelay = &d } }

// WithAmbiguousWide is for a terminal that gives two columns to the characters of
// ambiguous East Asian width, such as α, é, § and ①, as some do in China, Japan and
// Korea. Text is then measured so too: see [Window.StringWidth].
//
// Such a terminal has no line characters of one column. So that borders stay whole,
// box-drawing characters are stored and drawn as ASCII. The option does nothing
// outside UTF-8.
func WithAmbiguousWide() Option { return func(c *config) { c.layout.ambiguousWide = true } }

// WithStretchedWindows makes every change of the screen's size change the other
// windows too, as resizeterm does in ncurses. A window that is as high or as wide
// as the screen stays so, and a larger one is cut to the screen's size. Pads stay
// as they are.
func WithStretchedWindows() Option { return func(c *config) { c.layout.stretches = true } }

// WithRippedLine takes a line away from the top of the screen if line is positive,
// or from the bottom if it is negative (ripoffline). Each use takes the next one.
// [Screen.RippedLines] returns a window for each.
//
// [Screen.Size], Stdscr and the positions of other windows then leave those lines
// out. Mouse events do not: see [Window.FromScreen].
func WithRippedLine(line int) Option {
	return func(c *config) {
		if line != 0 {
			c.layout.strips = append(c.layout.strips, stripConfig{atTop: line > 0})
		}
	}
}

// WithSoftLabels takes the bottom of the screen for labels of the function keys
// (slk_init), as [WithRippedLine] takes a line. [Screen.SoftLabels] returns them.
func WithSoftLabels(format LabelFormat) Option {
	return func(c *config) {
		hasLabels := func(s stripConfig) bool { return s.labels != nil }
		others := slices.DeleteFunc(c.layout.strips, hasLabels)
		c.layout.strips = append(others, stripConfig{labels: &format})
	}
}

// WithoutExitSignals leaves SIGINT, SIGTERM, SIGHUP and SIGQUIT to a program that
// shuts down by itself, as with [os/signal.NotifyContext]. The program must
// catch them and call Close, or else they leave the terminal as it is.
//
// Without this option the screen puts the terminal back, and then lets the signal end
// the process or reach the program's handler. On Windows, and on Linux for amd64 and
// arm64, that handler gets it once. Elsewhere it gets it twice.
func WithoutExitSignals() Option { return func(c *config) { c.ownSignals = true } }

func newConfig(opts []Option) *config {
	c := new(config)
	for _, opt := range opts {
		if opt != nil {
			opt(c)
		}
	}
	return c
}

func (c *config) getenv(key string) string {
	if c.env == nil {
		return os.Getenv(key)
	}
	for _, entry := range slices.Backward(*c.env) { // as in os/exec, the last one counts
		if name, value, _ := strings.Cut(entry, "="); name == key {
			return value
		}
	}
	return ""
}

// number returns a variable that holds a number from 0 up, or else fallback.
func (c *config) number(key string, fallback int) int {
	n, err := strconv.ParseUint(c.getenv(key), 10, 31)
	if err != nil {
		return fallback
	}
	return int(n)
}

func (c *config) escapeDelay() time.Duration {
	if c.input.escapeDelay != nil {
		return max(*c.input.escapeDelay, 0)
	}
	const defaultMilliseconds = 50
	return time.Duration(c.number("ESCDELAY", defaultMilliseconds)) * time.Millisecond
}
