package input

import "slices"

// A backlog holds the events that wait to be read. All that it does costs the same
// however many there are, except for dropIf.
type backlog struct {
	pushed  []Event // what was put back; the last of them is read first
	arrived []Event // the rest, oldest first

	size           int // of all their input, in bytes
	resizes, wakes int // how many of them are these keys
}

func (b *backlog) isEmpty() bool { return len(b.pushed) == 0 && len(b.arrived) == 0 }

// first returns the next event of a backlog that is not empty.
func (b *backlog) first() Event { return *b.firstPlace() }

func (b *backlog) firstPlace() *Event {
	if len(b.pushed) > 0 {
		return &b.pushed[len(b.pushed)-1]
	}
	return &b.arrived[0]
}

func (b *backlog) replaceFirst(e Event) {
	place := b.firstPlace()
	b.count(*place, -1)
	b.count(e, 1)
	*place = e
}

// pop removes the first event, and returns it.
func (b *backlog) pop() Event {
	e := b.first()
	b.replaceFirst(Event{}) // so that its text can be freed
	switch {
	case len(b.pushed) > 0:
		b.pushed = b.pushed[:len(b.pushed)-1]
	case len(b.arrived) == 1:
		b.arrived = b.arrived[:0] // so the next key needs no new array
	default:
		b.arrived = b.arrived[1:]
	}
	return e
}

// add puts e after all others.
func (b *backlog) add(e Event) {
	b.count(e, 1)
	b.arrived = append(b.arrived, e)
}

// push puts e ahead of all others.
func (b *backlog) push(e Event) {
	b.count(e, 1)
	b.pushed = append(b.pushed, e)
}

func (b *backlog) dropIf(unwanted func(Event) bool) {
	drop := func(e Event) bool {
		if !unwanted(e) {
			return false
		}
		b.count(e, -1)
		return true
	}
	b.pushed = slices.DeleteFunc(b.pushed, drop)
	b.arrived = slices.DeleteFunc(b.arrived, drop)
}

// count adds e to the totals n times.
func (b *backlog) count(e Event, n int) {
	b.size += n * max(len(e.Bytes), len(e.Text))
	switch e.Key {
	case Resize:
		b.resizes += n
	case Wake:
		b.wakes += n
	}
}
