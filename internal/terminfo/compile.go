package terminfo

import "strings"

// maxExpansion is the most that one capability may send.
const maxExpansion = 4 << 10

// variables holds the values of %Pa to %Pz, or of %PA to %PZ.
type variables [26]int32

// A Program is a compiled capability in the stack language of terminfo(5).
type Program struct {
	ops     []op
	statics *variables
	// implicit counts the parameters that start out on the stack: a string
	// inherited from termcap has no %p, and pops them in order.
	implicit int
}

// An op is one step. Its code is the letter that follows % in the source, or
// one of the constants below.
type op struct {
	text   string
	arg    int32 // a constant, the index of a parameter or variable, or where to jump
	format format
	code   byte
}

const (
	opText     = 0
	opConstant = '{'
)

// A format holds the printf flags of %d, %o, %x, %X and %s.
type format struct {
	width, precision                   int16
	hasPrecision                       bool
	left, plus, space, alternate, zero bool
}

// fits reports whether no expansion of source can pass maxExpansion. The
// language has no loops, so the sum over all branches is a bound.
func fits(source string) bool {
	if len(source) > maxExpansion {
		return false
	}
	const longestNumber = len("037777777777")
	size := len(source)
	for {
		_, rest, found := strings.Cut(source, "%")
		if !found {
			return size <= maxExpansion
		}
		var o op
		if o, source = parseOp(rest); o.prints() {
			size += int(max(o.format.width, o.format.precision)) + longestNumber
		}
	}
}

func (o op) prints() bool { return strings.IndexByte("doxXsc", o.code) >= 0 }

// compile never fails: as in ncurses, an operator that makes no sense does nothing.
func compile(source string, statics *variables) *Program {
	p := &Program{statics: statics, ops: make([]op, 0, 1+strings.Count(source, "%")*3/2)}
	explicit := false
	for source != "" {
		text, rest, found := strings.Cut(source, "%")
		if text = dropPadding(text); text != "" {
			p.ops = append(p.ops, op{code: opText, text: text})
		}
		if !found {
			break
		}
		var o op
		o, source = parseOp(rest)
		p.ops = append(p.ops, o)
		explicit = explicit || o.code == 'p'
		if o.prints() {
			p.implicit = min(p.implicit+1, 2)
		}
	}
	if explicit {
		p.implicit = 0
	}
	for i := range p.ops {
		if o := &p.ops[i]; o.code == 't' || o.code == 'e' {
			o.arg = int32(p.branchEnd(i))
		}
	}
	return p
}

// parseOp reads the operator that follows a %.
func parseOp(s string) (o op, rest string) {
	o.format, s = parseFormat(s)
	if s == "" {
		return op{}, ""
	}
	o.code, s = s[0], s[1:]
	switch o.code {
	case '%':
		return op{code: opText, text: "%"}, s
	case 'p', 'P', 'g':
		if s == "" {
			return op{}, ""
		}
		o.arg, s = int32(s[0]), s[1:]
	case '\'':
		if s == "" {
			return op{}, ""
		}
		return op{code: opConstant, arg: int32(s[0])}, s[min(2, len(s)):]
	case opConstant:
		for ; s != "" && isDigit(s[0]); s = s[1:] {
			o.arg = o.arg*10 + int32(s[0]-'0')
		}
		s = s[min(1, len(s)):]
	}
	return o, s
}

func parseFormat(s string) (f format, rest string) {
	colon := false // without it, + and - are arithmetic
	for ; s != ""; s = s[1:] {
		switch c := s[0]; {
		case c == ':':
			colon = true
		case c == '-' && colon:
			f.left = true
		case c == '+' && colon:
			f.plus = true
		case c == ' ':
			f.space = true
		case c == '#':
			f.alternate = true
		case c == '.':
			f.hasPrecision = true
		case !isDigit(c):
			return f, s
		case f.hasPrecision:
			f.precision = withDigit(f.precision, c)
		case c == '0' && f.width == 0:
			f.zero = true
		default:
			f.width = withDigit(f.width, c)
		}
	}
	return f, ""
}

func withDigit(n int16, digit byte) int16 {
	return int16(min(int(n)*10+int(digit-'0'), maxExpansion+1))
}

// branchEnd returns the index of the op that ends the branch opened at from.
func (p *Program) branchEnd(from int) int {
	depth := 0
	for i := from + 1; i < len(p.ops); i++ {
		switch code := p.ops[i].code; {
		case code == '?':
			depth++
		case code == ';' && depth > 0:
			depth--
		case code == ';', code == 'e' && depth == 0 && p.ops[from].code == 't':
			return i
		}
	}
	return len(p.ops)
}

// dropPadding removes delays such as $<5*/>, which only hardware terminals
// without flow control need.
func dropPadding(s string) string {
	kept := ""
	for {
		before, after, found := strings.Cut(s, "$<")
		if !found {
			return kept + s
		}
		delay, rest, closed := strings.Cut(after, ">")
		if closed && delay != "" && (isDigit(delay[0]) || delay[0] == '.') {
			kept, s = kept+before, rest
		} else {
			kept, s = kept+before+"$<", after
		}
	}
}

func isDigit(c byte) bool { return '0' <= c && c <= '9' }
