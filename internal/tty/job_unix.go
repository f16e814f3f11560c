//go:build unix

package tty

import (
	"os"
	"slices"
	"time"

	"golang.org/x/sys/unix"
)

// A job is the process as the shell stops and continues it.
type job struct {
	// reclaim takes the terminals again. It is nil unless they are given back.
	reclaim func()
	// retry fires while the job runs in the background. A shell does not signal a
	// running job that it brings to the foreground, so the job has to look.
	retry <-chan time.Time
}

func (j *job) yield() {
	if j.reclaim == nil {
		j.reclaim = yieldAll(func(w *Watcher) { w.Reclaim() })
	}
}

// stop answers SIGTSTP.
func (j *job) stop(continued <-chan os.Signal) {
	if inShellsGroup() {
		// The key has stopped the rest of the substitution too, such as a parent.
		_ = unix.Kill(0, unix.SIGCONT) // A process may always signal its own group.
		return
	}
	if !canStop() {
		return
	}
	j.yield()
	j.retry = nil
	// If a parent stopped first, fg may have come already.
	if len(continued) == 0 {
		stopProcess()
	}
}

// resume answers SIGCONT.
func (j *job) resume() {
	const retryTime = 100 * time.Millisecond
	// SIGSTOP gave no chance to yield, and a shell may have used the terminal since.
	j.yield()
	inBackground := func(w *Watcher) bool { return !w.Device.InForeground() }
	if slices.ContainsFunc(watchers(), inBackground) {
		j.retry = time.After(retryTime)
		return
	}
	j.reclaim()
	*j = job{}
}

// inShellsGroup reports whether the leader of the process's group ignores SIGTSTP,
// so that the job as a whole never stops, and nobody would continue the rest. zsh
// runs a command substitution that way: in its own group, with the signal at its default.
func inShellsGroup() bool {
	leader := ownGroup()
	return leader != unix.Getpid() && ignoredSignals(leader).has(unix.SIGTSTP)
}

// A signalSet has bit n-1 set for signal n.
type signalSet uint64

func (set signalSet) has(sig unix.Signal) bool { return set&(1<<(sig-1)) != 0 }

// withoutShell reports whether there is no job control that could continue the
// process, as under ssh -t or xterm -e.
func withoutShell() bool {
	session, _ := unix.Getsid(0) // It cannot fail for the calling process.
	return session == ownGroup()
}
