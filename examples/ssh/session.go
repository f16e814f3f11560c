package main

import (
	"cmp"
	"errors"
	"fmt"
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
}

func (s *session) handle(request *ssh.Request) (ok bool) {
	switch request.Type {
	case "pty-req":
		var pty ptyRequest
		if ok = ssh.Unmarshal(request.Payload, &pty) == nil && !s.started; ok {
			s.term = pty.Term
			s.setSize(pty.Lines, pty.Cols)
		}
	case "env":
		var v envRequest
		if ok = ssh.Unmarshal(request.Payload, &v) == nil && slices.Contains(allowed, v.Name); ok {
			s.env[v.Name] = v.Value
		}
	case "window-change":
		var size windowChange
		if ok = ssh.Unmarshal(request.Payload, &size) == nil; ok {
			s.setSize(size.Lines, size.Cols)
			ok = s.screen == nil || s.screen.Resize(s.lines, s.cols) == nil
		}
	case "shell":
		ok = !s.started
	}
	return ok
}

func (s *session) setSize(lines, cols uint32) {
	s.lines, s.cols = int(min(cmp.Or(lines, 24), maxLines)), int(min(cmp.Or(cols, 80), maxCols))
}

func (s *session) start() {
	if s.started = true; s.lines == 0 {
		s.exit(errors.New("this program needs a terminal; connect with ssh -t"))
		return
	}
	var env []string
	for name, value := range s.env {
		env = append(env, name+"="+value)
	}
	// With a soft palette, a client that is cut off keeps its own colors.
	screen, err := curses.NewScreen(s.channel, s.channel,
		curses.WithTerm(s.term), curses.WithSize(s.lines, s.cols), curses.WithEnv(env), curses.WithSoftPalette())
	if err != nil {
		s.exit(err)
		return
	}
	s.screen = screen
	go func() { s.exit(errors.Join(explorer.Run(screen), screen.Close())) }()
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
