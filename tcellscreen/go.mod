module github.com/purecurses/curses/tcellscreen

go 1.25.0

// A module that imports this one ignores the replace line. It gets the commit that
// is required below, or a later one, so raise that when a newer call is used here.
replace github.com/purecurses/curses => ../

require (
	github.com/creack/pty v1.1.24
	github.com/gdamore/tcell/v2 v2.13.10
	github.com/purecurses/curses v0.0.0-20261224170413-a3a8f67629f9
	github.com/rivo/tview v0.42.0
	github.com/rivo/uniseg v0.4.7
	golang.org/x/sys v0.47.0
	golang.org/x/text v0.41.0
)

require (
	github.com/clipperhouse/displaywidth v0.11.0 // indirect
	github.com/clipperhouse/uax29/v2 v2.7.0 // indirect
	github.com/gdamore/encoding v1.0.1 // indirect
	github.com/lucasb-eyer/go-colorful v1.3.0 // indirect
	github.com/xo/terminfo v1.3.1 // indirect
	golang.org/x/term v0.45.0 // indirect
)
