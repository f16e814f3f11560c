module github.com/purecurses/curses/examples/ssh

go 1.25.0

replace github.com/purecurses/curses => ../../

require github.com/purecurses/curses v0.0.0

require (
	github.com/clipperhouse/displaywidth v0.11.0 // indirect
	github.com/clipperhouse/uax29/v2 v2.7.0 // indirect
	github.com/xo/terminfo v1.3.1 // indirect
	golang.org/x/crypto v0.55.0
	golang.org/x/sys v0.47.0 // indirect
	golang.org/x/term v0.45.0 // indirect
)
