// Package live starts real terminals with no display, lends out their ttys, and
// reads back what they show. It runs on Linux.
//
//	caller --writes--> tty --> terminal --> tmux pane, or Xvfb --> Picture
//
// The only program in the terminal is a cat that reads a named pipe. It keeps
// the terminal open and leaves the tty alone. When the caller closes the pipe,
// or dies, the cat ends and the terminal ends with it.
package live

import (
	"context"
	"errors"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"strconv"
	"strings"
	"syscall"
	"time"

	"golang.org/x/sys/unix"
)

const (
	// patience bounds every wait. Only a broken terminal should use it up.
	patience = 60 * time.Second
	// interval is the pause between two looks at something that is awaited.
	interval = 5 * time.Millisecond
)

// holder is the program that runs in the terminal. It opens the pipe before it
// reports, so that it cannot miss the pipe's closing.
const holder = `#!/bin/sh
cd "$(dirname "$0")"
exec 3<hold
env -0 >env
tty >tty.new
mv tty.new tty
exec cat <&3 4<&0
`

// A Session is a running terminal.
type Session struct {
	Terminal
	Lines, Cols int
	TTY         *os.File // without echo or line editing
	Env         []string // what a program in the terminal inherits

	ctx      context.Context
	dir      string
	display  display
	cleanups []func() // Close runs them last first
}

// A display is what a terminal draws on.
type display interface {
	// start runs a shell command on the display.
	start(command string, args ...string) error
	// locate finds the terminal's cells. It may draw on the terminal.
	locate() error
	capture() (Picture, error)
	// repaint makes the terminal draw all of its cells again.
	repaint() error
	press(key string) error
	focus() error
	title() (string, error)
}

// Start starts a terminal of about that size. Ending ctx ends its waits.
func Start(ctx context.Context, t Terminal, lines, cols int) (*Session, error) {
	s := &Session{Terminal: t, Lines: lines, Cols: cols, ctx: ctx}
	if err := s.start(); err != nil {
		messages, _ := os.ReadFile(s.path("log")) // there may be none yet
		s.Close()
		return nil, fmt.Errorf("starting %s: %w\n%s", t.Name, err, messages)
	}
	return s, nil
}

func (s *Session) start() (err error) {
	s.dir, err = os.MkdirTemp("", "terminal")
	if err != nil {
		return err
	}
	s.onClose(func() { os.RemoveAll(s.dir) })
	if err := os.WriteFile(s.path("holder"), []byte(holder), 0o700); err != nil {
		return err
	}
	for name, text := range s.files {
		if err := os.WriteFile(s.path(name), []byte(text), 0o600); err != nil {
			return err
		}
	}
	if err := unix.Mkfifo(s.path("hold"), 0o600); err != nil {
		return err
	}
	hold, err := os.OpenFile(s.path("hold"), os.O_RDWR, 0)
	if err != nil {
		return err
	}

	s.display = &xDisplay{Session: s}
	if s.inTmux {
		s.display = &tmuxDisplay{Session: s}
	}
	err = s.display.start(s.command, s.path("holder"))
	s.onClose(func() { hold.Close() })
	if err != nil {
		return err
	}
	if err := s.openTTY(); err != nil {
		return err
	}
	return s.display.locate()
}

func (s *Session) openTTY() error {
	var name []byte
	err := s.await("the terminal to run a program", func() (bool, error) {
		name, _ = os.ReadFile(s.path("tty")) // missing until then
		return len(name) > 0, nil
	})
	if err != nil {
		return err
	}
	env, err := os.ReadFile(s.path("env"))
	if err != nil {
		return err
	}
	s.Env = strings.Split(strings.TrimSuffix(string(env), "\x00"), "\x00")

	path := strings.TrimSpace(string(name))
	fd, err := unix.Open(path, unix.O_RDWR|unix.O_NOCTTY|unix.O_CLOEXEC, 0)
	if err != nil {
		return fmt.Errorf("opening %s: %w", path, err)
	}
	s.TTY = os.NewFile(uintptr(fd), path)
	s.onClose(func() { s.TTY.Close() })
	modes, err := s.Termios()
	if err != nil {
		return err
	}
	modes.Lflag &^= unix.ECHO | unix.ICANON
	modes.Cc[unix.VMIN] = 1
	modes.Cc[unix.VTIME] = 0
	return s.SetTermios(modes)
}

// Close ends the terminal and everything that was started for it.
func (s *Session) Close() {
	for len(s.cleanups) > 0 {
		last := len(s.cleanups) - 1
		s.cleanups[last]()
		s.cleanups = s.cleanups[:last]
	}
}

// Capture returns what the terminal shows now, which may lag behind what it has read.
func (s *Session) Capture() (Picture, error) { return s.display.capture() }

// Repaint makes the terminal draw all of its cells again. That removes the
// pixels that a glyph has left in its neighbors.
func (s *Session) Repaint() error { return s.display.repaint() }

// Press presses a key, such as "Up" or "a".
func (s *Session) Press(key string) error { return s.display.press(key) }

// Focus gives the terminal the keyboard.
func (s *Session) Focus() error { return s.display.focus() }

// Title returns the title of the terminal's window.
func (s *Session) Title() (string, error) { return s.display.title() }

func (s *Session) onClose(f func()) { s.cleanups = append(s.cleanups, f) }

func (s *Session) path(name string) string { return filepath.Join(s.dir, name) }

// tool returns a command that sees none of the user's settings.
func (s *Session) tool(name string, args ...string) *exec.Cmd {
	cmd := exec.Command(name, args...)
	cmd.Dir = s.dir
	cmd.Env = []string{
		"PATH=" + os.Getenv("PATH"), "NODE_PATH=" + os.Getenv("NODE_PATH"), "SHELL=/bin/sh", "LANG=C.UTF-8",
		"HOME=" + s.dir, "XDG_RUNTIME_DIR=" + s.dir, "TMPDIR=" + s.dir,
		"LIBGL_ALWAYS_SOFTWARE=1", "NO_AT_BRIDGE=1",
		"lines=" + strconv.Itoa(s.Lines), "cols=" + strconv.Itoa(s.Cols),
	}
	cmd.Env = append(cmd.Env, fonts...)
	return cmd
}

// spawn starts cmd in a process group of its own. Close gives it the time of
// grace to end by itself, and then ends the group.
func (s *Session) spawn(cmd *exec.Cmd, grace time.Duration) error {
	log, err := os.OpenFile(s.path("log"), os.O_WRONLY|os.O_CREATE|os.O_APPEND, 0o600)
	if err != nil {
		return err
	}
	defer log.Close()
	cmd.Stdout = log
	cmd.Stderr = log
	cmd.SysProcAttr = &syscall.SysProcAttr{Setsid: true, Pdeathsig: syscall.SIGTERM}
	if err := cmd.Start(); err != nil {
		return err
	}

	ctx, cancel := context.WithCancelCause(s.ctx)
	s.ctx = ctx
	ended := make(chan struct{})
	go func() {
		_ = cmd.Wait() // the state says the same
		cancel(fmt.Errorf("%s has ended: %v", cmd.Args[0], cmd.ProcessState))
		close(ended)
	}()
	signalAfter := func(d time.Duration, signal syscall.Signal) {
		select {
		case <-ended:
		case <-time.After(d):
		}
		_ = syscall.Kill(-cmd.Process.Pid, signal) // the group may be empty
	}
	s.onClose(func() {
		signalAfter(grace, syscall.SIGTERM)
		signalAfter(5*time.Second, syscall.SIGKILL)
		<-ended
	})
	return nil
}

// await calls done until it returns true or an error.
func (s *Session) await(what string, done func() (bool, error)) error {
	for start := time.Now(); time.Since(start) < patience; time.Sleep(interval) {
		ok, err := done()
		if ok || err != nil {
			return err
		}
		if s.ctx.Err() != nil {
			return context.Cause(s.ctx)
		}
	}
	return fmt.Errorf("waited %v for %s", patience, what)
}

// output runs cmd and returns what it prints.
func output(cmd *exec.Cmd) (string, error) {
	text, err := cmd.Output()
	if exit, ok := errors.AsType[*exec.ExitError](err); ok {
		err = fmt.Errorf("%s: %w: %s", cmd, err, exit.Stderr)
	}
	return string(text), err
}
