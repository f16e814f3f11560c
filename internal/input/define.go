package input

// The limits of what a program may define.
const (
	MaxDefinitions = 4096
	MaxDefinedSize = 256
)

// Define makes a sequence, which is not empty, give key. With 0 for key it gives
// its characters instead. Define reports whether there was room.
func (q *Queue) Define(sequence string, key rune) bool {
	q.mu.Lock()
	defer q.mu.Unlock()
	m := q.keymap()
	if _, known := m.meanings[sequence]; !known {
		if !m.makeRoom() {
			return false
		}
		m.added[sequence] = true
	}
	m.define(sequence, key)
	return true
}

// makeRoom reports whether one more sequence can be added. At the limit it forgets
// one that has been undefined, which is then decoded as if it had never been given.
func (m *keymap) makeRoom() bool {
	if len(m.added) < MaxDefinitions {
		return true
	}
	for sequence := range m.spare {
		m.forget(sequence)
		delete(m.added, sequence)
		delete(m.spare, sequence)
		return true
	}
	return false
}

func (m *keymap) define(sequence string, key rune) {
	if key == 0 {
		m.set(sequence, Event{Key: nothing})
		delete(m.listed, sequence)
		if m.added[sequence] {
			m.spare[sequence] = true
		}
		return
	}
	delete(m.spare, sequence)
	m.set(sequence, Typed(key))
	m.listed[sequence] = key
}

// Undefine makes every sequence of key give its characters.
func (q *Queue) Undefine(key rune) {
	q.mu.Lock()
	defer q.mu.Unlock()
	m := q.keymap()
	for sequence, listed := range m.listed {
		if listed == key {
			m.define(sequence, 0)
		}
	}
	delete(m.disabled, key)
}

// Enable sets whether the sequences of key give it, or their characters. It reports
// whether the key is listed.
func (q *Queue) Enable(key rune, on bool) bool {
	q.mu.Lock()
	defer q.mu.Unlock()
	m := q.keymap()
	for _, listed := range m.listed {
		if listed != key {
			continue
		}
		if on {
			delete(m.disabled, key)
		} else {
			m.disabled[key] = true
		}
		return true
	}
	return false
}

// Listed returns the enabled keys of the entry and of the program, by sequence.
func (q *Queue) Listed() map[string]rune {
	q.mu.Lock()
	defer q.mu.Unlock()
	m := q.keymap()
	enabled := make(map[string]rune, len(m.listed))
	for sequence, key := range m.listed {
		if !m.disabled[key] {
			enabled[sequence] = key
		}
	}
	return enabled
}

// keymap builds the keymap at its first use, so that a program that never reads
// does not pay for it.
func (q *Queue) keymap() *keymap {
	if q.decoder.keymap == nil {
		q.decoder.keymap = newKeymap(q.entry)
	}
	return q.decoder.keymap
}
