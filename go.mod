module github.com/purecurses/curses

go 1.25.0

require (
	github.com/clipperhouse/displaywidth v0.11.0
	github.com/clipperhouse/uax29/v2 v2.7.0
	github.com/xo/terminfo v1.3.1
	golang.org/x/sys v0.47.0
	golang.org/x/term v0.45.0
)

// Only tests and examples import these.
require (
	github.com/creack/pty v1.1.24
	golang.org/x/text v0.41.0
)
