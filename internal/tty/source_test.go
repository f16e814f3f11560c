//go:build unix

package tty

import (
	"os"
	"testing"
	"time"

	"golang.org/x/sys/unix"
)

// blockingSource returns a source on a pipe in blocking mode, as standard input is.
func blockingSource(t *testing.T) (source *fileSource, feed *os.File) {
	var pipe [2]int
	if err := unix.Pipe(pipe[:]); err != nil {
		t.Fatal(err)
	}
	in := os.NewFile(uintptr(pipe[0]), "in")
	feed = os.NewFile(uintptr(pipe[1]), "feed")
	source, err := newFileSource(in)
	if err != nil {
		t.Fatal(err)
	}
	t.Cleanup(func() {
		feed.Close()
		in.Close()
		source.Close()
	})
	return source, feed
}

func TestAReadWhoseBytesAnotherReaderTookHoldsNothingUp(t *testing.T) {
	source, feed := blockingSource(t)
	p := make([]byte, 8)
	// This is the step after poll, which has seen bytes that are gone now.
	if n, err := source.readBlocking(p); n != 0 || err != nil {
		t.Fatalf("the stuck read gives %d, %v", n, err)
	}
	if n, err := source.ReadWithin(p, time.Millisecond); n != 0 || err != nil {
		t.Errorf("a read that times out gives %d, %v", n, err)
	}
	source.Wake()
	if n, err := source.ReadWithin(p, -1); n != 0 || err != nil {
		t.Errorf("a read that is woken gives %d, %v", n, err)
	}

	for _, sent := range []string{"late", "next"} {
		feed.WriteString(sent)
		got := ""
		for len(got) < len(sent) {
			n, err := source.ReadWithin(p[:1], -1)
			if err != nil {
				t.Fatal(err)
			}
			got += string(p[:n])
		}
		if got != sent {
			t.Errorf("got %q, want %q", got, sent)
		}
	}
}

func TestAWokenReadStillTakesWhatHasCome(t *testing.T) {
	source, feed := blockingSource(t)
	feed.WriteString("k")
	source.Wake()
	p := make([]byte, 1)
	n, err := source.ReadWithin(p, 0)
	for n == 0 && err == nil && source.stuck.isBusy() { // on a machine that is very slow
		n, err = source.ReadWithin(p, -1)
	}
	if n != 1 || err != nil {
		t.Errorf("got %d, %v", n, err)
	}
}
