//go:build unix && !aix

package tty_test

import (
	"bytes"
	"io"
	"net"
	"os"
	"testing"
	"time"

	"golang.org/x/sys/unix"

	"github.com/purecurses/curses/internal/tty"
)

// large is more than any pipe or pty holds.
var large = bytes.Repeat([]byte("0123456789abcdef"), 1<<15)

// nonblockingPty returns a pty that became non-blocking behind Go's back.
func nonblockingPty(t *testing.T) (io.Reader, io.Writer) {
	s := openPty(t)
	fd, err := unix.Dup(int(s.slave.Fd()))
	check(t, err)
	file := os.NewFile(uintptr(fd), "stdout")
	t.Cleanup(func() { file.Close() })
	check(t, unix.SetNonblock(fd, true))
	return s.master, file
}

func connection(t *testing.T) (io.Reader, io.Writer) {
	client, server := net.Pipe()
	t.Cleanup(func() { server.Close() })
	return client, server
}

func attach(t *testing.T, out io.Writer) *tty.Device {
	device, err := tty.Attach(nil, out)
	check(t, err)
	t.Cleanup(func() { device.Close() })
	return device
}

func writeInBackground(w io.Writer, p []byte) <-chan error {
	done := make(chan error, 1)
	go func() {
		_, err := w.Write(p)
		done <- err
	}()
	return done
}

func TestNonblockingFileIsWaitedFor(t *testing.T) {
	r, w := nonblockingPty(t)
	done := writeInBackground(attach(t, w).Out, large)
	select {
	case err := <-done:
		t.Fatalf("with nobody reading, the write returned %v", err)
	case <-time.After(120 * time.Millisecond):
	}
	got := make([]byte, len(large))
	_, err := io.ReadFull(r, got)
	check(t, err)
	check(t, <-done)
	if !bytes.Equal(got, large) {
		t.Error("bytes were lost or repeated")
	}
}

func TestAbortWrite(t *testing.T) {
	for name, open := range map[string]func(*testing.T) (io.Reader, io.Writer){
		"non-blocking file": nonblockingPty,
		"connection":        connection,
	} {
		t.Run(name, func(t *testing.T) {
			r, w := open(t)
			device := attach(t, w)
			device.AbortWrite() // With no write under way, it must not spoil the next.
			done := writeInBackground(device.Out, large)
			_, err := r.Read(make([]byte, 1))
			check(t, err)

			// None of these waits for the write.
			device.Size()
			check(t, device.Take(false))
			check(t, device.Release())

			device.AbortWrite()
			select {
			case err := <-done:
				if err == nil {
					t.Error("the write reports success")
				}
			case <-time.After(patience):
				t.Fatal("the write is still stuck")
			}
			go io.Copy(io.Discard, r)
			if _, err := device.Out.Write(large); err != nil {
				t.Errorf("the next write fails: %v", err)
			}
		})
	}
}

func TestWritesAllocateNothing(t *testing.T) {
	null, err := os.OpenFile(os.DevNull, os.O_WRONLY, 0)
	check(t, err)
	defer null.Close()
	out := attach(t, null).Out
	allocations := testing.AllocsPerRun(100, func() { out.Write(large) })
	if allocations != 0 {
		t.Errorf("a write makes %v allocations", allocations)
	}
}

func TestPlainWriterIsUsedAsItIs(t *testing.T) {
	buffer := new(bytes.Buffer)
	if out := attach(t, buffer).Out; out != io.Writer(buffer) {
		t.Errorf("Out is a %T", out)
	}
}
