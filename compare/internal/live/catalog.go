package live

import (
	_ "embed"
	"fmt"
	"slices"
)

// A Terminal says how to start one terminal emulator.
type Terminal struct {
	Name string // what the user calls it
	Term string // its own terminfo entry

	RGB              bool // it draws 24-bit colors
	Margins          bool // it has left and right margins, and says so
	StyledUnderlines bool // it draws the styles and colors of underlines
	Links            bool // it has hyperlinks
	TitleStack       bool // it can save its title
	NoAltScreen      bool // it has no alternate screen

	// inTmux is set for a terminal that runs in a pane of tmux, which reads its
	// text back. Any other draws on an X server, and is read as pixels.
	inTmux bool
	// command is a shell command that starts the terminal. It finds the size
	// in $lines and $cols, the program to run in "$@", and the variables of fonts.
	command string
	// redraw is a shell command that makes a terminal in tmux send all of its cells
	// again. It finds the process of command in $1. Such a terminal sends only what
	// has changed, and may misjudge what is left of a wide character that it overwrites.
	redraw string
	// files are written to the folder in which command runs, by name.
	files map[string]string
}

// fonts are shell variables. The bitmaps are for terminals in which the glyphs
// of a scalable font reach into cells that are never drawn again.
var fonts = []string{
	"font=DejaVu Sans Mono",
	"bitmap=-misc-fixed-medium-r-semicondensed--13-120-75-75-c-60-iso10646-1",
	"wideBitmap=-misc-fixed-medium-r-normal-ja-13-120-75-75-c-120-iso10646-1",
}

// innerSocket is that of the tmux that is checked, in the folder of its session.
const innerSocket = "inner"

// leaveTmux hides the tmux that reads a terminal's text back from the program in it.
const leaveTmux = "unset TMUX TMUX_PANE TERM_PROGRAM TERM_PROGRAM_VERSION\n"

const zellijSettings = `pane_frames false
default_mode "locked"
default_layout "pane.kdl"
layout_dir "."
show_startup_tips false
show_release_notes false
session_serialization false
on_force_close "quit"
`

//go:embed xtermjs.js
var xtermJS string

// Terminals lists the terminals that can be started.
var Terminals = []Terminal{
	{
		// One tmux draws in another, since capture-pane leaves out the end of a line
		// that was erased in color.
		Name: "tmux", Term: "tmux-256color", RGB: true, StyledUnderlines: true, inTmux: true,
		command: `unset TMUX TMUX_PANE
			exec tmux -u -T RGB,usstyle,strikethrough -f tmux.conf -S ` + innerSocket + ` new-session "$@"`,
		redraw: `tmux -S ` + innerSocket + ` refresh-client`,
	},
	{
		// A newer tmux than the system's, which is on the path under this name.
		Name: "tmux3.6", Term: "tmux-256color", RGB: true, StyledUnderlines: true, inTmux: true,
		command: leaveTmux + `exec tmux3.6 -u -T RGB,usstyle,strikethrough -f tmux.conf -S ` + innerSocket + ` new-session "$@"`,
		redraw:  `tmux3.6 -S ` + innerSocket + ` refresh-client`,
	},
	{
		// It passes on the TERM of the terminal outside.
		Name: "zellij", Term: "tmux-256color", RGB: true, StyledUnderlines: true, inTmux: true,
		files: map[string]string{
			"zellij.kdl": zellijSettings,
			"pane.kdl":   `layout { pane borderless=true command="./holder" close_on_exit=true; }`,
		},
		command: leaveTmux + `exec zellij --config zellij.kdl`,
	},
	{
		Name: "neovim", Term: "xterm-256color", RGB: true, Margins: true, StyledUnderlines: true, inTmux: true,
		command: leaveTmux + `exec nvim --clean --cmd 'set termguicolors laststatus=0 cmdheight=0 noshowmode noruler' \
			-c 'autocmd TermClose * quitall!' -c "terminal $1" -c startinsert`,
	},
	{
		// NODE_PATH must lead to @xterm/headless and @xterm/addon-unicode11.
		Name: "xterm.js", Term: "xterm-256color", RGB: true, Links: true, inTmux: true,
		files:   map[string]string{"xtermjs.js": xtermJS},
		command: leaveTmux + `exec node xtermjs.js "$@"`,
	},
	{
		Name: "mosh", Term: "xterm", RGB: true, NoAltScreen: true, inTmux: true,
		command: leaveTmux + `set -- $(MOSH_SERVER_NETWORK_TMOUT=60 mosh-server new -i 127.0.0.1 -c 256 -- "$@" 2>/dev/null |
				grep 'MOSH CONNECT' | tr -d '\r')
			MOSH_KEY=$4 MOSH_PREDICTION_DISPLAY=never exec mosh-client 127.0.0.1 "$3"`,
		redraw: `kill -CONT "$1"`,
	},
	{
		Name: "screen", Term: "screen-256color", inTmux: true,
		command: leaveTmux + `printf '%s\n' 'altscreen on' 'autodetach off' 'startup_message off' >screenrc
			SCREENDIR=$PWD/screens exec screen -U -c screenrc "$@"`,
		redraw: `SCREENDIR=$PWD/screens screen -X redisplay`,
	},
	{
		Name: "xterm", Term: "xterm", RGB: true, Margins: true, TitleStack: true,
		command: `exec xterm -fn "$bitmap" -fb "$bitmap" -fw "$wideBitmap" -geometry "${cols}x$lines+0+0" -e "$@"`,
	},
	{
		Name: "urxvt", Term: "rxvt-unicode-256color",
		command: `exec urxvt -fn "xft:$font:size=10" +sb -geometry "${cols}x$lines+0+0" -e "$@"`,
	},
	{
		Name: "st", Term: "st-256color", RGB: true,
		command: `exec stterm -f "$font:size=10" -g "${cols}x$lines+0+0" -e "$@"`,
	},
	{
		Name: "kitty", Term: "xterm-kitty", RGB: true, StyledUnderlines: true, Links: true, TitleStack: true,
		command: `exec kitty --config NONE -o remember_window_size=no -o cursor_blink_interval=0 -o font_size=10 \
			-o allow_remote_control=socket-only --listen-on ` + kittySocket + ` \
			-o "initial_window_width=${cols}c" -o "initial_window_height=${lines}c" "$@"`,
	},
	{
		Name: "alacritty", Term: "alacritty", RGB: true, StyledUnderlines: true, Links: true, TitleStack: true,
		command: `exec alacritty -o font.size=10 \
			-o "window.dimensions.columns=$cols" -o "window.dimensions.lines=$lines" -e "$@"`,
	},
	{
		Name: "konsole", Term: "konsole-256color", RGB: true,
		command: `exec dbus-run-session -- konsole --nofork --hide-menubar --hide-tabbar \
			-p "TerminalColumns=$cols" -p "TerminalRows=$lines" -p ShowTerminalSizeHint=false -e "$@"`,
	},
	{
		Name: "vte", Term: "vte-256color", RGB: true, StyledUnderlines: true, TitleStack: true,
		command: `exec dbus-run-session -- xfce4-terminal --disable-server --hide-menubar --hide-scrollbar \
			--font "$font 10" --geometry "${cols}x$lines+0+0" -x "$@"`,
	},
	{
		Name: "mlterm", Term: "mlterm", RGB: true, Margins: true, TitleStack: true,
		command: `exec mlterm -g "${cols}x$lines+0+0" -w 14 --sb=false --vtcolor=true -e "$@"`,
	},
	{
		Name: "putty", Term: "putty-256color", RGB: true,
		command: `exec pterm -fn "server:$bitmap" -fw "server:$wideBitmap" -geometry "${cols}x$lines+0+0" -e "$@"`,
	},
}

// Find returns the terminal of that name.
func Find(name string) (Terminal, error) {
	i := slices.IndexFunc(Terminals, func(t Terminal) bool { return t.Name == name })
	if i < 0 {
		return Terminal{}, fmt.Errorf("no terminal is called %q", name)
	}
	return Terminals[i], nil
}

// HasPixels reports whether the terminal is read back as pixels, not as text.
func (t Terminal) HasPixels() bool { return !t.inTmux }
