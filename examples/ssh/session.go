package main

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"io"
	"slices"

	"golang.org/x/crypto/ssh"

	"github.com/purecurses/curses"
	"github.com/purecurses/curses/examples/internal/explorer"
)

// A screen of this size takes about 5 MiB. A larger window is drawn on in part.
const maxLines, maxCols = 200, 500

// allowed lists what a client may set. TERMINFO, TERMINFO_DIRS and HOME would
// let it choose files for the server to read.
var allowed = []string{"LANG", "LC_ALL", "LC_CTYPE", "COLORTERM", "NO_COLOR"}

// The payloads of RFC 4254, section 6.
type (
	ptyRequest struct {
		Term                       string
		Cols, Lines, Width, Height uint32
		Modes                      string
	}
	envRequest    struct{ Name, Value string }
	windowChange  struct{ Cols, Lines, Width, Height uint32 }
	exitedRequest struct{ Status uint32 }
)

type session struct {
	channel     ssh.Channel
	seat        *seat
	output      io.Writer // the channel, watched for stalls
	term        string
	lines, cols int
	env         map[string]string
	started     bool
	screen      *curses.Screen
}

func (s *session) serve(requests <-chan *ssh.Request) {
	defer s.channel.Close()
	s.env = map[string]string{}
	for request := range requests {
		ok := s.handle(request)
		_ = request.Reply(ok, nil) // if it fails, requests ends
		if ok && request.Type == "shell" {
			s.start()
		}
	}
	if s.screen != nil {
		_ = s.screen.Close() // the client has gone, so nobody is left to tell
	}
}

// handle reports whether it has granted the request.
func (s *session) handle(request *ssh.Request) bool {
	switch request.Type {
	case "pty-req":
		var pty ptyRequest
		if s.started || ssh.Unmarshal(request.Payload, &pty) != nil {
			return false
		}
		s.term = pty.Term
		s.setSize(pty.Lines, pty.Cols)
		return true
	case "env":
		var variable envRequest
		if ssh.Unmarshal(request.Payload, &variable) != nil || !slices.Contains(allowed, variable.Name) {
			return false
		}
		s.env[variable.Name] = variable.Value
		return true
	case "window-change":
		var size windowChange
		if ssh.Unmarshal(request.Payload, &size) != nil {
			return false
		}
		s.setSize(size.Lines, size.Cols)
		// Resize returns even while the program is stuck in a write.
		return s.screen == nil || s.screen.Resize(s.lines, s.cols) == nil
	case "shell":
		return !s.started
	}
	return false
}

func (s *session) setSize(lines, cols uint32) {
	s.lines = int(min(cmp.Or(lines, 24), maxLines))
	s.cols = int(min(cmp.Or(cols, 80), maxCols))
}

func (s *session) start() {
	s.started = true
	if err := context.Cause(s.seat.held); err != nil {
		s.exit(err)
		return
	}
	if s.lines == 0 {
		s.exit(errors.New("this program needs a terminal; connect with ssh -t"))
		return
	}
	var env []string
	for name, value := range s.env {
		env = append(env, name+"="+value)
	}
	// With a soft palette, a client that is cut off keeps its own colors.
	screen, err := curses.NewScreen(keyboard{input: s.channel, seat: s.seat}, s.output,
		curses.WithTerm(s.term), curses.WithSize(s.lines, s.cols), curses.WithEnv(env), curses.WithSoftPalette())
	if err != nil {
		s.exit(err)
		return
	}
	s.screen = screen
	go func() {
		// Close ends the program's read, and gives the client its terminal back.
		stop := context.AfterFunc(s.seat.held, func() { screen.Close() })
		defer stop()
		err := explorer.Run(screen)
		err = cmp.Or(context.Cause(s.seat.held), err)
		s.exit(errors.Join(err, screen.Close()))
	}()
}

// exit ends the session. Its calls fail only if the client has gone already.
func (s *session) exit(err error) {
	var exited exitedRequest
	if err != nil {
		exited.Status = 1
		fmt.Fprintf(s.channel.Stderr(), "%v\r\n", err)
	}
	_, _ = s.channel.SendRequest("exit-status", false, ssh.Marshal(exited))
	s.channel.Close()
}
