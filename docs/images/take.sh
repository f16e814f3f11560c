#!/usr/bin/env bash
# Takes the screenshots in a real xterm. On Debian it needs the packages
# xterm xvfb xdotool x11-apps fonts-dejavu-core imagemagick optipng.
set -euo pipefail
cd "$(dirname "$0")"
[ -n "${IN_XVFB:-}" ] || IN_XVFB=1 exec xvfb-run -a -s '-screen 0 1280x800x24' "./$(basename "$0")"

programs=$(mktemp -d)
trap 'rm -rf "$programs"' EXIT
go build -o "$programs" ../../examples/palette ../../examples/picture ../../examples/logview

# shoot PROGRAM COLSxLINES KEYS FILE
shoot() {
	LC_ALL=C.UTF-8 xterm -tn xterm-256color -fa 'DejaVu Sans Mono' -fs 10 -bg black -fg white -b 0 \
		-geometry "$2+0+0" -e env COLORTERM=truecolor "$programs/$1" &
	local window
	window=$(xdotool search --sync --onlyvisible --pid $!)
	xdotool mousemove 5 5 sleep 1 type "$3"
	sleep 1
	xwd -silent -nobdrs -id "$window" | convert xwd:- -strip "$4"
	xdotool type q
	wait $!
}

shoot palette 100x30 '' palette.png
shoot picture 50x15 '' "$programs/1.png"
shoot picture 50x15 d "$programs/2.png"
shoot picture 50x15 dd "$programs/3.png"
shoot picture 50x15 ddd "$programs/4.png"
convert \( "$programs"/[12].png +append \) \( "$programs"/[34].png +append \) -append -strip depths.png

# editor SCHEME BACKGROUND FOREGROUND shoots that scheme at four depths, side by side.
editor() {
	local depth=0 variables
	for variables in COLORTERM=truecolor COLORTERM= 'COLORTERM= TERM=xterm' NO_COLOR=1; do
		# shellcheck disable=SC2086 # there may be two variables
		LC_ALL=C.UTF-8 xterm -tn xterm-256color -fa 'DejaVu Sans Mono' -fs 8 -bg "$2" -fg "$3" -b 0 \
			-geometry 44x13+0+0 -e env $variables "$programs/reduction" -show "$1" &
		local window
		window=$(xdotool search --sync --onlyvisible --pid $!)
		depth=$((depth + 1))
		xdotool mousemove 5 5 sleep 2
		xwd -silent -nobdrs -id "$window" | convert xwd:- -bordercolor gray -border 2 "$programs/$1$depth.png"
		xdotool type q
		wait $!
	done
	convert "$programs/$1"[1-4].png +append "$programs/$1.png"
}

go build -C ../../compare -o "$programs" ./reduction
editor dark black gray90
editor light white black
convert "$programs"/{dark,light}.png -append -strip meaning.png

# logview COLORS BACKGROUND KEYS FILE shoots the tutorial's program, with its first error selected.
logview() {
	LC_ALL=C.UTF-8 xterm -tn xterm-256color -fa 'DejaVu Sans Mono' -fs 9 -bg "$2" -fg gray90 -b 0 \
		-geometry 64x14+0+0 -e "$programs/logview" -colors "$1" ../../examples/logview/testdata/shop.log &
	local window
	window=$(xdotool search --sync --onlyvisible --pid $!)
	# shellcheck disable=SC2086 # there may be two keys
	xdotool mousemove 5 5 sleep 1 key Up Up Up Up Up Up $3
	sleep 1
	xwd -silent -nobdrs -id "$window" | convert xwd:- -bordercolor gray -border 2 "$programs/$4"
	xdotool type q
	wait $!
}

logview 16777216 black Up log1.png
logview 256 black Up log2.png
logview 16 black Up log3.png
logview 0 black Up log4.png
logview 16777216 white 'Up Return' dialog.png
convert \( "$programs"/log[12].png +append \) \( "$programs"/log[34].png +append \) -append -strip logview-depths.png
convert "$programs"/{log1,dialog}.png +append -strip logview.png

optipng -quiet palette.png depths.png meaning.png logview-depths.png logview.png
