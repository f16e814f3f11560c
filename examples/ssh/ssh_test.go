package main

import (
	"bufio"
	"io"
	"net"
	"strings"
	"testing"

	"golang.org/x/crypto/ssh"

	"github.com/purecurses/curses/cursestest"
	"github.com/purecurses/curses/examples/internal/explorer"
)

func check(t *testing.T, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

func startServer(t *testing.T) (address string) {
	listener, err := net.Listen("tcp", "127.0.0.1:0")
	check(t, err)
	t.Cleanup(func() { listener.Close() })
	go serve(listener)
	return listener.Addr().String()
}

func connect(t *testing.T, address string) *ssh.Session {
	client, err := ssh.Dial("tcp", address, &ssh.ClientConfig{HostKeyCallback: ssh.InsecureIgnoreHostKey()})
	check(t, err)
	t.Cleanup(func() { client.Close() })
	session, err := client.NewSession()
	check(t, err)
	return session
}

// shell starts the program, and returns its first frame and a function that quits it.
func shell(t *testing.T, session *ssh.Session) (frame string, quit func()) {
	keys, err := session.StdinPipe()
	check(t, err)
	output, err := session.StdoutPipe()
	check(t, err)
	check(t, session.Shell())
	for reader := bufio.NewReader(output); !strings.Contains(frame, "quit"); {
		more, err := reader.ReadString('t')
		check(t, err)
		frame += more
	}
	return frame, func() {
		_, err := io.WriteString(keys, "q")
		check(t, err)
		check(t, session.Wait())
	}
}

func TestEachClientGetsItsOwnTerminal(t *testing.T) {
	address := startServer(t)
	for term, want := range map[string]string{"xterm-256color": "256 colors", "linux": "8 colors", "vt100": "monochrome"} {
		session := connect(t, address)
		check(t, session.RequestPty(term, 24, 80, nil))
		frame, quit := shell(t, session)
		defer quit()
		if !strings.Contains(frame, want) {
			t.Errorf("%s was not shown %q in %q", term, want, frame)
		}
	}
}

func TestTakesOnlyHarmlessVariablesAndSizes(t *testing.T) {
	session := connect(t, startServer(t))
	for _, name := range []string{"TERMINFO", "TERMINFO_DIRS", "HOME", "LINES"} {
		if session.Setenv(name, t.TempDir()) == nil {
			t.Errorf("the server accepted %s", name)
		}
	}
	check(t, session.Setenv("COLORTERM", "truecolor"))
	check(t, session.RequestPty("xterm-256color", 65535, 65535, nil))
	frame, quit := shell(t, session)
	if !strings.Contains(frame, "24-bit") || !strings.Contains(frame, ";200r") {
		t.Errorf("the frame is not 24-bit and 200 lines high: %.300q", frame)
	}
	check(t, session.WindowChange(65535, 1))
	quit()
}

func TestExplainsWhatItCannotServe(t *testing.T) {
	for term, want := range map[string]string{"": "ssh -t", "../x/xterm": "no path", "nonesuch": "nonesuch"} {
		session := connect(t, startServer(t))
		if term != "" {
			check(t, session.RequestPty(term, 24, 80, nil))
		}
		var message strings.Builder
		session.Stderr = &message
		check(t, session.Shell())
		if err := session.Wait(); err == nil || !strings.Contains(message.String(), want) {
			t.Errorf("TERM %q: got %v and %q, want %q", term, err, &message, want)
		}
	}
}

func TestProgramFitsTheExtremeSizes(t *testing.T) {
	term := cursestest.New(t, "xterm-256color", 1, 1)
	term.Run(explorer.Run)
	term.Resize(maxLines, maxCols)
	if last := term.Lines()[maxLines-1]; !strings.HasSuffix(last, "q quit") {
		t.Errorf("the last line is %q", last)
	}
}
