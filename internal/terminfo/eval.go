package terminfo

import "strconv"

// A stack holds integers only. Popping an empty one gives 0 and pushing on a
// full one does nothing, which sloppy entries rely on.
type stack struct {
	values [20]int32
	depth  int
}

func (s *stack) push(v int32) {
	if s.depth < len(s.values) {
		s.values[s.depth] = v
		s.depth++
	}
}

func (s *stack) pop() int32 {
	if s.depth == 0 {
		return 0
	}
	s.depth--
	return s.values[s.depth]
}

// Append runs the program and appends its output to buf. A nil program sends
// nothing.
func (p *Program) Append(buf []byte, params ...int) []byte {
	if p == nil {
		return buf
	}
	var (
		args        [9]int32
		s           stack
		dynamics    variables
		incremented bool
	)
	for i := range min(len(params), len(args)) {
		args[i] = int32(params[i])
	}
	for i := p.implicit - 1; i >= 0; i-- {
		s.push(args[i])
	}
	for i := 0; i < len(p.ops); i++ {
		switch o := &p.ops[i]; o.code {
		case opText:
			buf = append(buf, o.text...)
		case opConstant:
			s.push(o.arg)
		case 'p':
			if '1' <= o.arg && o.arg <= '9' {
				s.push(args[o.arg-'1'])
			}
		case 'P':
			if v := p.variable(&dynamics, o.arg); v != nil {
				*v = s.pop()
			}
		case 'g':
			if v := p.variable(&dynamics, o.arg); v != nil {
				s.push(*v)
			}
		case 'i':
			if !incremented {
				incremented = true
				args[0]++
				args[1]++
				copy(s.values[:], args[:p.implicit])
			}
		case 'd', 'o', 'x', 'X':
			buf = o.format.appendNumber(buf, o.code, s.pop())
		case 'c':
			buf = append(buf, character(s.pop()))
		case 's': // no capability that we send takes a string
			s.pop()
		case 'l':
			s.pop()
			s.push(0)
		case '!':
			s.push(truth(s.pop() == 0))
		case '~':
			s.push(^s.pop())
		case '+', '-', '*', '/', 'm', '&', '|', '^', '=', '<', '>', 'A', 'O':
			right := s.pop()
			s.push(binary(o.code, s.pop(), right))
		case 't':
			if s.pop() == 0 {
				i = int(o.arg)
			}
		case 'e':
			i = int(o.arg)
		}
	}
	return buf
}

func (p *Program) variable(dynamics *variables, name int32) *int32 {
	switch {
	case 'a' <= name && name <= 'z':
		return &dynamics[name-'a']
	case 'A' <= name && name <= 'Z':
		return &p.statics[name-'A']
	}
	return nil
}

// character sends 0 as 0200, which a 7-bit terminal reads as NUL and a line
// driver does not swallow.
func character(v int32) byte {
	if v == 0 {
		return 0o200
	}
	return byte(v)
}

func binary(operator byte, a, b int32) int32 {
	switch operator {
	case '+':
		return a + b
	case '-':
		return a - b
	case '*':
		return a * b
	case '&':
		return a & b
	case '|':
		return a | b
	case '^':
		return a ^ b
	case '=':
		return truth(a == b)
	case '<':
		return truth(a < b)
	case '>':
		return truth(a > b)
	case 'A':
		return truth(a != 0 && b != 0)
	case 'O':
		return truth(a != 0 || b != 0)
	}
	switch {
	case b == 0:
		return 0
	case operator == '/':
		return a / b
	}
	return a % b
}

func truth(b bool) int32 {
	if b {
		return 1
	}
	return 0
}

// appendNumber formats v as C's printf would.
func (f format) appendNumber(buf []byte, verb byte, v int32) []byte {
	if verb == 'd' && f == (format{}) {
		return strconv.AppendInt(buf, int64(v), 10)
	}
	var room [12]byte
	prefix, digits := f.spell(room[:0], verb, v)
	zeros := max(int(f.precision)-len(digits), 0)
	if verb == 'o' && f.alternate && (v != 0 || len(digits) == 0) {
		zeros = max(zeros, 1)
	}
	blanks := max(int(f.width)-len(prefix)-zeros-len(digits), 0)
	if f.zero && !f.left && !f.hasPrecision {
		zeros, blanks = zeros+blanks, 0
	}
	if !f.left {
		buf, blanks = repeat(buf, ' ', blanks), 0
	}
	buf = repeat(append(buf, prefix...), '0', zeros)
	return repeat(append(buf, digits...), ' ', blanks)
}

// spell returns the sign or base prefix of v, and its digits.
func (f format) spell(room []byte, verb byte, v int32) (prefix string, digits []byte) {
	magnitude, base := uint64(uint32(v)), 10
	switch {
	case verb == 'o':
		base = 8
	case verb != 'd':
		base = 16
		if f.alternate && v != 0 {
			prefix = "0" + string(verb)
		}
	case v < 0:
		prefix, magnitude = "-", uint64(-int64(v))
	case f.plus:
		prefix = "+"
	case f.space:
		prefix = " "
	}
	if v == 0 && f.hasPrecision && f.precision == 0 {
		return prefix, nil
	}
	digits = strconv.AppendUint(room, magnitude, base)
	for i, c := range digits {
		if verb == 'X' && c >= 'a' {
			digits[i] = c - 'a' + 'A'
		}
	}
	return prefix, digits
}

func repeat(buf []byte, c byte, n int) []byte {
	for range n {
		buf = append(buf, c)
	}
	return buf
}
