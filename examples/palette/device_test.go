//go:build unix || windows

package main

import (
	"bufio"
	"errors"
	"fmt"
	"io"
	"os"
	"os/exec"
	"reflect"
	"slices"
	"strings"
	"sync"
	"testing"
	"time"

	"golang.org/x/term"

	"github.com/purecurses/curses"
	"github.com/purecurses/curses/examples/internal/explorer"
	"github.com/purecurses/curses/internal/vt"
)

const (
	// roleVariable tells the test binary to play the shell or the example.
	roleVariable = "PALETTE_TEST_ROLE"
	// patience is far longer than anything takes, even on a loaded machine.
	patience = 30 * time.Second

	rightArrow = "\x1bOC"
)

func TestMain(m *testing.M) {
	switch os.Getenv(roleVariable) {
	case "shell":
		if err := playShell(); err != nil {
			fmt.Println(err)
			os.Exit(1)
		}
	case "example":
		main()
	default:
		m.Run()
	}
}

// playShell runs the example, reads a line, and checks that the modes are as before.
func playShell() error {
	if err := useDevice(); err != nil {
		return err
	}
	before, err := modes()
	if err != nil {
		return err
	}
	fmt.Println("before the example")
	example := exec.Command(os.Args[0])
	example.Env = append(os.Environ(), roleVariable+"=example")
	example.Stdin, example.Stdout, example.Stderr = os.Stdin, os.Stdout, os.Stderr
	if err := example.Run(); err != nil {
		return err
	}
	fmt.Print("\nprompt>")
	// The BSDs set a flag among the modes by themselves, and clear it at the next read.
	if _, err := bufio.NewReader(os.Stdin).ReadString('\n'); err != nil {
		return err
	}
	after, err := modes()
	if err != nil {
		return err
	}
	if !reflect.DeepEqual(after, before) {
		return fmt.Errorf("the modes are %v, and were %v", after, before)
	}
	return nil
}

// modes returns the modes of standard input and output, which a console keeps apart.
func modes() ([]term.State, error) {
	var all []term.State
	for _, f := range []*os.File{os.Stdin, os.Stdout} {
		state, err := term.GetState(int(f.Fd()))
		if err != nil {
			return nil, err
		}
		all = append(all, *state)
	}
	return all, nil
}

// The example runs on a pty or a pseudo console, with the system's own terminfo
// entry. It must show there what it draws when no device is in between.
//
// Wine's pseudo console cannot be resized, and takes escape sequences for text.
// There the test shows only that the example draws, reads, and restores the modes.
func TestOnTheSystemsTerminal(t *testing.T) {
	s := startSession(t, 30, 100)
	s.waitForPicture(30, 100, "", "[208]")
	s.send(rightArrow)
	s.waitForPicture(30, 100, rightArrow, "[209]")
	if !underWine() {
		s.resize(36, 120)
		s.waitForPicture(36, 120, rightArrow, "[209]")
	}

	s.send("q")
	s.waitForText("prompt>")
	s.send("echoed")
	s.waitForText("echoed")
	if !underWine() {
		s.waitForText("before the example")
		s.waitFor("the shell's screen", leftOver)
	}
	s.send("\r")
	select {
	case err := <-s.device.ended:
		if err != nil {
			t.Errorf("the shell ended with %v, and the terminal shows:\n%s", err, s.text())
		}
	case <-time.After(patience):
		t.Errorf("the shell got no line, and the terminal shows:\n%s", s.text())
	}
}

// leftOver says what remains of the example on a terminal, or returns "".
func leftOver(e *vt.Terminal) string {
	switch {
	case e.Modes[vt.ModeAltScreen] || strings.Contains(textOf(e), "[209]"):
		return "the example's picture still shows"
	case !e.Modes[vt.ModeCursor]:
		return "the cursor is hidden"
	case e.Pen != vt.Plain:
		return fmt.Sprintf("the pen is %v", e.Pen)
	}
	return ""
}

// A session is the system's terminal device, with the shell at one end and an
// emulator at the other.
type session struct {
	t      *testing.T
	device *device

	mu       sync.Mutex
	emulator *vt.Terminal
}

func check(t *testing.T, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

func newEmulator(lines, cols int, reply func(string)) *vt.Terminal {
	return vt.New(lines, cols, vt.Options{BCE: true, Reply: reply}.Modern())
}

func startSession(t *testing.T, lines, cols int) *session {
	env := append(terminalVariables(), roleVariable+"=shell")
	s := &session{t: t, device: startOnDevice(t, env, lines, cols)}
	// A pseudo console asks what the terminal is before it starts.
	s.emulator = newEmulator(lines, cols, func(answer string) { io.WriteString(s.device.keys, answer) })
	go io.Copy(s, s.device.output)
	return s
}

// Write feeds the emulator. It passes over what that does not know, since a
// pseudo console adds sequences of its own.
func (s *session) Write(p []byte) (int, error) {
	s.mu.Lock()
	defer s.mu.Unlock()
	s.emulator.Write(p)
	return len(p), nil
}

func (s *session) send(keys string) {
	_, err := io.WriteString(s.device.keys, keys)
	check(s.t, err)
}

func (s *session) resize(lines, cols int) {
	s.mu.Lock()
	s.emulator.Resize(lines, cols)
	s.mu.Unlock()
	check(s.t, s.device.resize(lines, cols))
}

func (s *session) text() string {
	s.mu.Lock()
	defer s.mu.Unlock()
	return textOf(s.emulator)
}

// waitFor waits until complaint returns "".
func (s *session) waitFor(what string, complaint func(*vt.Terminal) string) {
	s.t.Helper()
	for start := time.Now(); ; time.Sleep(10 * time.Millisecond) {
		s.mu.Lock()
		wrong := complaint(s.emulator)
		s.mu.Unlock()
		if wrong == "" {
			return
		}
		if time.Since(start) > patience {
			s.t.Fatalf("waiting for %s: %s\nThe terminal shows:\n%s", what, wrong, s.text())
		}
	}
}

func (s *session) waitForText(text string) {
	s.t.Helper()
	s.waitFor(text, func(e *vt.Terminal) string {
		if !strings.Contains(textOf(e), text) {
			return "it does not show"
		}
		return ""
	})
}

// waitForPicture waits for what the example draws at that size after those keys,
// which has the label of the picked color in it.
func (s *session) waitForPicture(lines, cols int, keys, label string) {
	s.t.Helper()
	want := drawnWithoutDevice(s.t, lines, cols, keys)
	if !strings.Contains(strings.Join(want, "\n"), label) {
		s.t.Fatalf("the example does not draw %s", label)
	}
	if underWine() {
		s.waitForText("quit") // the last word of a frame
		return
	}
	s.waitFor("the picture with "+label, func(e *vt.Terminal) string { return vt.Diff(pictureOf(e), want) })
}

// drawnWithoutDevice runs the example in this process, straight into an emulator.
func drawnWithoutDevice(t *testing.T, lines, cols int, keys string) []string {
	emulator := newEmulator(lines, cols, nil)
	screen, err := curses.NewScreen(strings.NewReader(keys), emulator,
		curses.WithTerm(terminalName), curses.WithEnv(terminalVariables()), curses.WithSize(lines, cols))
	check(t, err)
	defer screen.Close()
	if err := explorer.Run(screen); !errors.Is(err, io.EOF) {
		t.Fatalf("after the last key the example returned %v", err)
	}
	check(t, emulator.Err())
	return pictureOf(emulator)
}

func textOf(e *vt.Terminal) string {
	var b strings.Builder
	for y := range e.Rows {
		fmt.Fprintln(&b, e.Line(y))
	}
	return b.String()
}

// pictureOf returns each line's text, and the backgrounds along it.
func pictureOf(e *vt.Terminal) []string {
	var picture []string
	for y, row := range e.Rows {
		var backgrounds []vt.Color
		for _, cell := range row {
			backgrounds = append(backgrounds, cell.BG)
		}
		picture = append(picture, e.Line(y), fmt.Sprint(slices.Compact(backgrounds)))
	}
	return picture
}
