package tty

import (
	"math"
	"os"
	"time"
	"unicode/utf16"
	"unicode/utf8"
	"unsafe"

	"golang.org/x/sys/windows"
)

// A consoleSource reads input records, because ReadConsole would block after a
// record that holds no character. In VT mode keys and the mouse come as characters.
type consoleSource struct {
	in, woken windows.Handle
	readInput *windows.LazyProc
	unread    []byte
	surrogate rune
}

// An inputRecord is INPUT_RECORD, laid out for a KEY_EVENT_RECORD.
type inputRecord struct {
	kind, _ uint16
	down    int32
	_, _, _ uint16
	char    uint16
	_       uint32
}

func newConsoleSource(in windows.Handle) (*consoleSource, error) {
	woken, err := windows.CreateEvent(nil, 0, 0, nil)
	if err != nil {
		return nil, os.NewSyscallError("CreateEvent", err)
	}
	return &consoleSource{in: in, woken: woken, readInput: windows.NewLazySystemDLL("kernel32.dll").NewProc("ReadConsoleInputW")}, nil
}

func (s *consoleSource) ReadWithin(p []byte, timeout time.Duration) (int, error) {
	// Records without text, such as a key's release, come between those with.
	for more := true; more && len(s.unread) == 0; timeout = 0 {
		var err error
		if more, err = s.readRecords(len(p), timeout); err != nil {
			return 0, err
		}
	}
	n := copy(p, s.unread)
	s.unread = s.unread[n:]
	return n, nil
}

// readRecords adds the text of at most limit records to unread, and reports whether there were any.
func (s *consoleSource) readRecords(limit int, timeout time.Duration) (bool, error) {
	milliseconds := uint32(windows.INFINITE)
	if timeout >= 0 {
		milliseconds = uint32(min(math.Ceil(timeout.Seconds()*1000), math.MaxInt32))
	}
	signaled, err := windows.WaitForMultipleObjects([]windows.Handle{s.woken, s.in}, false, milliseconds)
	if err != nil || signaled != windows.WAIT_OBJECT_0+1 {
		return false, os.NewSyscallError("WaitForMultipleObjects", err)
	}
	var (
		records [256]inputRecord
		count   uint32
	)
	// x/sys has no wrapper for this call, and a system call takes its pointers this way.
	ok, _, err := s.readInput.Call(uintptr(s.in), uintptr(unsafe.Pointer(&records)),
		uintptr(min(len(records), limit)), uintptr(unsafe.Pointer(&count)))
	if ok == 0 {
		return false, os.NewSyscallError("ReadConsoleInput", err)
	}
	var text []byte
	for _, record := range records[:count] {
		switch r := rune(record.char); {
		case record.kind != windows.KEY_EVENT || record.down == 0 || r == 0:
		case !utf16.IsSurrogate(r):
			text = utf8.AppendRune(text, r)
		case s.surrogate == 0:
			s.surrogate = r
		default:
			text, s.surrogate = utf8.AppendRune(text, utf16.DecodeRune(s.surrogate, r)), 0
		}
	}
	s.unread = text
	return true, nil
}

func (s *consoleSource) Wake() {
	_ = windows.SetEvent(s.woken) // it fails only on a closed handle, which has no reader
}

func (s *consoleSource) Close() error { return windows.CloseHandle(s.woken) }
