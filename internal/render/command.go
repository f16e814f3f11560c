package render

import (
	"strings"

	"github.com/purecurses/curses/internal/terminfo"
)

// unable is the cost of what a terminal cannot do. A few of them add up
// without overflow.
const unable = 1 << 27

// A command does something n times, or goes to position n, in the shorter of two ways.
type command struct {
	once    string
	program *terminfo.Program
	final   byte // if not 0, program sends ESC [, n+offset and this letter
	offset  int
}

func newCommand(e *terminfo.Entry, once, many string) command {
	c := command{once: e.Text(once), program: e.Program(many)}
	source := e.Text(many)
	if letter, ok := strings.CutPrefix(source, "\x1b[%p1%d"); ok && len(letter) == 1 {
		c.final = letter[0]
	} else if letter, ok := strings.CutPrefix(source, "\x1b[%i%p1%d"); ok && len(letter) == 1 {
		c.final, c.offset = letter[0], 1
	}
	return c
}

// cost returns the bytes that append would send.
func (c *command) cost(n int) int { return min(c.onceCost(n), c.programCost(n)) }

func (c *command) onceCost(n int) int {
	if c.once == "" {
		return unable
	}
	return min(n*len(c.once), unable-1)
}

func (c *command) programCost(n int) int {
	if c.final != 0 {
		return len("\x1b[x") + parameterCost(n+c.offset)
	}
	return expansionCost(c.program, n, 0)
}

func (c *command) append(buf []byte, n int) []byte {
	switch {
	case c.onceCost(n) < c.programCost(n):
		for range n {
			buf = append(buf, c.once...)
		}
		return buf
	case c.final != 0:
		return append(appendParameter(append(buf, "\x1b["...), n+c.offset), c.final)
	}
	return c.program.Append(buf, n)
}

// expansionCost shuns a number that is sent as the byte LF, which a link may
// turn into CR LF.
func expansionCost(p *terminfo.Program, a, b int) int {
	if p == nil {
		return unable
	}
	var room [32]byte
	expansion := p.Append(room[:0], a, b)
	for _, c := range expansion {
		if c == '\n' {
			return unable / 2
		}
	}
	return len(expansion)
}

// parameterCost returns the bytes that appendParameter would send.
func parameterCost(n int) (digits int) {
	if n == 1 {
		return 0
	}
	for digits = 1; n >= 10; n /= 10 {
		digits++
	}
	return digits
}

// appendParameter leaves out 1, which is the default in ECMA-48.
func appendParameter(buf []byte, n int) []byte {
	if n == 1 {
		return buf
	}
	return appendDecimal(buf, n)
}

func appendDecimal(buf []byte, n int) []byte {
	if n >= 10 {
		buf = appendDecimal(buf, n/10)
	}
	return append(buf, '0'+byte(n%10))
}
