package quirks

// WindowsConsole is the name under which a Windows console is looked up.
const WindowsConsole = "ms-terminal"

// A terminal is one row of the table.
type terminal struct {
	names     []string // the families of TERM that are its own
	variables []string // that it sets under any TERM: NAME, or NAME=part of the value
	keepsName bool     // it passes on the TERM of the terminal outside, even a multiplexer's
	standIn   string   // the built-in entry that is nearest to it
	has       Traits
	lacks     Traits // whatever its entry, or the name that it borrows, may claim

	cancels []string // capabilities that it carries out wrongly, although an entry lists them

	version  string   // the start of its answer to XTVERSION
	identity Identity // its answer to DA2; see Identity.matches
	proves   Traits   // what it has after either, although it confirms it in no other way
}

// modern is what the terminals that set today's standards have in common.
const modern = Emulator | RGB | Sync | StyledUnderlines

// terminals never changes. Each comment says how we know: "seen" in the terminal
// itself, or from its source or its manual. The first row that fits a name counts.
var terminals = []terminal{
	// Seen in kitty 0.26.
	{names: []string{"xterm-kitty", "kitty"}, has: modern | Repeat | KittyKeys, version: "kitty(", proves: RGB},

	// From Ghostty's source.
	{
		names:     []string{"xterm-ghostty", "ghostty"},
		variables: []string{"TERM_PROGRAM=ghostty"},
		has:       modern | Repeat | KittyKeys,
		version:   "ghostty ",
		proves:    RGB,
	},

	// From the manual of WezTerm, whose kitty keyboard is off by default.
	{names: []string{"wezterm"}, variables: []string{"TERM_PROGRAM=WezTerm"}, has: modern | Repeat, version: "WezTerm ", proves: RGB},

	// Seen in foot 1.13, which has no mode 2027.
	{names: []string{"foot"}, has: modern | Repeat | WideEmoji, version: "foot(", proves: RGB | WideEmoji},

	// Seen in alacritty 0.11.
	{names: []string{"alacritty"}, has: modern | Repeat},

	// From the manuals of Contour and Rio.
	{names: []string{"contour", "rio"}, has: modern},

	// From the manual of iTerm2.
	{
		names:     []string{"iterm2", "iTerm2"},
		variables: []string{"TERM_PROGRAM=iTerm.app"},
		has:       Emulator | RGB | Sync,
		version:   "iTerm2 ",
		proves:    RGB,
	},

	// From the manual of mintty.
	{names: []string{"mintty"}, has: Emulator | RGB, version: "mintty ", proves: RGB},

	// Seen in xterm.js 6.0, the terminal of Visual Studio Code and of many web consoles.
	// xterm itself gives this model too, with a release of its own.
	{names: []string{"vscode"}, has: Emulator | RGB, identity: Identity{Release: 276}, proves: RGB},

	// Seen in zellij 0.43, which ignores OSC 4.
	{
		variables: []string{"ZELLIJ"},
		keepsName: true,
		has:       FixedPalette | BadColorErase,
		lacks:     Repeat,
		version:   "Zellij(",
		proves:    RGB | StyledUnderlines | BadColorErase,
	},

	// Seen in the terminals of neovim 0.12 and vim 9.0, which ignore OSC 4.
	{variables: []string{"NVIM"}, has: FixedPalette},
	{variables: []string{"VIM_TERMINAL"}, has: FixedPalette | WideEmoji, lacks: Repeat},

	// Seen in the terminal of Emacs 28, which takes the numbers of an RGB color for
	// attributes, answers no question but one, and shows DCS and OSC as text.
	{
		names:     []string{"eterm"},
		variables: []string{"INSIDE_EMACS=,term:"},
		has:       DropsRGB | NoQueries | WideMarks | FixedPalette,
		lacks:     Emulator | RGB,
	},

	// From the source of Windows Terminal and conhost, which lack OSC 104 before the
	// service releases of 1.22. By its tracker, conhost draws SI as ☼ before June 2020.
	{names: []string{WindowsConsole}, variables: []string{"WT_SESSION"}, has: Emulator | RGB | Sync | FixedPalette | ShowsShiftIn},

	// Seen in Konsole 22.12, which ignores OSC 4 and draws 24-bit color.
	{
		names:     []string{"konsole"},
		variables: []string{"KONSOLE_VERSION", "KONSOLE_DBUS_SESSION"},
		standIn:   "xterm",
		has:       Emulator | FixedPalette,
		version:   "Konsole",
		proves:    RGB,
	},

	// Seen in urxvt 9.30, which has no OSC 104 and ignores REP. By its source, it
	// shows the rest of a string of 2 KiB as text.
	{
		names:     []string{"rxvt"},
		variables: []string{"COLORTERM=rxvt"},
		standIn:   "xterm",
		has:       Extensions | FixedPalette,
		lacks:     Repeat | Links | Clipboard,
	},

	// Seen in GNU screen 4.9, which ignores REP and OSC 4. By its source, it shows
	// the rest of an overlong string as text, and keeps one byte of each character of a title.
	{
		names:     []string{"screen"},
		variables: []string{"STY"},
		standIn:   "screen",
		has:       Extensions | FixedPalette | DropsRGB | ShowsDCS | AnswersLate | PlainTitles | Multiplexer,
		lacks:     Repeat | Sync | Links | Clipboard,
		cancels:   []string{"bce", "sitm", "ritm"},
	},

	// Seen in tmux 3.3, which also goes by the name of screen, but sets TMUX.
	// It takes any color and underline, and reduces them for the terminal outside.
	// By their source, 3.4 and 3.5 take a DCS question for a sixel image. 3.6 hands
	// OSC 4 to the terminal outside, and waits for its answer.
	{
		names:     []string{"tmux"},
		variables: []string{"TMUX"},
		standIn:   "tmux",
		has:       Emulator | ShowsDCS | HoldsAnswers | Multiplexer,
		version:   "tmux ",
		proves:    RGB | StyledUnderlines,
	},

	// Seen in mlterm 3.9, whose ECH may erase too little of a line with wide characters.
	{names: []string{"mlterm"}, variables: []string{"MLTERM"}, standIn: "xterm", has: Emulator, cancels: []string{"ech"}},

	// Seen in VTE 0.70. By its source it has had this answer to DA2, and styled
	// underlines, since 0.54, and it answers XTVERSION from 0.76 on.
	{
		names:    []string{"vte", "gnome"},
		standIn:  "xterm",
		has:      Emulator,
		version:  "VTE(",
		identity: Identity{Model: 65, Release: 5400},
		proves:   RGB | StyledUnderlines,
	},

	// Seen in st 0.9.
	{names: []string{"st"}, standIn: "xterm", has: Emulator | EditKeys},

	// Seen in PuTTY 0.78.
	{names: []string{"putty"}, standIn: "xterm", has: Emulator},

	// Seen in xterm 379. Others borrow its name, and mosh 1.4 sets no variable to
	// tell it by. It ignores REP, and OSC 4 too, for which there is WithSoftPalette.
	{names: []string{"xterm"}, standIn: "xterm", has: Emulator},

	// From reports in the trackers of other libraries: the Terminal of macOS shows a
	// DCS string, and the end of a question about a mode, as text.
	{variables: []string{"TERM_PROGRAM=Apple_Terminal"}, has: ShowsDCS},

	// From console_codes(4): the Linux console takes ESC ] for its own palette command.
	// Seen in Linux 6.1: a mark takes a column.
	{names: []string{"linux"}, standIn: "linux", has: NoQueries | WideMarks, lacks: Emulator},

	// From their entries: the consoles of NetBSD, and of DragonFly and old FreeBSD,
	// come in variants that differ in a Meta key or in the number of lines.
	{names: []string{"wsvt25", "wsvt25m"}, standIn: "wsvt25"},
	{names: []string{"cons25", "cons30", "cons43", "cons50", "cons60"}, standIn: "cons25"},

	// From DEC's manuals: later models take all that the earlier ones do.
	{names: []string{"vt102"}, standIn: "vt100"},
	{names: []string{"vt320", "vt420", "vt520"}, standIn: "vt220"},
}
