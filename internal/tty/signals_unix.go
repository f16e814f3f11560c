//go:build unix

package tty

import (
	"os"
	"os/signal"
	"slices"
	"time"

	"golang.org/x/sys/unix"
)

func endingSignals() []os.Signal {
	return []os.Signal{unix.SIGINT, unix.SIGTERM, unix.SIGHUP, unix.SIGQUIT}
}

func raise(sig os.Signal) {
	_ = unix.Kill(unix.Getpid(), sig.(unix.Signal)) // a process may always signal itself
}

// withoutShell reports whether there is no job control that could continue the
// process, as under ssh -t or xterm -e.
func withoutShell() bool {
	session, _ := unix.Getsid(0)
	group, _ := unix.Getpgid(0)
	return session == group
}

// startHandler catches the job-control signals for good: once Go has handled
// SIGTSTP it never again lets it stop the process, so we go on doing that.
func startHandler() {
	stopping, continued, resized := make(chan os.Signal, 1), make(chan os.Signal, 1), make(chan os.Signal, 1)
	if !signal.Ignored(unix.SIGTSTP) {
		signal.Notify(stopping, unix.SIGTSTP)
	}
	signal.Notify(continued, unix.SIGCONT)
	signal.Notify(resized, unix.SIGWINCH)
	go handle(stopping, continued, resized)
}

func handle(stopping, continued, resized <-chan os.Signal) {
	var (
		reclaim func()           // not nil while the terminals are given back
		retry   <-chan time.Time // a shell does not signal a running job that it brings to the foreground
	)
	for {
		select {
		case sig := <-handler.ending:
			end(sig)
			continue
		case <-resized:
			for _, w := range watchers() {
				w.Resized()
			}
			continue
		case <-stopping:
			if !canStop() {
				continue
			}
			if reclaim == nil {
				reclaim = yieldAll(watchers())
			}
			// If a parent stopped first, fg may have come already.
			if len(continued) == 0 {
				stop()
			}
			retry = nil
			continue
		case <-continued:
		case <-retry:
		}
		all := watchers()
		if slices.ContainsFunc(all, func(w *Watcher) bool { return w.Device.inBackground() }) {
			retry = time.After(100 * time.Millisecond)
			continue
		}
		if reclaim == nil { // it was SIGSTOP, and a shell may have used the terminal since
			reclaim = yieldAll(all)
		}
		reclaim()
		reclaim, retry = nil, nil
	}
}
