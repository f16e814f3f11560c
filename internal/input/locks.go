package input

import (
	"strconv"
	"strings"
)

// withoutLocks returns the sequence that a key would have sent with Caps Lock and
// Num Lock off. Kitty's protocol counts those among the modifiers, and no entry does.
func withoutLocks(sequence []byte) string {
	whole := string(sequence)
	last := len(whole) - 1
	key, param, _ := strings.Cut(whole[:last], ";")
	bits := max(number(param)-1, 0)
	if bits&locks == 0 {
		return whole
	}
	bits &^= locks
	final := whole[last:]
	switch {
	case bits != 0:
		return key + ";" + strconv.Itoa(bits+1) + final
	case key == csi+"1" && final != "~": // the 1 only held the first place
		return csi + final
	}
	return key + final
}
