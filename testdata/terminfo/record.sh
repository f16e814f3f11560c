#!/bin/sh
# Records the entries that the tests use, and those built into the library,
# from this machine's database (Debian: ncurses-base, ncurses-term, ncurses-bin).
set -eu
cd "$(dirname "$0")"

record() {
	folder=$1
	shift
	for name; do
		infocmp -x -0 -q -Q2 "$name" | sed -n 's/^b64://p' | tr -- '-_' '+/' | base64 -d >"$folder/$name.ti"
	done
	cp NOTICE "$folder/NOTICE.new" && mv "$folder/NOTICE.new" "$folder/NOTICE"
}

record ../../internal/terminfo/builtin \
	xterm xterm-16color xterm-256color xterm-direct screen screen-256color tmux tmux-256color linux vt100 vt220 \
	wsvt25 pccon pccon0 cons25

# One or more for each class: see README.md.
record . \
	xterm xterm-16color xterm-88color xterm-256color xterm-direct xterm-direct256 screen screen-256color \
	tmux-256color rxvt-unicode-256color putty-256color linux linux-m qansi ansi vwmterm hp2397a tek4205 \
	vt100 vt220 vt52 dumb xterm-color hurd scoansi d230
