package curses

import (
	"cmp"
	"errors"
	"os"
	"runtime"
	"strconv"
	"strings"
	"sync"

	"golang.org/x/term"

	"github.com/purecurses/curses/internal/colors"
	"github.com/purecurses/curses/internal/pairtable"
	"github.com/purecurses/curses/internal/quirks"
	"github.com/purecurses/curses/internal/render"
	"github.com/purecurses/curses/internal/terminfo"
)

// A terminal is an entry, and the name by which it was asked for.
type terminal struct {
	*terminfo.Entry
	name string
}

// findTerminal is findEntry for a terminal that a screen can draw on.
func (c *config) findTerminal() (terminal, error) {
	t, err := c.findEntry()
	if err != nil {
		return t, err
	}
	if !render.CanAddress(t.Entry) {
		return t, fail(ErrTerminfo,
			"terminal %.128q cannot move its cursor; use one that can, and set TERM to match, such as xterm-256color", t.name)
	}
	t.Cancel(quirks.Canceled(t.name, c.getenv)...)
	return t, nil
}

// findEntry returns the terminal that the options or the environment name.
func (c *config) findEntry() (terminal, error) {
	if c.terminfo != nil {
		entry, err := terminfo.Decode(*c.terminfo)
		if err != nil {
			return terminal{}, fail(ErrTerminfo, "WithTerminfo: %w", err)
		}
		if c.term != nil && *c.term != "" {
			return terminal{Entry: entry, name: *c.term}, nil
		}
		return terminal{Entry: entry, name: entry.Name()}, nil
	}
	name := c.terminalName()
	entry, err := terminfo.Find(name, c.getenv)
	if err != nil {
		return terminal{}, fail(ErrTerminfo,
			"terminal %.128q: %w; set TERM to a terminal like it, such as xterm-256color, or install its entry", name, err)
	}
	return terminal{Entry: entry, name: name}, nil
}

func (c *config) terminalName() string {
	if c.term != nil {
		return *c.term
	}
	if c.env == nil && runtime.GOOS == "windows" {
		return quirks.NameOnWindows(c.getenv)
	}
	return c.getenv("TERM")
}

// colorSupport returns what a terminal can do with color.
func colorSupport(e *terminfo.Entry, traits quirks.Traits, softPalette bool) colors.Support {
	var s colors.Support
	s.HasDefaults = (e.Has("op") || e.Has("oc")) && !e.Has("initp")
	setsColors := e.Lists("setaf", "setab") || e.Lists("setf", "setb") || e.Lists("scp")
	if !setsColors || e.Number("colors") == 0 || e.Number("pairs") == 0 {
		return s
	}
	s.Colors = min(e.Number("colors"), colors.MaxPlain+1)
	s.Pairs = min(e.Number("pairs"), pairtable.MaxPairs)
	s.Direct = e.Direct()
	s.Slots = s.Colors
	if s.Direct.Valid() {
		s.Slots = s.Direct.Indexed
	}
	s.NotWithColor = stylesOfNCV(e.Number("ncv"))
	s.SelectsPairs = e.HoldsPairs()
	s.DefinesPairs = e.Has("initp")

	// A palette is changed only where that shows, and can be undone.
	offersChanges := e.Has("initc") && !s.Direct.Valid()
	undoesChanges := e.Has("oc") && !traits.Has(quirks.FixedPalette)
	s.SoftPalette = softPalette || offersChanges && !undoesChanges
	s.ChangesColors = softPalette || offersChanges

	s.HasBrights = e.ANSIColor()
	s.HighestDepth = s.PaletteDepth()
	if e.ANSIColor() || s.Direct.Valid() || e.Has("setrgbf", "setrgbb") {
		s.HighestDepth = colors.DepthRGB
	}
	return s
}

// stylesOfNCV reads the ncv capability, whose first seven bits are those of a Style.
func stylesOfNCV(ncv int) render.Style {
	const firstSeven, italic = 1<<7 - 1, 1 << 15
	styles := render.Style(ncv & firstSeven)
	if ncv&italic != 0 {
		styles |= render.Italic
	}
	return styles
}

// depthFor returns the depth to start with, and whether the program or the user has chosen it.
func (c *config) depthFor(support *colors.Support, traits quirks.Traits) (d Depth, chosen bool) {
	switch {
	case c.depth != nil:
		return *c.depth, true
	case c.getenv("NO_COLOR") != "":
		return DepthNone, true
	}
	colorterm := strings.ToLower(c.getenv("COLORTERM"))
	saysRGB := colorterm == "truecolor" || colorterm == "24bit"
	if traits.Has(quirks.RGB) || saysRGB && !traits.Has(quirks.DropsRGB) {
		return DepthRGB, false
	}
	return Depth(support.PaletteDepth()), false
}

// traits returns what is known of the terminal before it is asked.
func (c *config) traits(t terminal, onTTY bool) quirks.Traits {
	var claimed quirks.Traits
	if t.SaysRGB() || t.Flag("Tc") || t.Has("setrgbf") {
		claimed |= quirks.RGB
	}
	if t.Has("Sync") {
		claimed |= quirks.Sync
	}
	if t.Has("Smulx") || t.Flag("Su") {
		claimed |= quirks.StyledUnderlines
	}
	if t.Flag("XT") {
		claimed |= quirks.Emulator
	}
	if t.Flag("NQ") {
		claimed |= quirks.NoQueries
	}
	if onTTY && runtime.GOOS == "windows" { // it is a console, whatever TERM says
		claimed |= quirks.FixedPalette | quirks.ShowsShiftIn
	}
	traits := quirks.Of(t.name, claimed, c.getenv)
	if !t.ANSI() { // all of the others are sequences in the form of ECMA-48
		return traits&(quirks.RGB|quirks.FixedPalette) | quirks.NoQueries
	}
	return traits
}

func (c *config) charset() quirks.Charset {
	return quirks.CharsetOf(cmp.Or(c.getenv("LC_ALL"), c.getenv("LC_CTYPE"), c.getenv("LANG")))
}

// themeHint reads COLORFGBG, which is "fg;bg" or "fg;picture;bg". Its colors are
// numbers from 0 to 15, or "default".
func (c *config) themeHint() Theme {
	const white, darkGray = 7, 8
	value := c.getenv("COLORFGBG")
	last := strings.LastIndexByte(value, ';')
	if last < 0 {
		return ThemeUnknown
	}
	background, err := strconv.ParseUint(value[last+1:], 10, 4)
	switch {
	case err != nil:
		return ThemeUnknown
	case background < white, background == darkGray:
		return ThemeDark
	}
	return ThemeLight
}

// A Terminfo gives a program the capabilities of a terminal (TERMINAL), standard
// and extended, by the short names of terminfo(5) such as "cup" and "Smulx".
// It is safe to use from several goroutines. A nil or zero one has no capabilities.
type Terminfo struct {
	entry   *terminfo.Entry
	size    func() (lines, cols int) // 0 where it is not known
	termcap bool                     // the names are termcap's

	mu      sync.Mutex
	statics terminfo.Variables // apart from the entry's, which belong to the renderer
}

// LoadTerminfo finds a terminal's capabilities with no screen (setupterm,
// tgetent), and sends nothing. It takes any terminal, also one that cannot move
// its cursor. The options that count are [WithTerm], [WithTerminfo], [WithEnv] and
// [WithSize]. The error wraps [ErrTerminfo].
//
// The numbers "lines" and "cols" come from WithSize, else from LINES and COLUMNS,
// else from the terminal on standard output or error, else from the entry. WithEnv
// leaves out that terminal, as it does the rest of the process's environment.
func LoadTerminfo(opts ...Option) (*Terminfo, error) {
	c := newConfig(opts)
	t, err := c.findEntry()
	if err != nil {
		return nil, err
	}
	var ttyLines, ttyCols int
	if c.env == nil {
		ttyLines, ttyCols = standardTerminalSize()
	}
	lines := cmp.Or(max(c.lines, 0), c.number("LINES", 0), ttyLines, t.Number("lines"), 24)
	cols := cmp.Or(max(c.cols, 0), c.number("COLUMNS", 0), ttyCols, t.Number("cols"), 80)
	return &Terminfo{entry: t.Entry, size: func() (int, int) { return lines, cols }}, nil
}

// standardTerminalSize returns zeros if neither standard output nor standard
// error is a terminal.
func standardTerminalSize() (lines, cols int) {
	for _, file := range []*os.File{os.Stdout, os.Stderr} {
		conn, err := file.SyscallConn() // unlike Fd, it leaves the file's mode alone
		if err != nil {
			continue
		}
		var sizeErr error
		err = conn.Control(func(fd uintptr) { cols, lines, sizeErr = term.GetSize(int(fd)) })
		if err == nil && sizeErr == nil {
			return lines, cols
		}
	}
	return 0, 0
}

// Terminfo returns the capabilities of the screen's terminal (cur_term). Its
// "lines" and "cols" follow [Screen.Size]. Each result has static variables of
// its own, so keep one for capabilities that pass values to one another.
func (s *Screen) Terminfo() *Terminfo {
	if s == nil {
		return nil
	}
	return &Terminfo{entry: s.entry, size: s.Size}
}

// Termcap returns the same capabilities under termcap's names of two characters,
// such as "cm" and "co". Its Flag, Number and Text stand for tgetflag, tgetnum and
// tgetstr. As in ncurses, strings keep terminfo's notation for parameters.
func (t *Terminfo) Termcap() *Terminfo {
	if t.isEmpty() {
		return nil
	}
	return &Terminfo{entry: t.entry.ForTermcap(), size: t.size, termcap: true}
}

func (t *Terminfo) isEmpty() bool { return t == nil || t.entry == nil }

// LongName returns the description of the terminal (longname).
func (t *Terminfo) LongName() string {
	if t.isEmpty() {
		return ""
	}
	return t.entry.LongName()
}

// Flag reports whether the terminal has a boolean capability (tigetflag).
func (t *Terminfo) Flag(name string) bool {
	if t.isEmpty() {
		return false
	}
	if t.termcap {
		name = terminfo.FlagName(name)
	}
	return t.entry.Flag(name)
}

// Number returns a numeric capability, and whether the terminal has it (tigetnum).
func (t *Terminfo) Number(name string) (n int, ok bool) {
	if t.isEmpty() {
		return 0, false
	}
	if t.termcap {
		name = terminfo.NumberName(name)
	}
	switch name {
	case "lines":
		n, _ = t.size()
	case "cols":
		_, n = t.size()
	}
	if n > 0 {
		return n, true
	}
	return t.entry.LookupNumber(name)
}

// Text returns a string capability as it is stored, and whether the terminal has
// it (tigetstr). Pass it through [Terminfo.Expand] before sending it, even if it
// takes no parameters, since it may hold delays such as $<5>.
func (t *Terminfo) Text(name string) (capability string, ok bool) {
	if t.isEmpty() {
		return "", false
	}
	if t.termcap {
		name = terminfo.StringName(name)
	}
	return t.entry.LookupString(name)
}

// Expand returns the sequence that a capability from [Terminfo.Text] sends for up
// to nine parameters, without its delays (tparm, tiparm, and the work of tputs).
// Parameters that are left out are 0. The line comes before the column, so C's
// tgoto(cm, x, y) is Expand(cm, y, x). With no parameters, a % that makes no
// sense as an operator, as in ESC % G, is sent as it is.
//
// A parameter past 32 bits, or a tenth, gives [ErrInvalid]. A sequence that could
// pass 4 KiB gives [ErrTooLarge].
func (t *Terminfo) Expand(capability string, params ...int) (string, error) {
	decimals := make([]string, len(params))
	for i, n := range params {
		decimals[i] = strconv.Itoa(n)
	}
	return t.ExpandText(capability, decimals...)
}

// ExpandText is like Expand, for a capability that takes strings, such as "pfkey"
// or "Cs". As for tput(1), a parameter that is a number is written in decimal.
// Strings go into the sequence as they are, control characters too.
func (t *Terminfo) ExpandText(capability string, params ...string) (string, error) {
	if t.isEmpty() {
		return "", fail(ErrInvalid, "Expand on a nil or zero Terminfo")
	}
	t.mu.Lock()
	defer t.mu.Unlock()
	sequence, err := terminfo.Expand(capability, &t.statics, params)
	switch {
	case errors.Is(err, terminfo.ErrTooLong):
		return "", fail(ErrTooLarge, "capability %.40q expands past the limit of %d bytes", capability, terminfo.MaxExpansion)
	case err != nil:
		return "", fail(ErrInvalid, "capability %.40q: %w", capability, err)
	}
	return sequence, nil
}
