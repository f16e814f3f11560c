//go:build unix && !aix

package tty_test

import (
	"bufio"
	"errors"
	"fmt"
	"log"
	"os"
	"os/exec"
	"os/signal"
	"strconv"
	"syscall"
	"testing"

	"golang.org/x/sys/unix"
)

// roleVariable tells the test binary that its arguments name a role to play.
const roleVariable = "CURSES_TEST_ROLE"

// The test binary is also every process that the tests run in a pty.
func TestMain(m *testing.M) {
	if os.Getenv(roleVariable) == "" {
		os.Exit(m.Run())
	}
	switch role, args := os.Args[1], os.Args[2:]; role {
	case "shell":
		shell(jobKind(args[0]), args[1:])
	case "parent": // Like go run or make, it stops at once on Ctrl-Z.
		must(self(args).Run())
	case "program":
		program(args[0])
	}
}

// self returns a command that runs the test binary on our standard files.
func self(args []string) *exec.Cmd {
	cmd := exec.Command(os.Args[0], args...)
	cmd.Stdin = os.Stdin
	cmd.Stdout = os.Stdout
	cmd.Stderr = os.Stderr
	return cmd
}

func must(errs ...error) {
	if err := errors.Join(errs...); err != nil {
		log.Fatal(err)
	}
}

// A jobKind is how the shell starts its job.
type jobKind string

const (
	inForeground      jobKind = "program"
	inBackground      jobKind = "program &"
	inSubstitution    jobKind = "$(program)"
	inZshSubstitution jobKind = "$(program), as zsh runs it"
	noJobControl      jobKind = "ssh -t program"
)

// shell leads the pty's session, and runs one job. It takes orders on descriptor 3
// (fg, bg, or a signal's number) and reports on 4 when the job starts, stops or ends. It
// outlives the job, because the BSDs revoke a terminal when its leader exits. Like
// dash it never sets the terminal's modes, so it cannot hide a fault.
func shell(kind jobKind, args []string) {
	const terminal = 2
	syscall.CloseOnExec(3)
	syscall.CloseOnExec(4)
	orders := bufio.NewScanner(os.NewFile(3, "orders"))
	reports := os.NewFile(4, "reports")
	signal.Notify(make(chan os.Signal, 1), unix.SIGINT, unix.SIGQUIT, unix.SIGHUP)
	if kind == inSubstitution {
		signal.Ignore(unix.SIGTSTP)
	}
	job := self(args)
	inOwnGroup := kind != noJobControl && kind != inZshSubstitution
	if inOwnGroup {
		job.SysProcAttr = &syscall.SysProcAttr{Setpgid: true, Foreground: kind != inBackground, Ctty: terminal}
	}
	must(job.Start())
	signal.Ignore(unix.SIGTTOU)
	if kind == inZshSubstitution {
		signal.Ignore(unix.SIGTSTP)
	}
	os.Stdout.Close() // A test may be reading it to its end.
	fmt.Fprintln(reports, "started")
	pid := job.Process.Pid
	target := -pid
	if !inOwnGroup {
		target = pid
	}
	go func() {
		for {
			report, ended := awaitJob(pid)
			// This fails after a hang-up, which one test brings about.
			_ = unix.IoctlSetPointerInt(terminal, unix.TIOCSPGRP, os.Getpid())
			fmt.Fprintln(reports, report)
			if ended {
				return
			}
		}
	}()
	for orders.Scan() {
		sig, err := strconv.Atoi(orders.Text())
		if err != nil {
			sig = int(unix.SIGCONT)
		}
		if orders.Text() == "fg" {
			must(unix.IoctlSetPointerInt(terminal, unix.TIOCSPGRP, pid))
		}
		_ = unix.Kill(target, unix.Signal(sig)) // The job may have ended.
	}
	_ = unix.Kill(target, unix.SIGKILL)
}

// awaitJob waits until a child stops or ends, and says which.
func awaitJob(pid int) (report string, ended bool) {
	var status syscall.WaitStatus
	_, err := syscall.Wait4(pid, &status, syscall.WUNTRACED, nil)
	switch {
	case err == syscall.EINTR:
		return awaitJob(pid)
	case err != nil:
		return err.Error(), true
	case status.Exited():
		return fmt.Sprint("exit status ", status.ExitStatus()), true
	case status.Signaled():
		return fmt.Sprint("signal: ", status.Signal()), true
	}
	return "stopped", false
}
