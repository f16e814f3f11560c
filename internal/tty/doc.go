// Package tty is the operating system's side of a terminal: its modes, its size,
// reads and writes that can be interrupted, signals, and lending it to a command.
// It sends no escape sequences; those are the screen's business.
//
// # The states of a terminal
//
//	             Open, Attach
//	                  |
//	         Take     v      Lend
//	taken <------- released ------> lent
//	      ------->    |     <------
//	       Release    |      Return
//	                  v Close
//	                closed
//
// A released terminal has the user's modes: it echoes, and edits lines. A taken
// one has ours: it hands over each byte at once. A lent one has whatever modes
// the command gives it.
//
// The first Take saves the user's modes, and they are never read again. Release,
// Return and Close all go back to them, so nothing that a child or a shell did in
// between is mistaken for the user's wish.
//
// On Unix a job can also be in the background, in any of these states. The
// terminal is then the shell's, and the kernel stops a job that sets its modes.
// So Take is put off until the screen reclaims, and Release replaces only modes
// that are still ours. AwaitForeground is the one call that waits for the shell.
//
// # What signals do
//
// One handler serves all screens, each of which is a [Watcher]. It has a screen
// yield (write its leaving sequences, then Release) and reclaim (Take, then
// repaint):
//
//	SIGINT, SIGQUIT,   yield --> raise it again --> the process ends, or
//	SIGTERM, SIGHUP                             \-> lives on for 250 ms --> reclaim
//
//	SIGTSTP            yield --> stop ...
//	SIGCONT            yield, if not done --> wait for the foreground --> reclaim
//
//	SIGWINCH           Resized
//
// On Linux an interceptor takes the first four ahead of Go's own handler, so that a
// program that catches them too sees only the signal that is raised again.
//
// A signal that the process ignores is left alone, and SIGTSTP does not stop a
// process that no shell would continue. While the controlling terminal is lent,
// SIGINT and SIGQUIT are the command's alone.
//
// Windows has no job control, and no signal for a new size, so the size is
// polled. Ctrl-C and Ctrl-Break yield, and then pass on to Go's own handler.
//
// # Locks
//
// A Device's lock is held only for system calls that return at once, never for
// a read, a write or a wait. The handler's lock is never held while a Watcher's
// functions run.
package tty
