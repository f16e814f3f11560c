package main

import (
	"bufio"
	"context"
	"errors"
	"io"
	"net"
	"strings"
	"testing"
	"testing/synctest"
	"time"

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
	return startServerWith(t, newRoom(maxClients, idleLimit), stallPolicy{limit: stallLimit, act: drop})
}

func startServerWith(t *testing.T, clients *room, stalls stallPolicy) (address string) {
	listener, err := net.Listen("tcp", "127.0.0.1:0")
	check(t, err)
	t.Cleanup(func() { listener.Close() })
	go serve(listener, clients, stalls)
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

func TestAClientThatStopsReadingIsStillHeardAndThenDropped(t *testing.T) {
	stalled := make(chan net.Conn, 1)
	note := func(conn net.Conn) {
		select {
		case stalled <- conn:
		default:
		}
	}
	address := startServerWith(t, newRoom(maxClients, idleLimit), stallPolicy{limit: time.Second, act: note})
	session := connect(t, address)
	check(t, session.RequestPty("xterm-256color", maxLines, maxCols, nil))
	keys, err := session.StdinPipe()
	check(t, err)
	_, err = session.StdoutPipe() // nobody reads it
	check(t, err)
	check(t, session.Shell())
	_, err = io.WriteString(keys, strings.Repeat("\f", 5000)) // each Ctrl-L repaints everything
	check(t, err)
	conn := <-stalled

	granted, err := session.SendRequest("window-change", true, ssh.Marshal(windowChange{Cols: 80, Lines: 24}))
	if !granted || err != nil {
		t.Errorf("a resize during the stall gave %v, %v", granted, err)
	}
	other := connect(t, address)
	check(t, other.RequestPty("xterm", 24, 80, nil))
	_, quit := shell(t, other)
	quit()

	drop(conn)
	if session.Wait() == nil {
		t.Error("the session ended as if the client had quit")
	}
}

// prepare asks for a terminal. The standard error is complete when Wait has returned.
func prepare(t *testing.T, address string) (session *ssh.Session, stderr *strings.Builder) {
	session = connect(t, address)
	stderr = new(strings.Builder)
	session.Stderr = stderr
	check(t, session.RequestPty("xterm", 24, 80, nil))
	return session, stderr
}

func TestAFullServerSaysSo(t *testing.T) {
	address := startServerWith(t, newRoom(1, time.Hour), stallPolicy{limit: stallLimit, act: drop})
	first, _ := prepare(t, address)
	_, quit := shell(t, first)

	second, message := prepare(t, address)
	check(t, second.Shell())
	if err := second.Wait(); err == nil || !strings.Contains(message.String(), "is full") {
		t.Errorf("the second client got %v and %q", err, message)
	}

	// The second is still connected, so the third gets no handshake.
	third, err := net.Dial("tcp", address)
	check(t, err)
	defer third.Close()
	answer, err := io.ReadAll(third)
	if err != nil || !strings.Contains(string(answer), "is full") {
		t.Errorf("the third client got %v and %q", err, answer)
	}
	quit()
}

func TestAnIdleClientGetsItsTerminalBackAndMakesRoom(t *testing.T) {
	address := startServerWith(t, newRoom(1, 0), stallPolicy{limit: stallLimit, act: drop})
	idle, message := prepare(t, address)
	_, err := idle.StdinPipe() // it stays open
	check(t, err)
	output, err := idle.StdoutPipe()
	check(t, err)
	check(t, idle.Shell())
	_, err = output.Read(make([]byte, 1))
	check(t, err)

	newcomer, _ := prepare(t, address)
	_, quit := shell(t, newcomer)
	quit()
	rest, err := io.ReadAll(output)
	check(t, err)
	if !strings.Contains(string(rest), "\x1b[?1049l") {
		t.Errorf("the idle client is left on the alternate screen")
	}
	if err := idle.Wait(); err == nil || !strings.Contains(message.String(), "you were idle") {
		t.Errorf("the idle client got %v and %q", err, message)
	}
}

func TestTheClientWhoTypedLongestAgoGoes(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		clients := newRoom(2, time.Minute)
		typist, idler := clients.enter(), clients.enter()
		time.Sleep(59 * time.Second)
		io.ReadAll(keyboard{input: strings.NewReader("t"), seat: typist})
		early := clients.enter()
		time.Sleep(2 * time.Second)
		newcomer, late := clients.enter(), clients.enter()
		newcomer.leave()
		last := clients.enter()

		for name, c := range map[string]struct {
			seat *seat
			want error
		}{
			"typist": {typist, nil}, "idler": {idler, errIdle}, "early": {early, errFull},
			"newcomer": {newcomer, nil}, "late": {late, errFull}, "last": {last, nil},
		} {
			if got := context.Cause(c.seat.held); !errors.Is(got, c.want) {
				t.Errorf("%s: got %v, want %v", name, got, c.want)
			}
		}
	})
}
