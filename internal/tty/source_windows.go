package tty

import (
	"math"
	"os"
	"time"
	"unsafe"

	"golang.org/x/sys/windows"
)

// A consoleSource reads input records, because ReadConsole would block after a
// record that holds no character. In VT mode keys and the mouse come as characters.
type consoleSource struct {
	in      handle
	woken   windows.Handle // an event that Wake sets
	decoder recordDecoder
	unread  []byte
}

func newConsoleSource(in handle) (*consoleSource, error) {
	woken, err := windows.CreateEvent(nil, 0, 0, nil)
	if err != nil {
		return nil, os.NewSyscallError("CreateEvent", err)
	}
	return &consoleSource{in: in, woken: woken}, nil
}

func (s *consoleSource) ReadWithin(p []byte, timeout time.Duration) (int, error) {
	for len(s.unread) == 0 {
		ready, err := s.wait(timeout)
		if !ready {
			return 0, err
		}
		if err := s.readRecords(len(p)); err != nil {
			return 0, err
		}
		// Records without text, such as a key's release, come between those with
		// text. So it looks at the next ones, but waits no longer.
		timeout = 0
	}
	n := copy(p, s.unread)
	s.unread = s.unread[n:]
	return n, nil
}

// wait reports whether there are records, before the timeout and before Wake.
func (s *consoleSource) wait(timeout time.Duration) (bool, error) {
	milliseconds := uint32(windows.INFINITE)
	if timeout >= 0 {
		milliseconds = uint32(min(math.Ceil(timeout.Seconds()*1000), math.MaxInt32))
	}
	const hasRecords = windows.WAIT_OBJECT_0 + 1
	signaled, err := windows.WaitForMultipleObjects([]windows.Handle{s.woken, windows.Handle(s.in)}, false, milliseconds)
	if err != nil {
		return false, os.NewSyscallError("WaitForMultipleObjects", err)
	}
	return signaled == hasRecords, nil
}

// readRecords adds the text of at most limit records to unread.
func (s *consoleSource) readRecords(limit int) error {
	var records [256]inputRecord
	var count uint32
	ok, _, err := readConsoleInput.Call(uintptr(s.in), uintptr(unsafe.Pointer(&records)),
		uintptr(min(len(records), limit)), uintptr(unsafe.Pointer(&count)))
	if ok == 0 {
		return os.NewSyscallError("ReadConsoleInput", err)
	}
	for _, record := range records[:count] {
		if record.kind == windows.WINDOW_BUFFER_SIZE_EVENT {
			checkSizesNow()
		}
		s.unread = s.decoder.appendText(s.unread, record)
	}
	return nil
}

func (s *consoleSource) Wake() {
	_ = windows.SetEvent(s.woken) // It fails only on a closed handle, which has no reader.
}

func (s *consoleSource) Close() error { return windows.CloseHandle(s.woken) }
