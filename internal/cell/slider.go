package cell

import "slices"

// A slider is a list with spare room at both ends. To rotate most of it, it
// leaves those items where they are and slides its own bounds the other way:
//
//	. . A b c d e f Z . .    b to f are to move up by one
//	. . . A c d e f b Z .    only A, b and Z were copied
//
// So the cost of scrolling a tall pad does not depend on its height.
type slider[T any] struct {
	store  []T // at least half as long again as the list
	start  int
	length int
}

func newSlider[T any](length int) slider[T] {
	return slider[T]{store: make([]T, 2*length), start: length / 2, length: length}
}

func (s *slider[T]) items() []T {
	end := s.start + s.length
	return s.store[s.start:end:end]
}

// center moves the items to where a list of that length has as much spare room
// before it as after it.
func (s *slider[T]) center(length int) {
	start := (len(s.store) - length) / 2
	copy(s.store[start:], s.items())
	s.start = start
}

// resize changes the length of the list at its end. New items may hold anything.
// Its cost does not depend on the length, on average.
func (s *slider[T]) resize(length int) {
	if length+length/2 > len(s.store) {
		larger := newSlider[T](length)
		copy(larger.items(), s.items())
		*s = larger
		return
	}
	if s.start+length > len(s.store) {
		s.center(length)
	}
	s.length = length
}

// rotate moves the items from top up to bottom toward the top by n, or toward the
// bottom by -n. Those that leave at one end come back at the other.
func (s *slider[T]) rotate(top, bottom, n int) {
	length := s.length
	outside := length - (bottom - top)
	copied := outside + max(n, -n)
	if copied > (len(s.store)-length)/2 || copied > length/2 {
		rotateInPlace(s.items()[top:bottom], n)
		return
	}
	if s.start+n < 0 || s.start+n+length > len(s.store) {
		s.center(length)
	}
	// From here on, positions count from the start of the store.
	start, end := s.start, s.start+length
	top, bottom = start+top, start+bottom
	if n > 0 {
		copy(s.store[bottom+n:], s.store[bottom:end])
		copy(s.store[bottom:], s.store[top:top+n])
		copy(s.store[start+n:], s.store[start:top])
	} else {
		copy(s.store[start+n:], s.store[start:top])
		copy(s.store[top+n:], s.store[bottom+n:bottom])
		copy(s.store[bottom+n:], s.store[bottom:end])
	}
	s.start += n
}

func rotateInPlace[T any](items []T, n int) {
	if n < 0 {
		n += len(items)
	}
	slices.Reverse(items[:n])
	slices.Reverse(items[n:])
	slices.Reverse(items)
}
