//go:build unix && !aix

package tty_test

import (
	"context"
	"errors"
	"fmt"
	"io"
	"log"
	"os"
	"os/exec"
	"os/signal"
	"syscall"
	"time"

	"github.com/purecurses/curses"
)

// program changes all that it can about the terminal, then shows each event and obeys some keys.
func program(mode string) {
	ctx := context.Background()
	var opts []curses.Option
	switch mode {
	case "graceful":
		opts = append(opts, curses.WithoutExitSignals())
		var stop context.CancelFunc
		ctx, stop = signal.NotifyContext(ctx, syscall.SIGTERM, syscall.SIGINT, syscall.SIGQUIT)
		defer stop()
	case "handler":
		signal.Notify(make(chan os.Signal, 1), syscall.SIGINT)
	case "counter":
		signals := make(chan os.Signal, 8)
		signal.Notify(signals, syscall.SIGINT, syscall.SIGQUIT, syscall.SIGTERM, syscall.SIGHUP)
		go countSignals(signals)
	case "nohup":
		signal.Ignore(syscall.SIGHUP)
	}
	s, err := curses.Init(opts...)
	must(err)
	defer s.Close()
	must(s.StartColor(), s.InitColor(1, 0, 0, 1000))
	must(s.CursSet(curses.CursorHidden), s.ReportPaste(true))
	if mode != "no mouse" {
		must(s.ReportMouse(true))
	}
	w := s.Stdscr()
	w.AttrSet(curses.ColorAttr(1, 2) | curses.AttrBold)
	text := "ready"
	for {
		err := errors.Join(w.AddStr("<"+text+">"), w.Refresh())
		if err != nil && mode != "nohup" {
			log.Fatal(err)
		}
		event, err := s.ReadEvent(ctx)
		if errors.Is(err, curses.ErrInputClosed) {
			w.Timeout(0)
			_, again := w.GetCh()
			fmt.Println("input stays closed:", errors.Is(again, curses.ErrInputClosed) && !errors.Is(again, curses.ErrTimeout))
		}
		if err != nil || event.Key == 'q' {
			return
		}
		text = event.String()
		if event.Key == curses.KeyResize {
			text = fmt.Sprint(s.Size())
		}
		if event.Mod == 0 {
			obey(s, event.Key)
		}
	}
}

// countSignals writes a line for each signal. At the fourth it stops catching them, as
// a program does that lets a second Ctrl-C cut its shutdown short.
func countSignals(signals chan os.Signal) {
	for count := 1; count <= 4; count++ {
		sig := <-signals
		if count == 4 {
			signal.Stop(signals)
		}
		fmt.Printf("[%d %v]", count, sig)
	}
}

func obey(s *curses.Screen, key curses.Key) {
	w := s.Stdscr()
	switch key {
	case 'p':
		panic("on purpose")
	case 'g':
		go s.Guard(func() { panic("on purpose") })
	case 'r':
		must(s.SetRaw(true))
	case 'l':
		s.FlushInput()
		must(w.AddStr("?"), s.UngetCh('u'))
		line, err := w.GetStr(-1)
		must(err, w.MvAddStr(0, 0, "<line "+line+">"))
	case 't':
		w.Timeout(0)
		_, atOnce := w.GetCh()
		w.Timeout(time.Millisecond)
		_, later := w.GetCh()
		must(w.Printf("<timeouts %v %v>", errors.Is(atOnce, curses.ErrTimeout), errors.Is(later, curses.ErrTimeout)))
	case 'f':
		_, err := io.Copy(os.Stdout, os.Stdin)
		must(err)
	case 'e':
		editBesideReader(s, s.Suspend)
	case 'c':
		editBesideReader(s, s.Close)
	case 's':
		must(s.Suspend())
		edit()
		must(s.Resume())
	case 'w':
		work(s)
	case 'x':
		must(w.Printf("<ran: %v>", s.Run(editor())))
	case 'X': // The command takes the foreground, as an interactive shell does.
		cmd := editor()
		cmd.SysProcAttr = &syscall.SysProcAttr{Foreground: true, Ctty: 2}
		must(w.Printf("<ran: %v>", s.Run(cmd)))
	}
}

// editor returns a command that reads one line from its input, and runs that.
func editor() *exec.Cmd {
	return exec.Command("sh", "-c", `ulimit -c 0; echo editing; read -r line; eval "$line"`)
}

func edit() {
	cmd := editor()
	cmd.Stdin = os.Stdin
	cmd.Stdout = os.Stdout
	_ = cmd.Run() // Some tests have it killed.
}

// editBesideReader runs the editor after leave, with a read under way that might steal from it.
func editBesideReader(s *curses.Screen, leave func() error) {
	ctx, cancel := context.WithCancel(context.Background())
	returned := make(chan struct{})
	go func() {
		defer close(returned)
		s.ReadEvent(ctx)
	}()
	time.Sleep(20 * time.Millisecond)
	must(leave())
	edit()
	cancel()
	<-returned
	if err := s.Resume(); err != nil {
		os.Exit(0)
	}
}

// work suspends the screen until SIGUSR1.
func work(s *curses.Screen) {
	done := make(chan os.Signal, 1)
	signal.Notify(done, syscall.SIGUSR1)
	must(s.Suspend())
	fmt.Println("working")
	<-done
	if err := s.Resume(); err != nil {
		fmt.Println(err)
	}
}
