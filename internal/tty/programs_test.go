//go:build linux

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
	"testing"
	"time"

	"github.com/purecurses/curses"
)

// The test binary is also the program that the tests run in a pty.
func TestMain(m *testing.M) {
	mode := os.Getenv("CURSES_TEST_PROGRAM")
	if mode == "" {
		os.Exit(m.Run())
	}
	if mode == "job" || mode == "background job" {
		runAsJob(mode == "job")
		return
	}
	program(mode)
}

// runAsJob runs the program in a process group of its own, as a shell would.
func runAsJob(foreground bool) {
	job := exec.Command(os.Args[0])
	job.Env, job.Stdin, job.Stdout = append(os.Environ(), "CURSES_TEST_PROGRAM=plain"), os.Stdin, os.Stdout
	job.SysProcAttr = &syscall.SysProcAttr{Setpgid: true, Foreground: foreground}
	must(job.Start())
	if !foreground { // do what kill %1 does, once it has stopped
		_, err := syscall.Wait4(job.Process.Pid, nil, syscall.WUNTRACED, nil)
		must(err, job.Process.Signal(syscall.SIGTERM), job.Process.Signal(syscall.SIGCONT))
	}
	job.Wait()
	fmt.Println("the job ended with", job.ProcessState)
}

// program changes all that it can about the terminal, then shows each event and obeys some keys.
func program(mode string) {
	ctx, opts := context.Background(), []curses.Option(nil)
	switch mode {
	case "graceful":
		opts = append(opts, curses.WithoutExitSignals())
		var stop context.CancelFunc
		ctx, stop = signal.NotifyContext(ctx, syscall.SIGTERM)
		defer stop()
	case "handler":
		signal.Notify(make(chan os.Signal, 1), syscall.SIGINT)
	case "nohup":
		signal.Ignore(syscall.SIGHUP)
	}
	s, err := curses.Init(opts...)
	must(err)
	defer s.Close()
	must(s.StartColor(), s.InitColor(1, 0, 0, 1000), s.CursSet(curses.CursorHidden), s.ReportMouse(true), s.ReportPaste(true))
	w := s.Stdscr()
	w.AttrSet(curses.ColorAttr(1, 2) | curses.AttrBold)
	for text := "ready"; ; {
		if err := errors.Join(w.AddStr("<"+text+">"), w.Refresh()); err != nil && mode != "nohup" {
			log.Fatal(err)
		}
		event, err := s.ReadEvent(ctx)
		if errors.Is(err, curses.ErrInputClosed) {
			w.Timeout(0)
			_, again := w.GetCh()
			fmt.Println("input stays closed:", errors.Is(again, curses.ErrInputClosed) && !errors.Is(again, curses.ErrTimeout))
		}
		if text = event.String(); err != nil || event.Key == 'q' {
			return
		}
		if event.Key == curses.KeyResize {
			text = fmt.Sprint(s.Size())
		}
		if event.Mod == 0 {
			obey(s, event.Key)
		}
	}
}

func obey(s *curses.Screen, key curses.Key) {
	switch key {
	case 'p':
		panic("on purpose")
	case 'g':
		go s.Guard(func() { panic("on purpose") })
	case 'r':
		must(s.SetRaw(true))
	case 'l':
		s.FlushInput()
		w := s.Stdscr()
		must(w.AddStr("?"), s.UngetCh('u'))
		line, err := w.GetStr(-1)
		must(err, w.MvAddStr(0, 0, "<line "+line+">"))
	case 't':
		w := s.Stdscr()
		w.Timeout(0)
		_, atOnce := w.GetCh()
		w.Timeout(time.Millisecond)
		_, later := w.GetCh()
		must(w.Printf("<timeouts %v %v>", errors.Is(atOnce, curses.ErrTimeout), errors.Is(later, curses.ErrTimeout)))
	case 'f':
		_, err := io.Copy(os.Stdout, os.Stdin)
		must(err)
	case 'e', 'c', 's':
		ctx, cancel := context.WithCancel(context.Background())
		if key != 's' {
			go s.ReadEvent(ctx) // a reader that might steal from the editor
			time.Sleep(20 * time.Millisecond)
		}
		if key != 'c' {
			must(s.Suspend())
		} else {
			must(s.Close())
		}
		editor := exec.Command("sh", "-c", `echo editing; read -r line; echo "got $line"`)
		editor.Stdin, editor.Stdout = os.Stdin, os.Stdout
		must(editor.Run())
		if cancel(); s.Resume() != nil {
			os.Exit(0)
		}
	}
}

func must(errs ...error) {
	if err := errors.Join(errs...); err != nil {
		log.Fatal(err)
	}
}
