package main

import (
	"bufio"
	"bytes"
	"errors"
	"fmt"
	"io"
	"strings"
	"sync"
)

// maxLine is the length in bytes past which the input is not taken for lines of text.
const maxLine = 16 << 20

// A line is one choice.
type line struct {
	colored string // as it came
	text    string // without its colors, to print
	folded  string // that text folded, to search in
}

// A source reads lines in the background, so that the first can be chosen while
// the rest are on their way.
type source struct {
	started chan struct{} // closed at the first line, or at the end if there is none

	mu      sync.Mutex
	lines   []line
	ended   bool
	err     error
	changed func() // called after a new line, and at the end
}

func newSource() *source {
	return &source{started: make(chan struct{}), changed: func() {}}
}

func startReading(in io.Reader) *source {
	s := newSource()
	go s.read(in)
	return s
}

func (s *source) read(in io.Reader) {
	start := sync.OnceFunc(func() { close(s.started) })
	defer start()
	s.end(scanLines(in, func(l line) {
		s.add(l)
		start()
	}))
}

// scanLines calls found with each line that is not blank.
func scanLines(in io.Reader, found func(line)) error {
	proof, err := newProofreader()
	if err != nil {
		return err
	}
	defer proof.close()

	scanner := bufio.NewScanner(asUTF8(in))
	scanner.Buffer(make([]byte, 64<<10), maxLine)
	scanner.Split(new(splitter).split)
	for scanner.Scan() {
		colored := strings.ReplaceAll(scanner.Text(), byteOrderMark, "")
		text, err := proof.plain(colored)
		if err != nil {
			return err
		}
		if strings.TrimSpace(text) != "" {
			found(line{colored: colored, text: text, folded: fold(text)})
		}
	}
	return scanner.Err()
}

// A splitter ends a line at CR, LF or NUL. So CR LF makes an empty line, which is
// skipped as all blank ones are. If the first line ends in NUL, as from find -print0,
// only NUL ends the others: they are names, which may hold the other two.
type splitter struct {
	started, onlyNUL bool
}

func (s *splitter) split(data []byte, atEOF bool) (advance int, token []byte, err error) {
	end := -1
	if s.onlyNUL {
		end = bytes.IndexByte(data, 0)
	}
	if end < 0 && (atEOF || !s.onlyNUL) { // what follows the last NUL is lines again
		s.onlyNUL = false
		end = bytes.IndexAny(data, "\r\n\x00")
	}
	switch {
	case end >= 0:
		s.onlyNUL = s.onlyNUL || !s.started && data[end] == 0
		s.started = true
		return end + 1, data[:end], nil
	case atEOF && len(data) > 0:
		return len(data), data, nil
	}
	return 0, nil, nil
}

func (s *source) add(l line) {
	s.mu.Lock()
	defer s.mu.Unlock()
	s.lines = append(s.lines, l)
	s.changed()
}

func (s *source) end(err error) {
	s.mu.Lock()
	defer s.mu.Unlock()
	s.ended = true
	if errors.Is(err, bufio.ErrTooLong) {
		err = fmt.Errorf("a line of the input is longer than %d MiB", maxLine>>20)
	}
	s.err = err
	s.changed()
}

// notify has changed called from now on. It must not wait.
func (s *source) notify(changed func()) {
	s.mu.Lock()
	defer s.mu.Unlock()
	s.changed = changed
}

// snapshot returns the lines so far, and whether they are all.
func (s *source) snapshot() (lines []line, ended bool, err error) {
	s.mu.Lock()
	defer s.mu.Unlock()
	return s.lines, s.ended, s.err
}

// awaitFirstLine returns an error if there will be none.
func (s *source) awaitFirstLine() error {
	<-s.started
	lines, _, err := s.snapshot()
	if err == nil && len(lines) == 0 {
		return errNoInput
	}
	return err
}
